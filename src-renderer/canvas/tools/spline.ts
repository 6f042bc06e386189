import { shallowRef } from 'vue'
import { boundsOf, centreOf } from '../../../src-shared/geometry/bounds'
import { distance, fromPair, type Vec } from '../../../src-shared/geometry/vec'
import type { Pair, Shape } from '../../../src-shared/scene/schema'
import { SHAPE_KINDS } from '../../scene/kinds'
import { polygonOf } from '../../scene/polygons'
import { useSceneStore } from '../../stores/scene'
import { roundTo } from '../../units/rounding'
import { fill, paintHandle, strokeWithHalo, tracePolygon } from '../painting'
import { snapPoint, type Viewport } from '../viewport'
import type { Pointer, Tool, ToolSession } from './tool'

const LEAST_POINTS = 3
const REACH_PIXELS = 7

export const splineTool: Tool = {
  ...SHAPE_KINDS.spline,
  shortcut: 'S',
  hint: 'Click points on the outline. Click the first point or press Enter to close; Backspace takes one back.',
  start: startSpline,
}

function startSpline(finish: () => void): ToolSession {
  const points = shallowRef<Vec[]>([])
  const pointer = shallowRef<Pointer | null>(null)

  const reaches = ({ point, view }: Pointer, target?: Vec): boolean =>
    target !== undefined && distance(point, target) * view.scale <= REACH_PIXELS
  const closes = (at: Pointer): boolean => points.value.length >= LEAST_POINTS && reaches(at, points.value[0])
  // The second press of a double click lands on the last point, and must not repeat it.
  const adds = (at: Pointer): boolean => !reaches(at, points.value[0]) && !reaches(at, points.value.at(-1))

  function confirm(): void {
    if (points.value.length < LEAST_POINTS || !pointer.value) return
    const { shape, position } = centredSpline(points.value, pointer.value.view)
    useSceneStore().addObstacle(shape, position)
    finish()
  }

  function keep(count: number): boolean {
    const started = points.value.length > 0
    points.value = points.value.slice(0, count)
    return started
  }

  return {
    press(at) {
      pointer.value = at
      if (closes(at)) confirm()
      else if (adds(at)) points.value = [...points.value, fromPair(snapPoint(at.view, at.point))]
    },
    move: (at) => (pointer.value = at),
    confirm,
    stepBack: () => keep(-1),
    cancel: () => keep(0),
    paint(frame) {
      const at = pointer.value
      if (!at || points.value.length === 0) return
      const through = adds(at) ? [...points.value, at.point] : points.value
      const curve = through.length < LEAST_POINTS ? [] : polygonOf(centredSpline(through, at.view), frame.view.scale)
      tracePolygon(frame, curve.length > 0 ? curve : through)
      fill(frame, 'accent-wash')
      strokeWithHalo(frame, 'accent', 1.5)
      points.value.forEach((point, i) => paintHandle(frame, point, i === 0 && closes(at) ? 6 : 3.5))
    },
  }
}

/** Puts the shape's origin in its middle, so that it turns on the spot. */
function centredSpline(points: Vec[], view: Viewport): { shape: Shape; position: Pair } {
  const position = snapPoint(view, centreOf(boundsOf(points)))
  const tidy = (length: number): number => roundTo(length, 10 ** Math.floor(Math.log10(1e-3 / view.scale)))
  const local = points.map(({ x, y }): Pair => [tidy(x - position[0]), tidy(y - position[1])])
  return { shape: { type: 'spline', points: local }, position }
}
