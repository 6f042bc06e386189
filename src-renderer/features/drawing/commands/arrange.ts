import {
  FlipHorizontal2,
  FlipVertical2,
  LayoutGrid,
  Magnet,
  Minus,
  Plus,
  Radius,
  RotateCcw,
  RotateCw,
  SplinePointer,
} from '@lucide/vue'
import { centreOf } from '@shared/geometry/bounds'
import type { Vec } from '@shared/geometry/vec'
import { ANGLE_STEP } from '@renderer/features/drawing/snap'
import { arranged, mirroring, turning, type Motion } from '@renderer/scene/arrange'
import { itemsBounds, pivotOf } from '@renderer/scene/extents'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import type { Command } from '@renderer/ui/commands/command'
import { canCopy, hasSelection, isAtRest } from '@renderer/scene/conditions'

function arrange(label: string, motion: (pivot: Vec, middle: Vec) => Motion): void {
  const { scene } = useSceneStore()
  const { items } = useSelectionStore()
  useSceneStore().put(label, arranged(scene, items, motion(pivotOf(scene, items), centreOf(itemsBounds(scene, items)))))
}

/** A lone probe or source is the same whichever way it faces. */
const canTurn = (): boolean =>
  hasSelection() && (useSelectionStore().items.length > 1 || useSelectionStore().bodies.length > 0)
const hasPoints = (): boolean => isAtRest() && usePointsStore().target !== null
const hasVertex = (): boolean => isAtRest() && usePointsStore().vertex !== null

export const ARRANGE_COMMANDS = {
  'mirror-left-right': {
    label: 'Mirror left to right',
    icon: FlipVertical2,
    shortcuts: ['Shift+H'],
    enabled: canTurn,
    run: () => arrange('mirror', (_, middle) => mirroring(middle, 'x')),
  },
  'mirror-up-down': {
    label: 'Mirror top to bottom',
    icon: FlipHorizontal2,
    shortcuts: ['Shift+V'],
    enabled: canTurn,
    run: () => arrange('mirror', (_, middle) => mirroring(middle, 'y')),
  },
  'turn-left': {
    label: `Turn ${ANGLE_STEP}° left`,
    icon: RotateCcw,
    shortcuts: ['T'],
    enabled: canTurn,
    run: () => arrange('turn', (pivot) => turning(pivot, ANGLE_STEP)),
  },
  'turn-right': {
    label: `Turn ${ANGLE_STEP}° right`,
    icon: RotateCw,
    shortcuts: ['Shift+T'],
    enabled: canTurn,
    run: () => arrange('turn', (pivot) => turning(pivot, -ANGLE_STEP)),
  },
  array: {
    label: 'Array…',
    icon: LayoutGrid,
    shortcuts: ['Shift+A'],
    enabled: canCopy,
    run: () => (useDrawingStore().panel = 'array'),
  },
  receivers: {
    label: 'Line or arc of receivers…',
    shortcuts: ['Shift+L'],
    enabled: isAtRest,
    run: () => (useDrawingStore().panel = 'receivers'),
  },
  'edit-points': {
    label: 'Edit points',
    icon: SplinePointer,
    enabled: hasPoints,
    checked: () => useToolStore().id === 'points',
    run: () => useToolStore().choose(useToolStore().id === 'points' ? 'select' : 'points'),
  },
  'convert-to-points': {
    label: 'Convert to points',
    icon: SplinePointer,
    enabled: () => isAtRest() && usePointsStore().convertible,
    failure: 'The shape cannot be converted',
    run(): void {
      usePointsStore().convert()
      useToolStore().choose('points')
    },
  },
  'insert-point': {
    label: 'Insert point',
    icon: Plus,
    shortcuts: ['I', 'Insert'],
    enabled: hasVertex,
    run: () => usePointsStore().insert(),
  },
  'delete-point': {
    label: 'Delete point',
    icon: Minus,
    enabled: hasVertex,
    failure: 'The point cannot be deleted',
    run: () => usePointsStore().remove(),
  },
  'toggle-corner': {
    label: 'Corner or smooth',
    shortcuts: ['X'],
    enabled: hasVertex,
    run: () => usePointsStore().toggleCorner(),
  },
  fillet: {
    label: 'Fillet…',
    icon: Radius,
    shortcuts: ['O'],
    enabled: hasPoints,
    run: () => (useDrawingStore().panel = 'fillet'),
  },
  'toggle-snapping': {
    label: 'Snapping',
    icon: Magnet,
    shortcuts: ['M'],
    checked: () => useSnappingStore().enabled,
    run: () => (useSnappingStore().enabled = !useSnappingStore().enabled),
  },
} satisfies Record<string, Command>
