import { toShape } from '@shared/geometry/shapes'
import { dot, subtract, vec } from '@shared/geometry/vec'
import { arranged, growing, stretchedObstacle, withBodies } from '@renderer/scene/arrange'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { formatLength, formatSize } from '@shared/units/format'
import { roundTo } from '@shared/units/rounding'
import { sidePoint, type Cage, type Handle } from '@renderer/features/drawing/handles'
import { gridStep, shortLength } from '@renderer/canvas/ruling'
import type { Pointer } from '@renderer/features/drawing/tools/tool'
import type { Drag } from './drag'
import { diagonalOf } from '@shared/geometry/bounds'

const LEAST_PIXELS = 2
const PULL_PIXELS = 4

/** A length that snaps to whole squares of the grid, and stays positive. */
export function snappedLength(pointer: Pointer, length: number): number {
  const { view } = pointer
  const ruled = roundTo(length, gridStep(view))
  const isPulled = useSnappingStore().isOn(pointer) && ruled > 0 && Math.abs(ruled - length) * view.scale < PULL_PIXELS
  return isPulled ? ruled : shortLength(view, Math.max(length, LEAST_PIXELS / view.scale))
}

/** A corner scales evenly and a side stretches. The far side stays put; with Shift, or for a circle, the middle. */
export function resizeDrag(start: Pointer, { box, placement, obstacle }: Cage, { side }: Handle): Drag {
  const scenes = useSceneStore()
  const { scene } = scenes
  const { items } = useSelectionStore()
  const isCircle = obstacle?.shape.type === 'circle' && diagonalOf(box) === diagonalOf(shapeBounds(obstacle.shape))
  const width = widthOf(box)
  const height = heightOf(box)
  const measure = side.y === 0 ? width : side.x === 0 ? height : Math.max(width, height)

  return {
    label: 'resize',
    move(pointer) {
      const anchor = sidePoint(box, pointer.shift || isCircle ? vec(0, 0) : vec(-side.x, -side.y))
      const arm = subtract(sidePoint(box, side), anchor)
      const pull = subtract(toShape(placement, pointer.point), toShape(placement, start.point))
      const held = isCircle ? measure / 2 : measure
      const factor = snappedLength(pointer, held * (1 + dot(pull, arm) / dot(arm, arm))) / held
      if (!Number.isFinite(factor)) return null
      const x = side.x === 0 ? 1 : factor
      const y = side.y === 0 ? 1 : factor
      const resized = obstacle
        ? withBodies(scene, items, () => stretchedObstacle(obstacle, x, y, anchor))
        : arranged(scene, items, growing(anchor, factor))
      scenes.put('resize', resized)
      return isCircle ? `R ${formatLength(held * factor)}` : formatSize(width * x, height * y)
    },
  }
}
