import { boundsContain, boundsOf } from '@shared/geometry/bounds'
import { distanceToSegment } from '@shared/geometry/polygon'
import { extentOf, lineSegment, samplesOf } from '@shared/geometry/segment'
import { endOf, segmentsOf, startOf, type Chain } from './chain'
import { WELD } from './weld'

/**
 * Closes, as SVG does to paint them, the filled strokes that join no other. One within a loop's box stays open, since
 * it is more likely a marking, unless it is one of several parts of a shape.
 */
export function closeFilled(strays: Chain[], loops: Chain[]): { filled: Chain[]; open: Chain[] } {
  const boxes = loops.map((loop) => boundsOf(segmentsOf(loop).flatMap(samplesOf)))
  const filled: Chain[] = []
  const open: Chain[] = []
  for (const chain of strays) {
    const [stroke] = chain
    const start = startOf(stroke)
    const end = endOf(stroke)
    const samples = stroke.segments.flatMap(samplesOf)
    const least = WELD * extentOf(stroke.segments)
    const closes =
      chain.length === 1 &&
      stroke.isFilled &&
      samples.some((point) => distanceToSegment(start, end, point) > least) &&
      (stroke.compound || !boxes.some((box) => samples.every((point) => boundsContain(box, point))))
    if (closes) filled.push([{ ...stroke, segments: [...stroke.segments, lineSegment(end, start)] }])
    else open.push(chain)
  }
  return { filled, open }
}
