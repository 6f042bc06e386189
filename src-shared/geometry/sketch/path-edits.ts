import { compose, translation } from '@shared/geometry/affine'
import { directionAt } from '@shared/geometry/piece'
import { cubicSegment, lineSegment, mapSegment, pieceOf, reverseSegment, type Segment } from '@shared/geometry/segment'
import { add, cross, distance, dot, lerp, norm, scale, subtract, unit, vec, type Vec } from '@shared/geometry/vec'
import { before, chordLength, isCorner, partOf } from './segments'

/** The control point of the cubic that arrives at a vertex, or of the one that leaves it. */
export type Side = 'arriving' | 'leaving'

/** Changes the two segments at a vertex, each seen as leaving it. */
function atVertex(loop: Segment[], i: number, change: (outward: Segment, side: Side) => Segment): Segment[] {
  const previous = before(i, loop.length)
  const arriving = reverseSegment(change(reverseSegment(loop[previous]), 'arriving'))
  return loop.with(previous, arriving).with(i, change(loop[i], 'leaving'))
}

/** A cubic carries its control point along. An arc keeps its angle, and so stays an arc. */
function startedAt(segment: Segment, from: Vec): Segment {
  const { to } = segment
  if (segment.kind === 'line' || distance(from, to) === 0) return lineSegment(from, to)
  if (segment.kind === 'cubic') {
    return cubicSegment(from, add(segment.controls[0], subtract(from, segment.from)), segment.controls[1], to)
  }
  const was = subtract(segment.from, to)
  const is = subtract(from, to)
  const xAxis = scale(vec(dot(was, is), cross(was, is)), 1 / dot(was, was))
  const similarity = { xAxis, yAxis: vec(-xAxis.y, xAxis.x), origin: to }
  return { ...mapSegment(compose(similarity, translation(scale(to, -1))), segment), from, to }
}

const heading = (segment: Segment): Vec => directionAt(pieceOf(segment), 0)

/** The control point at a segment's start, or that of a cubic like it. */
function controlOf(segment: Segment): Vec {
  return segment.kind === 'cubic' ? segment.controls[0] : add(segment.from, scale(pieceOf(segment).tangent(0), 1 / 3))
}

function withControl(segment: Segment, control: Vec): Segment {
  return cubicSegment(segment.from, control, controlOf(reverseSegment(segment)), segment.to)
}

export function moveJoint(loop: Segment[], i: number, point: Vec): Segment[] {
  return atVertex(loop, i, (outward) => startedAt(outward, point))
}

/** At a smooth vertex the cubic opposite turns too, so that it stays smooth. */
export function moveControl(loop: Segment[], i: number, side: Side, control: Vec): Segment[] {
  const away = subtract(loop[i].from, control)
  const follows = !isCorner(loop, i) && norm(away) > 0
  return atVertex(loop, i, (outward, own) => {
    if (own === side) return withControl(outward, control)
    if (!follows || outward.kind !== 'cubic') return outward
    return withControl(outward, add(outward.from, scale(unit(away), distance(outward.from, outward.controls[0]))))
  })
}

export function splitSegment(loop: Segment[], i: number, t: number): Segment[] {
  return loop.toSpliced(i, 1, partOf(loop[i], 0, t), partOf(loop[i], t, 1))
}

/** The segment that takes the place of two keeps their outer tangents. */
export function removeJoint(loop: Segment[], i: number): Segment[] {
  const previous = before(i, loop.length)
  const first = loop[previous]
  const second = loop[i]
  const reach = (chordLength(first) + chordLength(second)) / 3
  const control = (outward: Segment): Vec => add(outward.from, scale(heading(outward), reach))
  const joined =
    first.kind === 'line' && second.kind === 'line'
      ? lineSegment(first.from, second.to)
      : cubicSegment(first.from, control(first), control(reverseSegment(second)), second.to)
  return loop.with(previous, joined).toSpliced(i, 1)
}

/** An arc or a line beside a cubic is kept, and sets the tangent; otherwise both sides bend. */
export function smoothJoint(loop: Segment[], i: number): Segment[] {
  const arriving = reverseSegment(loop[before(i, loop.length)])
  const leaving = loop[i]
  const firmness = ({ kind }: Segment): number => ['cubic', 'line', 'arc'].indexOf(kind)
  const lead = Math.sign(firmness(leaving) - firmness(arriving))
  const onward =
    lead > 0 ? heading(leaving) : lead < 0 ? scale(heading(arriving), -1) : unit(subtract(leaving.to, arriving.to))
  return atVertex(loop, i, (outward, side) => {
    const sign = side === 'leaving' ? 1 : -1
    if (sign === lead) return outward
    return withControl(outward, add(outward.from, scale(onward, (sign * chordLength(outward)) / 3)))
  })
}

/** Each side then leaves toward the next vertex. */
export function sharpenJoint(loop: Segment[], i: number): Segment[] {
  return atVertex(loop, i, (outward) =>
    outward.kind === 'line' ? outward : withControl(outward, lerp(outward.from, outward.to, 1 / 3)),
  )
}
