import { watch } from 'vue'
import type { SceneDocument } from '@shared/document/document'
import { savedFarFieldView } from '@shared/figures/far-field/view'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

/**
 * Keeps the form of the far-field plot with a design study, so that `farfield run` draws it as the window does. In any
 * other scene it stays a setting of the window, and changing it is no edit.
 */
export function keepFarFieldViewInDocument(): void {
  const scenes = useSceneStore()
  const view = useSettingsStore().farField
  const isKept = ({ farFieldPlot, analyses, variants }: SceneDocument): boolean =>
    Boolean(farFieldPlot?.figure || analyses?.length || variants?.length)

  const restore = (): void => void Object.assign(view, savedFarFieldView(scenes.document.farFieldPlot))
  watch(
    () => scenes.loads,
    () => isKept(scenes.document) && restore(),
    { immediate: true, flush: 'sync' },
  )
  watch(() => scenes.document.farFieldPlot?.figure, restore)

  watch(view, ({ form, scale, dynamicRange, phase }) => {
    const saved = savedFarFieldView(scenes.document.farFieldPlot)
    if (!isKept(scenes.document) || JSON.stringify(saved) === JSON.stringify({ form, scale, dynamicRange, phase }))
      return
    const figure = { form, scale, phase, ...(dynamicRange !== null && { dynamicRange }) }
    scenes.editDocument('change plot', (draft) => (draft.farFieldPlot = { ...draft.farFieldPlot, figure }))
  })
}
