import { Redo2, Trash2, Undo2 } from '@lucide/vue'
import { boundsOf } from '@shared/geometry/bounds'
import { itemsBounds, pivotOf } from '@renderer/scene/extents'
import { bodyOf, itemsAndPartsOf, itemsOf, sameItem } from '@renderer/scene/items'
import { useEntryStore } from '@renderer/ui/entries-store'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { useViewStore } from '@renderer/canvas/view-store'
import { ARRANGE_COMMANDS } from './arrange'
import { CLIPBOARD_COMMANDS } from './clipboard'
import type { Command, MenuPart } from '@renderer/ui/commands/command'
import { canDelete, hasSelection, isAtRest } from '@renderer/scene/conditions'
import { PART_COMMANDS } from './parts'
import { withBodies } from '@renderer/scene/arrange'
import { withEdgeSurface, withMirrorPiece } from '@renderer/scene/edge-edits'
import { numberedPieces } from '@shared/geometry/sketch/edge-numbers'

/** The next of so many in a ring. From none, it is the first going forward and the last going back. */
const stepRound = (from: number, step: 1 | -1, count: number): number =>
  (Math.max(from, step > 0 ? -1 : 0) + step + count) % count

/** Through the points or the edges while those are being edited, else through the objects and their parts. */
function selectNext(step: 1 | -1): void {
  const { scene } = useSceneStore()
  const selection = useSelectionStore()
  const points = usePointsStore()
  const body = bodyOf(scene, selection.single)
  if (useToolStore().id === 'edges' && body) {
    const numbers = numberedPieces(body.shape).map(({ number }) => number)
    const next = numbers.at(stepRound(numbers.indexOf(selection.edges[0]), step, numbers.length))
    if (next !== undefined) selection.edges = withMirrorPiece(scene, body, next)
  } else if (useToolStore().id === 'points' && points.target) {
    selection.vertex = stepRound(selection.vertex ?? -1, step, points.target.vertices.length)
  } else {
    const items = itemsAndPartsOf(scene)
    const last = selection.items.at(-1)
    selection.select([
      items[
        stepRound(
          items.findIndex((item) => last && sameItem(item, last)),
          step,
          items.length,
        )
      ],
    ])
  }
  useViewStore().reveal(boundsOf([points.vertex?.point ?? pivotOf(scene, selection.items)]))
}

/** A selected edge loses its own surface, and the body stays. */
function deleteSelected(): void {
  const scenes = useSceneStore()
  const { items, edges } = useSelectionStore()
  if (usePointsStore().vertex) usePointsStore().remove()
  else if (edges.length === 0) scenes.removeSelected()
  else
    scenes.put(
      'clear edge',
      withBodies(scenes.scene, items, (body) => withEdgeSurface(body, edges, null)),
    )
}

/** What is still being typed or drawn is taken back before anything in the scene. */
function nextUndo(): { label: string; run(): unknown } | null {
  const entries = useEntryStore()
  const { session } = useToolStore()
  const { undoLabel, undo } = useSceneStore()
  if (entries.hasEntry) return { label: 'typing', run: entries.restoreAll }
  if (session.canStepBack?.()) return { label: 'last point', run: () => session.stepBack?.() }
  return undoLabel === undefined ? null : { label: undoLabel, run: undo }
}

const hasItems = (): boolean => isAtRest() && itemsOf(useSceneStore().scene).length > 0

export const EDIT_COMMANDS = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    shortcuts: ['Mod+Z'],
    whileTyping: true,
    dropsEntries: true,
    describe: () => `Undo ${nextUndo()?.label ?? ''}`.trim(),
    enabled: () => nextUndo() !== null,
    run: () => nextUndo()?.run(),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    whileTyping: true,
    dropsEntries: true,
    describe: () => `Redo ${useSceneStore().redoLabel ?? ''}`.trim(),
    enabled: () => useSceneStore().redoLabel !== undefined,
    run: () => useSceneStore().redo(),
  },
  delete: {
    label: 'Delete',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    describe: () => (usePointsStore().vertex ? 'Delete point' : 'Delete'),
    enabled: canDelete,
    run: deleteSelected,
  },
  'select-all': {
    label: 'Select all obstacles',
    shortcuts: ['Mod+A'],
    enabled: () => isAtRest() && useSceneStore().scene.obstacles.length > 0,
    run: () => useSelectionStore().select(itemsOf(useSceneStore().scene).filter(({ kind }) => kind === 'obstacle')),
  },
  'select-next': { label: 'Select next', shortcuts: ['.', ']'], enabled: hasItems, run: () => selectNext(1) },
  'select-previous': { label: 'Select previous', shortcuts: [',', '['], enabled: hasItems, run: () => selectNext(-1) },
  'zoom-to-selection': {
    label: 'Zoom to selection',
    shortcuts: ['Z'],
    enabled: () => hasSelection() && useSelectionStore().bodies.length > 0,
    run: () => useViewStore().fitBounds(itemsBounds(useSceneStore().scene, useSelectionStore().items)),
  },
  ...CLIPBOARD_COMMANDS,
  ...ARRANGE_COMMANDS,
  ...PART_COMMANDS,
} satisfies Record<string, Command>

export const EDIT_MENUS: MenuPart[] = [
  {
    menu: 'Edit',
    groups: [
      ['undo', 'redo'],
      ['cut', 'copy', 'paste', 'duplicate', 'delete'],
      ['select-all', 'select-next', 'select-previous', 'zoom-to-selection'],
    ],
  },
  {
    menu: 'Arrange',
    groups: [
      ['mirror-left-right', 'mirror-up-down', 'turn-left', 'turn-right', 'array', 'receivers'],
      ['convert-to-points', 'insert-point', 'delete-point', 'toggle-corner', 'fillet'],
      ['add-part', 'offset', 'make-parts', 'detach-part', 'lay-part-later', 'lay-part-earlier'],
      ['unite', 'subtract'],
      ['toggle-snapping'],
    ],
  },
]
