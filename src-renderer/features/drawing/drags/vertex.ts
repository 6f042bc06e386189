import { add, subtract, type Vec } from '@shared/geometry/vec'
import type { Side } from '@shared/geometry/sketch/path-edits'
import { obstacleVertices } from '@renderer/scene/extents'
import type { Editable } from '@renderer/scene/points'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { formatLength } from '@shared/units/format'
import { alongRay, targetsOf } from '@renderer/features/drawing/snap'
import type { Pointer } from '@renderer/features/drawing/tools/tool'
import type { Drag } from './drag'

/** A dragged vertex lines up with its neighbours, but never snaps onto a point of its own outline. */
export function vertexDrag(start: Pointer, { item, obstacle, edits }: Editable, vertex: number): Drag {
  const points = usePointsStore()
  const snapping = useSnappingStore()
  const targets = targetsOf(useSceneStore().scene, [item], 'stay')
  const all = obstacleVertices(obstacle)
  const neighbours = [all.length - 1, 1].map((step) => all[(vertex + step) % all.length])

  return {
    label: 'move point',
    move(pointer) {
      const point = add(all[vertex], subtract(pointer.point, start.point))
      const to = pointer.shift
        ? snapping.show(alongRay(pointer.view, all[vertex], point, 45))
        : snapping.point({ ...pointer, point }, targets, neighbours)
      points.reshape('move point', edits.move(vertex, points.local(to)), vertex)
      return `${formatLength(to.x)}, ${formatLength(to.y)}`
    },
  }
}

export function controlDrag({ obstacle, edits }: Editable, vertex: number, side: Side): Drag {
  const points = usePointsStore()
  const snapping = useSnappingStore()
  const root: Vec = obstacleVertices(obstacle)[vertex]

  return {
    label: 'bend',
    move(pointer) {
      const to = pointer.shift
        ? snapping.show(alongRay(pointer.view, root, pointer.point))
        : snapping.point(pointer, { centres: [], vertices: [] }, [root])
      points.reshape('bend', edits.bend(vertex, side, points.local(to)), vertex)
      return null
    },
  }
}
