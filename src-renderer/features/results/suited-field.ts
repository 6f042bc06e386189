import { watch } from 'vue'
import { suitedQuantity } from '@shared/figures/field/suited-quantity'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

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
