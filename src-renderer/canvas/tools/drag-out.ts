import { shallowRef } from 'vue'
import { add, distance, fromPair, subtract, vec, type Vec } from '../../../src-shared/geometry/vec'
import type { Pair, Shape } from '../../../src-shared/scene/schema'
import { polygonOf } from '../../scene/polygons'
import { useSceneStore } from '../../stores/scene'
import { fill, paintHandle, paintLabel, strokeWithHalo, tracePolygon } from '../painting'
import { roundLength, snapLength, snapPoint } from '../viewport'
import { DRAG_THRESHOLD_PIXELS, type Pointer, type Tool } from './tool'

/** Makes a shape from the pointer's offset from its centre. `snap` rounds a length and keeps it positive. */
export type Sizer = (reach: Vec, snap: (length: number) => number) => { shape: Shape; caption: string }

const CLICKED_SIZE_PIXELS = 24

/** The behaviour of tools that drag a shape out from its centre. A plain click gives one of a handy size. */
export function dragOut(size: Sizer, clickedReach: Vec = vec(1, 0)): Tool['start'] {
  return (finish) => {
    const drag = shallowRef<{ start: Pointer; end: Pointer } | null>(null)

    function sketch(start: Pointer, { point, pixel, view }: Pointer): ReturnType<Sizer> & { position: Pair } {
      const position = snapPoint(view, start.point)
      const handy = roundLength(view, CLICKED_SIZE_PIXELS)
      const clicked = distance(start.pixel, pixel) < DRAG_THRESHOLD_PIXELS
      const reach = clicked ? vec(handy * clickedReach.x, handy * clickedReach.y) : subtract(point, start.point)
      return { position, ...size(reach, (length) => snapLength(view, Math.max(Math.abs(length), 2 / view.scale))) }
    }

    return {
      press: (pointer) => (drag.value = { start: pointer, end: pointer }),
      move: (pointer) => (drag.value &&= { start: drag.value.start, end: pointer }),
      release(pointer) {
        if (!drag.value) return
        const { shape, position } = sketch(drag.value.start, pointer)
        useSceneStore().addObstacle(shape, position)
        finish()
      },
      cancel() {
        const dragging = drag.value !== null
        drag.value = null
        return dragging
      },
      paint(frame) {
        if (!drag.value) return
        const { shape, position, caption } = sketch(drag.value.start, drag.value.end)
        tracePolygon(frame, polygonOf({ shape, position }, frame.view.scale))
        fill(frame, 'accent-wash')
        strokeWithHalo(frame, 'accent', 1.5)
        paintHandle(frame, fromPair(position))
        paintLabel(frame, caption, add(drag.value.end.pixel, vec(14, 16)))
      },
    }
  }
}
