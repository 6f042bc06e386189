import { add, distance, subtract, type Vec } from '@shared/geometry/vec'
import { cubicSegment, reverseSegment, type Segment } from '@shared/geometry/segment'

/** Relative to an outline's size: gaps up to this are taken for rounding in the file, and closed. */
export const WELD = 1e-4

export interface Welded {
  segments: Segment[]
  /** The widest gap that was closed, and the index of the segment after it. */
  gap: number
  joint: number
}

/** Makes each segment of a loop start exactly where the last one ends. */
export function weld(loop: Segment[]): Welded {
  const segments = [...loop]
  let widest = { gap: 0, joint: 0 }
  for (let joint = 0; joint < segments.length; joint++) {
    const previous = (joint + segments.length - 1) % segments.length
    const before = segments[previous]
    const after = segments[joint]
    const gap = distance(before.to, after.from)
    if (gap > widest.gap) widest = { gap, joint }
    if (stiffness(after) <= stiffness(before)) segments[joint] = startingAt(after, before.to)
    else segments[previous] = reverseSegment(startingAt(reverseSegment(before), after.from))
  }
  return { segments, ...widest }
}

/** The less stiff end is moved: a cubic keeps its tangent, a line turns a little, and an arc would lose its centre. */
const stiffness = ({ kind }: Segment): number => ['cubic', 'line', 'arc'].indexOf(kind)

function startingAt(segment: Segment, from: Vec): Segment {
  if (segment.kind !== 'cubic') return { ...segment, from }
  const [first, second] = segment.controls
  return cubicSegment(from, add(from, subtract(first, segment.from)), second, segment.to)
}
