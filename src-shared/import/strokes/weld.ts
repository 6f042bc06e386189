import { add, distance, subtract, type Vec } from '../../geometry/vec'
import { cubicSegment, extentOf, reverseSegment, type Segment } from '../../geometry/segment'

/** Relative to an outline's size: gaps up to this are taken for rounding in the file, and closed. */
export const WELD = 1e-4

/** A closing line this much shorter than both its neighbours is a rounding error, not an edge. */
const SLIVER = 0.01

export interface Welded {
  segments: Segment[]
  /** The widest gap that was closed, and the index of the segment after it. */
  gap: number
  joint: number
}

/** Makes each segment of a loop start exactly where the last one ends. */
export function weld(loop: Segment[]): Welded {
  const segments = endsInSliver(loop) ? loop.slice(0, -1) : [...loop]
  let widest = { gap: 0, joint: 0 }
  for (let joint = 0; joint < segments.length; joint++) {
    const previous = (joint + segments.length - 1) % segments.length
    const [before, after] = [segments[previous], segments[joint]]
    const gap = distance(before.to, after.from)
    if (gap > widest.gap) widest = { gap, joint }
    if (stiffness(after) <= stiffness(before)) segments[joint] = startingAt(after, before.to)
    else segments[previous] = reverseSegment(startingAt(reverseSegment(before), after.from))
  }
  return { segments, ...widest }
}

/** Which end gives way: a cubic keeps its tangent when moved, a line turns a little, an arc leaves its centre. */
const stiffness = ({ kind }: Segment): number => ['cubic', 'line', 'arc'].indexOf(kind)

function startingAt(segment: Segment, from: Vec): Segment {
  if (segment.kind !== 'cubic') return { ...segment, from }
  const [first, second] = segment.controls
  return cubicSegment(from, add(from, subtract(first, segment.from)), second, segment.to)
}

/** Relative coordinates drift, so a path often misses its start by a hair before it is closed with a line. */
function endsInSliver(loop: Segment[]): boolean {
  const last = loop[loop.length - 1]
  if (loop.length < 2 || last.kind !== 'line') return false
  const neighbour = Math.min(extentOf([loop[0]]), extentOf([loop[loop.length - 2]]))
  return distance(last.from, last.to) <= Math.min(WELD * extentOf(loop), SLIVER * neighbour)
}
