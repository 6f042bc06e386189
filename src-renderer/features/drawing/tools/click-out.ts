import { shallowRef } from 'vue'
import { boundsOf, centreOf } from '@shared/geometry/bounds'
import { angleOf, degrees, distance, fromPair, norm, polar, subtract, type Vec } from '@shared/geometry/vec'
import type { Pair, Shape } from '@shared/document/schema'
import { shapeThrough, type Vertex } from '@shared/geometry/sketch/vertices'
import { tidyPair } from '@renderer/scene/arrange'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { formatLength, formatNumber } from '@shared/units/format'
import { roundTo } from '@shared/units/rounding'
import { paintCaption, paintHandle, paintSketch, paintSquareHandle } from '@renderer/canvas/painting'
import { shortPoint } from '@renderer/canvas/ruling'
import { alongRay, targetsOf } from '@renderer/features/drawing/snap'
import type { Viewport } from '@renderer/canvas/viewport'
import { placeInView } from './place-in-view'
import type { Pointer, Tool } from './tool'

const LEAST_POINTS = 3
const REACH_PIXELS = 7
const STARTER_POINTS = 6

/** Puts the shape's origin in its middle, so that it turns on the spot. */
export function centred(vertices: Vertex[], view: Viewport): { shape: Shape; position: Pair } {
  const middle = shortPoint(view, centreOf(boundsOf(vertices.map(({ point }) => point))))
  const own = (point: Vec): Vec => fromPair(tidyPair(subtract(point, middle), norm(point) + norm(middle)))
  return {
    shape: shapeThrough(vertices.map(({ point, corner }) => ({ point: own(point), corner }))),
    position: tidyPair(middle),
  }
}

/** A hexagon's points, for whoever draws by keyboard to edit. */
function starter(radius: number, corner: boolean): Shape {
  const point = (i: number): Vec => polar(radius, (2 * Math.PI * i) / STARTER_POINTS)
  return shapeThrough(
    Array.from({ length: STARTER_POINTS }, (_, i) => ({ point: fromPair(tidyPair(point(i))), corner })),
  )
}

/** The behaviour of tools that take an outline point by point. */
export function clickOut(corner: boolean): Tool['start'] {
  return (finish) => {
    const scenes = useSceneStore()
    const snapping = useSnappingStore()
    const points = shallowRef<Vec[]>([])
    const next = shallowRef<{ pointer: Pointer; point: Vec } | null>(null)
    const asVertices = (all: Vec[]): Vertex[] => all.map((point) => ({ point, corner }))

    const reaches = ({ point, view }: Pointer, target?: Vec): boolean =>
      target !== undefined && distance(point, target) * view.scale <= REACH_PIXELS
    const closes = (at: Pointer): boolean => points.value.length >= LEAST_POINTS && reaches(at, points.value[0])
    // The second press of a double click lands on the last point, and must not repeat it.
    const adds = (at: Pointer): boolean => !reaches(at, points.value[0]) && !reaches(at, points.value.at(-1))

    function aim(pointer: Pointer): Vec {
      const last = points.value.at(-1)
      const point =
        last && pointer.shift
          ? snapping.show(alongRay(pointer.view, last, pointer.point))
          : snapping.point(pointer, targetsOf(scenes.scene), points.value)
      next.value = { pointer, point }
      return point
    }

    function close(): void {
      if (points.value.length < LEAST_POINTS || !next.value) return
      const { shape, position } = centred(asVertices(points.value), next.value.pointer.view)
      scenes.addObstacle(shape, position)
      finish()
    }

    function keep(count: number): boolean {
      const started = points.value.length > 0
      points.value = points.value.slice(0, count)
      return started
    }

    return {
      press(pointer) {
        const point = aim(pointer)
        const isNew = points.value.every((other) => distance(other, point) > 0)
        if (closes(pointer)) close()
        else if (adds(pointer) && isNew) points.value = [...points.value, point]
      },
      move: aim,
      doubleClick: close,
      confirm() {
        if (points.value.length > 0) return close()
        placeInView((size) => starter(size, corner), {})
        finish('points')
      },
      stepBack: () => keep(-1),
      canStepBack: () => points.value.length > 0,
      cancel: () => keep(0),
      paint(painter) {
        const last = points.value.at(-1)
        if (!next.value || !last) return
        const { pointer, point } = next.value
        const through = adds(pointer) ? [...points.value, point] : points.value
        const curve =
          through.length < LEAST_POINTS ? [] : polygonOf(centred(asVertices(through), painter.view), painter.view.scale)
        paintSketch(painter, curve.length > 0 ? curve : through)
        const paintPoint = corner ? paintSquareHandle : paintHandle
        points.value.forEach((placed, i) => paintPoint(painter, placed, i === 0 && closes(pointer) ? 6 : 3.5))
        if (!adds(pointer)) return
        const heading = roundTo(degrees(angleOf(subtract(point, last))), 0.1)
        paintCaption(painter, `${formatLength(distance(last, point))} at ${formatNumber(heading)}°`, pointer.pixel)
      },
    }
  }
}
