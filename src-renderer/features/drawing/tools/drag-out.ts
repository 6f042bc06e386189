import { shallowRef } from 'vue'
import { add, distance, fromPair, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { Pair, Shape } from '@shared/document/schema'
import { tidyPair } from '@renderer/scene/arrange'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSnappingStore } from '@renderer/features/drawing/snapping-store'
import { withoutNoise } from '@shared/units/rounding'
import { snappedLength } from '@renderer/features/drawing/drags/resize'
import { paintCaption, paintHandle, paintSketch } from '@renderer/canvas/painting'
import { defaultSize, roundStep } from '@renderer/canvas/ruling'
import { targetsOf } from '@renderer/features/drawing/snap'
import { placeInView } from './place-in-view'
import { DRAG_THRESHOLD_PIXELS, type Pointer, type Tool } from './tool'

export interface Sizing {
  /** Names the new obstacle, if its type of shape does not. */
  label?: string
  /** Dragged from corner to corner, and not from its centre. */
  fromCorner?: boolean
  /** The half width and half height of one that is only clicked, as multiples of the default size. */
  clicked?: Vec
  /** Sized by a radius alone. */
  round?: boolean
  /** Makes the shape about its own centre, from its half width and half height. */
  shape(half: Vec): Shape
  caption(half: Vec): string
}

interface Stretch {
  start: Pointer
  from: Vec
  end: Pointer
  to: Vec
}

/** The behaviour of tools that drag a shape out. A plain click, or Enter, gives one of the default size. */
export function dragOut({ label, fromCorner, clicked = vec(1, 1), round, shape, caption }: Sizing): Tool['start'] {
  function measure({ start, from, end, to }: Stretch): { half: Vec; position: Pair } {
    const { view } = end
    if (distance(start.pixel, end.pixel) < DRAG_THRESHOLD_PIXELS) {
      return { half: fromPair(tidyPair(scale(clicked, defaultSize(view)))), position: tidyPair(from) }
    }
    const reach = fromPair(tidyPair(subtract(to, from), Math.hypot(from.x, from.y, to.x, to.y)))
    const least = roundStep(view, 1)
    let x = Math.max(least, Math.abs(reach.x))
    let y = Math.max(least, Math.abs(reach.y))
    if (round) x = y = Math.max(least, radiusOf(reach, end))
    else if (end.shift) x = y = Math.max(x, y)
    if (!fromCorner) return { half: vec(x, y), position: tidyPair(from) }
    const toCentre = vec(reach.x < 0 ? -x / 2 : x / 2, reach.y < 0 ? -y / 2 : y / 2)
    return { half: vec(x / 2, y / 2), position: tidyPair(add(from, toCentre)) }
  }

  return (finish) => {
    const scenes = useSceneStore()
    const snapping = useSnappingStore()
    const stretch = shallowRef<Stretch | null>(null)
    const snap = (pointer: Pointer): Vec => snapping.point(pointer, targetsOf(scenes.scene))

    function move(end: Pointer): void {
      const to = snap(end)
      stretch.value &&= { ...stretch.value, end, to }
    }

    return {
      press(pointer) {
        const from = snap(pointer)
        stretch.value = { start: pointer, from, end: pointer, to: from }
      },
      move,
      release(pointer) {
        move(pointer)
        if (!stretch.value) return
        const { half, position } = measure(stretch.value)
        scenes.addObstacle(shape(half), position, { label })
        finish()
      },
      confirm() {
        placeInView((size) => shape(fromPair(tidyPair(scale(clicked, size)))), { label })
        finish()
      },
      cancel() {
        const dragging = stretch.value !== null
        stretch.value = null
        return dragging
      },
      paint(painter) {
        if (!stretch.value) return
        const { half, position } = measure(stretch.value)
        paintSketch(painter, polygonOf({ shape: shape(half), position }, painter.view.scale))
        paintHandle(painter, stretch.value.from)
        paintCaption(painter, caption(half), stretch.value.end.pixel)
      },
    }
  }
}

/** Exact where the pointer has snapped to a point, and short otherwise. */
function radiusOf(reach: Vec, pointer: Pointer): number {
  const radius = Math.hypot(reach.x, reach.y)
  const on = useSnappingStore().mark?.on
  return on === 'Vertex' || on === 'Centre' ? withoutNoise(radius) : snappedLength(pointer, radius)
}
