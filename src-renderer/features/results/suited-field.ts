import { watch } from 'vue'
import { hasPointSources } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { FieldQuantityId } from '@shared/figures/field/quantities'
import { subjectOf } from '@shared/results/subject'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

/** The real part of a spreading wave fades so fast that no shadow shows in it, so such a scene is shown in decibels. */
export function suitedQuantity(scene: Scene): FieldQuantityId {
  const subject = subjectOf(scene)
  if (subject === 'barrier') return 'loss'
  if (subject === 'water') return 'magnitude'
  return subject === 'radiator' || hasPointSources(scene.source) ? 'level' : 'real'
}

export function showSuitedField(): void {
  const settings = useSettingsStore()
  settings.showPart('total')
  settings.showQuantity(suitedQuantity(useSceneStore().scene))
}

/** Each scene opens in the quantity that suits it, unless the user had chosen another for the scene before. */
export function suitFieldToScenes(): void {
  const scenes = useSceneStore()
  const settings = useSettingsStore()
  let suited = settings.fieldQuantity
  watch(
    () => scenes.loads,
    () => {
      const isUsersChoice = settings.fieldQuantity !== suited
      suited = suitedQuantity(scenes.scene)
      if (!isUsersChoice) settings.fieldQuantity = suited
    },
    { immediate: true, flush: 'sync' },
  )
}
