import {
  ArrowDownToLine,
  ArrowUpToLine,
  Group,
  Layers2,
  SquaresSubtract,
  SquaresUnite,
  Target,
  Ungroup,
} from '@lucide/vue'
import type { Scene } from '@shared/document/schema'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { subtracted, united } from '@renderer/scene/combine'
import { isAtRest } from '@renderer/scene/conditions'
import { hasItem, hostOf, type Item } from '@renderer/scene/items'
import {
  largestOf,
  withObstaclesAsParts,
  withPartDetached,
  withPartMoved,
  type Edited,
} from '@renderer/scene/part-edits'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import type { Command } from '@renderer/ui/commands/command'

/** One undoable step, which moves nothing and so needs no holding to an axis. */
export function applyEdit(label: string, edit: (scene: Scene, bodies: Item[]) => Edited): void {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const { scene, items } = edit(scenes.scene, selection.bodies)
  scenes.put(label, scene, true)
  selection.hover(null)
  selection.select(items)
}

const hasOneBody = (): boolean =>
  isAtRest() && useSelectionStore().single !== null && useSelectionStore().bodies.length === 1

function hasPart(step = 0): boolean {
  const { single } = useSelectionStore()
  if (!isAtRest() || single?.part === undefined) return false
  return single.part + step >= 0 && hasItem(useSceneStore().scene, { ...single, part: single.part + step })
}

/** Several obstacles, or several parts of one. */
function canCombine(): boolean {
  const { bodies, obstacles } = useSelectionStore()
  return isAtRest() && bodies.length > 1 && (obstacles.length === bodies.length || hostOf(bodies) !== undefined)
}

export const PART_COMMANDS = {
  'add-part': {
    label: 'Add a part',
    icon: Layers2,
    shortcuts: ['Shift+I'],
    describe: () => 'Add a part: the next shape that you draw joins this body',
    enabled: hasOneBody,
    checked: () => useSelectionStore().host !== null,
    run(): void {
      const selection = useSelectionStore()
      const wasOn = selection.host !== null
      useToolStore().choose(wasOn ? 'select' : 'circle')
      if (!wasOn) selection.host = selection.bodies[0].index
    },
  },
  offset: {
    label: 'Coating or shell…',
    icon: Target,
    shortcuts: ['Shift+O'],
    enabled: hasOneBody,
    run: () => (useDrawingStore().panel = 'offset'),
  },
  'make-parts': {
    label: 'Make parts of the largest',
    icon: Group,
    shortcuts: ['Mod+G'],
    enabled: () => isAtRest() && useSelectionStore().obstacles.length > 1,
    failure: 'They cannot be made parts',
    run(): void {
      const { obstacles } = useSelectionStore()
      applyEdit('make parts', (scene) => withObstaclesAsParts(scene, largestOf(scene, obstacles), obstacles))
    },
  },
  'detach-part': {
    label: 'Detach part',
    icon: Ungroup,
    shortcuts: ['Mod+Shift+G'],
    enabled: () => hasPart(),
    run: () => applyEdit('detach part', (scene, [part]) => withPartDetached(scene, part)),
  },
  'lay-part-later': {
    label: 'Lay part over the next',
    icon: ArrowUpToLine,
    shortcuts: ['PageUp'],
    enabled: () => hasPart(1),
    run: () => applyEdit('reorder parts', (scene, [part]) => withPartMoved(scene, part, 1)),
  },
  'lay-part-earlier': {
    label: 'Lay part under the last',
    icon: ArrowDownToLine,
    shortcuts: ['PageDown'],
    enabled: () => hasPart(-1),
    run: () => applyEdit('reorder parts', (scene, [part]) => withPartMoved(scene, part, -1)),
  },
  unite: {
    label: 'Unite',
    icon: SquaresUnite,
    shortcuts: ['Shift+U'],
    describe: () => 'Unite into one outline, with the surface of the first selected',
    enabled: canCombine,
    failure: 'They cannot be united',
    run: () => applyEdit('unite', united),
  },
  subtract: {
    label: 'Subtract',
    icon: SquaresSubtract,
    shortcuts: ['Shift+S'],
    describe: () => 'Subtract the others from the first selected',
    enabled: canCombine,
    failure: 'They cannot be subtracted',
    run: () => applyEdit('subtract', subtracted),
  },
} satisfies Record<string, Command>
