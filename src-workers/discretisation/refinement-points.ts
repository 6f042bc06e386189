import { chordOf, halves, type Chord } from '@shared/geometry/chord'
import { fluidAngle, type Outline } from '@shared/geometry/outline'
import { directionAt, line } from '@shared/geometry/piece'
import { nearestFraction, segmentGap } from '@shared/geometry/polygon'
import { distance, lerp, turn, vec, type Vec } from '@shared/geometry/vec'
import type { RefinementPoint } from '@workers/grid/lattice/spacing'
import { intoFrame, type BodyFrame } from '@workers/scatterer/frame'

/** A part of a wall, or a point, whose nearness to another wall makes the field there vary quickly. */
export interface Feature {
  chord: Chord
  /** At a joint, the angle through which the wall turns. */
  bend?: number
  /** Positive where the wall is convex. A joint spreads its bend over the pieces beside it. */
  curvature: number
}

export function wallFeatures(outline: Outline): Feature[] {
  const joints = outline.pieces.flatMap((piece, i): Feature[] => {
    const bend = fluidAngle(outline, i) - Math.PI
    const curvature = bend / distance(piece.at(0), piece.at(0.5)) / 2
    return Math.abs(bend) < 1e-4 ? [] : [{ ...sourceFeature(piece.at(0)), bend, curvature }]
  })
  return [...outline.chords.map(chordFeature), ...joints]
}

export const sourceFeature = (point: Vec): Feature => ({
  chord: chordOf(line(point, point), 0, 1),
  bend: Math.PI,
  curvature: 0,
})

function chordFeature(chord: Chord): Feature {
  const { piece, from, to, start, end } = chord
  return {
    chord,
    curvature: piece.steps && turn(directionAt(piece, from), directionAt(piece, to)) / distance(start, end),
  }
}

/**
 * The places on a wall, in its frame, where the features of other things put a singularity less than `deepest` behind
 * it. They are rounded, so that obstacles in like surroundings get the same grid.
 */
export function refinementPointsOn(
  own: Feature[],
  frame: BodyFrame,
  others: Feature[],
  deepest: number,
): RefinementPoint[] {
  const found: RefinementPoint[] = []
  function visit(a: Feature, b: Feature): void {
    const { gap, place } = segmentGap(a.chord.start, a.chord.end, b.chord.start, b.chord.end)
    if (gap - a.chord.sag - b.chord.sag > deepest * frame.length) return
    const looser = a.chord.sag > b.chord.sag ? a : b
    if (looser.chord.sag > 0.15 * gap && looser.chord.to - looser.chord.from > 1e-7) {
      for (const half of halves(looser.chord).map(chordFeature)) visit(looser === a ? half : a, looser === a ? b : half)
      return
    }
    const depth = (gap + depthBeyondGap(a, b, gap)) / frame.length
    const point = lerp(a.chord.start, a.chord.end, nearestFraction(a.chord.start, a.chord.end, place))
    if (depth < deepest) found.push(rounded({ point: intoFrame(frame, point), depth, gap: gap / frame.length }))
  }
  for (const b of others) for (const a of own) visit(a, b)

  const kept: RefinementPoint[] = []
  for (const target of found.sort((a, b) => a.depth - b.depth || a.point.x - b.point.x || a.point.y - b.point.y)) {
    if (kept.every(({ point, depth }) => distance(point, target.point) + depth > 1.5 * target.depth)) kept.push(target)
  }
  return kept
}

/**
 * Between two curved walls the images gather at sqrt(2·gap/curvature); a rounded tip holds its own singularity at half
 * its radius; and a corner is one, which matters less as it flattens.
 */
function depthBeyondGap(own: Feature, other: Feature, gap: number): number {
  const behindCorner = ({ bend }: Feature): number => (bend ? gap * Math.max(0, 0.5 / Math.abs(bend) - 1) : Infinity)
  return Math.min(
    Math.sqrt((2 * gap) / Math.abs(own.curvature + other.curvature)),
    other.curvature > 0 ? 0.5 / other.curvature : Infinity,
    behindCorner(other),
    gap + behindCorner(own),
  )
}

function rounded({ point, depth, gap }: RefinementPoint): RefinementPoint {
  const level = 2 ** (Math.round(3 * Math.log2(Math.max(depth, 1e-8))) / 3)
  const snap = (value: number): number => (Math.round((8 * value) / level) * level) / 8
  return { point: vec(snap(point.x), snap(point.y)), depth: level, gap: 2 ** Math.floor(Math.log2(0.7 * gap)) }
}
