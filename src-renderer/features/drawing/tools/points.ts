import { SplinePointer } from '@lucide/vue'
import { shallowRef } from 'vue'
import { boundsContain } from '@shared/geometry/bounds'
import { placementOf, toScene, toShape } from '@shared/geometry/shapes'
import { add, distance, vec, type Vec } from '@shared/geometry/vec'
import { LIMITS } from '@shared/limits'
import type { Side } from '@shared/geometry/sketch/path-edits'
import { controlsAt, edgesOf, nearestOnEdges } from '@shared/geometry/sketch/vertices'
import { obstacleVertices, pivotOf } from '@renderer/scene/extents'
import type { Editable } from '@renderer/scene/points'
import { chordsOf } from '@shared/geometry/traced-outlines'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { usePointsStore } from '@renderer/features/drawing/points-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { createDragger } from '@renderer/features/drawing/drags/drag'
import { controlDrag, vertexDrag } from '@renderer/features/drawing/drags/vertex'
import { itemAt, partAt } from '@renderer/features/drawing/hit-test'
import {
  paintHandle,
  paintLabel,
  paintSquareHandle,
  stroke,
  tracePolygon,
  traceSpokes,
  type Painter,
} from '@renderer/canvas/painting'
import { nearestIndex } from '@renderer/features/drawing/snap'
import { toScreen, visibleBounds } from '@renderer/canvas/viewport'
import type { Finish, Pointer, Tool, ToolSession } from './tool'
import { hasOutline } from '@renderer/scene/items'

type Grip =
  | { kind: 'vertex'; vertex: number }
  | { kind: 'control'; vertex: number; side: Side }
  | { kind: 'edge'; edge: number; t: number; point: Vec }

const POINT_PIXELS = 8
const EDGE_PIXELS = 5

export const pointsTool: Tool = {
  label: 'Edit points',
  icon: SplinePointer,
  shortcut: 'A',
  hint: 'Drag a point, or click the outline to add one. Double-click a point for corner or smooth. Esc finishes.',
  start: startEditing,
}

function controlsOf({ obstacle, shape }: Editable, vertex: number): { side: Side; point: Vec }[] {
  return controlsAt(shape, vertex).map(({ side, point }) => ({ side, point: toScene(placementOf(obstacle), point) }))
}

function gripAt(target: Editable, selected: number | undefined, { point, view }: Pointer): Grip | null {
  const vertices = obstacleVertices(target.obstacle)
  const controls = selected === undefined ? [] : controlsOf(target, selected)
  const places = [...vertices, ...controls.map((control) => control.point)]
  const i = nearestIndex(places, (place) => distance(place, point), POINT_PIXELS / view.scale)
  if (i >= vertices.length && selected !== undefined)
    return { kind: 'control', vertex: selected, side: controls[i - vertices.length].side }
  if (i >= 0) return { kind: 'vertex', vertex: i }

  if (chordsOf(target.shape).length === 0 || vertices.length >= LIMITS.outlinePieces) return null
  const placement = placementOf(target.obstacle)
  const place = nearestOnEdges(edgesOf(target.shape), toShape(placement, point))
  const onEdge = toScene(placement, place.point)
  return distance(onEdge, point) * view.scale <= EDGE_PIXELS ? { ...place, kind: 'edge', point: onEdge } : null
}

function startEditing(finish: Finish): ToolSession {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const points = usePointsStore()
  const dragger = createDragger()
  const hovered = shallowRef<{ part: Grip; of: Editable } | null>(null)
  /** A double click on the outline adds a point, and must not go on to change its kind. */
  let pressesSinceInsertion = Infinity

  const partUnder = (pointer: Pointer): Grip | null =>
    points.target && gripAt(points.target, points.vertex?.index, pointer)

  function convert(): void {
    void useNoticeStore().attempt('The shape cannot be converted', points.convert)
  }

  function paintPoints(painter: Painter, target: Editable): void {
    const { vertex } = points
    const part = hovered.value?.of === target ? hovered.value.part : null
    for (const control of vertex ? controlsOf(target, vertex.index) : []) {
      tracePolygon(painter, [vertex?.point ?? control.point, control.point], false)
      stroke(painter, 'accent', 1)
      paintHandle(painter, control.point, 2.5, 'accent')
    }
    const shown = visibleBounds(painter.view)
    obstacleVertices(target.obstacle).forEach((point, i) => {
      if (!boundsContain(shown, point)) return
      const size = i === vertex?.index || (part?.kind === 'vertex' && part.vertex === i) ? 5 : 3.5
      const paint = target.vertices[i].corner ? paintSquareHandle : paintHandle
      paint(painter, point, size, i === vertex?.index ? 'accent' : 'panel')
    })
    if (part?.kind !== 'edge') return
    paintHandle(painter, part.point, 6)
    painter.context.beginPath()
    traceSpokes(painter, toScreen(painter.view, part.point), 4, [0, 3])
    stroke(painter, 'accent', 1.5)
  }

  return {
    press(pointer) {
      pressesSinceInsertion++
      const part = partUnder(pointer)
      if (!part) {
        const item = partAt(scenes.scene, pointer.view, pointer.point)
        if (item && hasOutline(item)) selection.select([item])
        else selection.vertex = null
        return
      }
      if (part.kind === 'edge') {
        scenes.beginGesture('insert point')
        points.insert(part.edge, part.t)
        pressesSinceInsertion = 0
      } else selection.vertex = part.vertex
      const { target, vertex } = points
      if (!target || !vertex) return scenes.endGesture()
      dragger.begin(
        pointer,
        part.kind === 'control'
          ? controlDrag(target, vertex.index, part.side)
          : vertexDrag(pointer, target, vertex.index),
      )
    },
    move(pointer) {
      if (dragger.isHolding()) return dragger.move(pointer)
      const part = partUnder(pointer)
      hovered.value = part && points.target && { part, of: points.target }
    },
    release: dragger.release,
    confirm: () => (points.convertible ? convert() : finish()),
    doubleClick(pointer) {
      const part = partUnder(pointer)
      if (!part && !itemAt(scenes.scene, pointer.view, pointer.point)) finish()
      else if (part?.kind === 'vertex' && pressesSinceInsertion > 1) points.toggleCorner()
    },
    cancel: dragger.cancel,
    paint(painter) {
      if (points.target) paintPoints(painter, points.target)
      else if (points.convertible) {
        const pivot = toScreen(painter.view, pivotOf(scenes.scene, selection.items))
        paintLabel(painter, 'Press Enter to convert it to points', add(pivot, vec(0, 18)), 'center')
      }
      dragger.paint(painter)
    },
    cursor: () => (!hovered.value ? 'default' : hovered.value.part.kind === 'edge' ? 'copy' : 'move'),
  }
}
