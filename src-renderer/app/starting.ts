import { until } from '@vueuse/core'
import { watch } from 'vue'
import { useViewStore } from '@renderer/canvas/view-store'
import { isSavedForGrid } from '@shared/analyses/grid/order'
import type { SceneDocument } from '@shared/document/document'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { showSuitedField } from '@renderer/features/results/suited-field'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { runCommand } from '@renderer/ui/commands/run'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { ANALYSES } from './analyses'

/** The drawer changes the height of the canvas, which learns of it only in the next frame. */
function fitAfterLayout(): void {
  const views = useViewStore()
  const stop = watch(() => views.viewport.height, views.fit, { once: true })
  requestAnimationFrame(() => requestAnimationFrame(() => stop()))
}

function firstTabOf({ analyses }: SceneDocument): string | null {
  const type = analyses?.[0]?.type
  return type && type in ANALYSES ? type : null
}

/** A file that was saved with an analysis opens with it. Any other leaves the drawer as it is. */
export function showAnalysesOfFiles(): void {
  const documents = useDocumentStore()
  watch(
    () => documents.opened,
    () => {
      const tab = firstTabOf(useSceneStore().document)
      if (tab === null) return
      useAnalysisStore().show(tab)
      fitAfterLayout()
    },
    { flush: 'sync' },
  )
}

/** Shows a scene in its own workspace, with its first analysis open. Gives false if the user kept unsaved work. */
export async function openExample(document: SceneDocument): Promise<boolean> {
  if (!(await useDocumentStore().replace(document))) return false
  const isForGrid = isSavedForGrid(document)
  useWorkspaceStore().id = isForGrid ? 'grid' : 'scattering'
  useAnalysisStore().show(firstTabOf(document))
  if (!isForGrid) fitAfterLayout()
  showSuitedField()
  return true
}

/** With auto-solve on, the job's first analysis runs as soon as the scene itself is solved. */
export async function startFromTemplate(template: SceneDocument): Promise<void> {
  // The description is of the template, and would head the report of whatever the user makes of it.
  const document = { ...template }
  delete document.description
  if (!(await openExample(document))) return

  // Its sizes are what the user changes first.
  useSelectionStore().select([{ kind: 'obstacle', index: 0 }])
  const scenes = useSceneStore()
  const solutions = useSolutionStore()
  const drawer = useAnalysisStore()
  const { tab } = drawer
  if (tab === null || !solutions.live) return
  const isUntouched = (): boolean => scenes.document === document && drawer.tab === tab
  await until(() => solutions.current !== null || !isUntouched()).toBe(true)
  const { run, saved } = ANALYSES[tab]
  if (run && isUntouched() && saved?.().listed[0].state === 'not run') await runCommand(run)
}
