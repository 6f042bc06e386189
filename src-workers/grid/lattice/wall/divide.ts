import { chordOf, refineChords, type Chord } from '@shared/geometry/chord'
import type { Outline } from '@shared/geometry/outline'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { distance, lerp, subtract, turn } from '@shared/geometry/vec'
import { sizeAt, type Spacing } from '@workers/grid/lattice/spacing'
import { gaussLegendre, legendre } from '@workers/math/quadrature'
import { isAcute, type Joint } from './joints'
import { cutSegment, halveSegment, wallSegment, type WallSegment } from './segment'

/** How fast segments may lengthen along the wall. */
const GROWTH = 0.8
/** Cells at a graded corner spend nodes on the singularity, so they are shorter. */
const CORNER_SIZE = 0.75
const SHORTEST = 1e-7

/** A short stretch of wall with the segment length wanted there. */
interface Stretch {
  chord: Chord
  length: number
  size: number
}

/** Cuts the wall into segments that follow its curvature and the spacing, with a vertex on every joint. */
export function divideWall(outline: Outline, joints: Joint[], spacing: Spacing): WallSegment[] {
  const segments = stretchesByPiece(outline, joints, spacing).flatMap((along, i) => {
    // A piece's own length limits its sizes, so a short piece always asks for a little more than one segment.
    const demand = demandOf(along)
    return equidistribute(along, Math.max(1, Math.min(Math.ceil(demand - 0.45), Math.ceil(demand * 0.93))), joints[i])
  })
  return matchAcuteJoints(segments.flatMap((segment) => resolve(segment, spacing)))
}

/** Cuts the wall into `count` segments, or one for each piece if that is more, in the spacing's proportions. */
export function divideWallInto(count: number, outline: Outline, joints: Joint[], spacing: Spacing): WallSegment[] {
  const stretches = stretchesByPiece(outline, joints, spacing)
  const demands = stretches.map(demandOf)
  const counts = demands.map(() => 1)
  for (let given = counts.length; given < count; given++) {
    const needs = demands.map((demand, i) => demand / counts[i])
    counts[needs.indexOf(Math.max(...needs))]++
  }
  return stretches.flatMap((along, i) => equidistribute(along, counts[i], joints[i]))
}

function stretchesByPiece(outline: Outline, joints: Joint[], spacing: Spacing): Stretch[][] {
  const byPiece = new Map<Piece, Chord[]>(outline.pieces.map((piece) => [piece, []]))
  for (const chord of outline.chords) byPiece.get(chord.piece)?.push(chord)
  const stretches = [...byPiece.values()].map((chords, i) =>
    stretchesOf(chords, [joints[i], joints[(i + 1) % joints.length]], spacing),
  )
  limitGrowth(stretches)
  return stretches
}

/** ∫ ds/size: the number of segments wanted. */
const demandOf = (stretches: Stretch[]): number => stretches.reduce((sum, { length, size }) => sum + length / size, 0)

function stretchesOf(chords: Chord[], ends: Joint[], spacing: Spacing): Stretch[] {
  const { piece } = chords[0]
  const total = chords.reduce((sum, { start, end }) => sum + distance(start, end), 0)
  // No cell may touch two corners.
  const parts = ends.every((joint) => joint.graded || isAcute(joint)) ? 2 : 1
  const longest = Math.min(spacing.longestOnWall, total / parts)
  const wanted = (chord: Chord): number =>
    Math.min(longest, sizeAt(spacing, lerp(chord.start, chord.end, 0.5)), spacing.alongWall?.(chord) ?? Infinity)
  const isShort = (chord: Chord): boolean => distance(chord.start, chord.end) <= 0.3 * wanted(chord)
  return refineChords(chords, isShort).map((chord) => {
    const length = distance(chord.start, chord.end)
    const bend = piece.steps === 0 ? 0 : Math.abs(turn(directionAt(piece, chord.from), directionAt(piece, chord.to)))
    const isAtCorner = (chord.from === 0 && ends[0].graded) || (chord.to === 1 && ends[1].graded)
    const size = Math.min(wanted(chord), (spacing.wallTurn * length) / bend || Infinity)
    return {
      chord,
      length,
      size: Math.max(SHORTEST, isAtCorner ? Math.min(size, CORNER_SIZE * spacing.longest) : size),
    }
  })
}

/** Lowers sizes until they grow slowly, twice around the wall each way. */
function limitGrowth(byPiece: Stretch[][]): void {
  const all = byPiece.flat()
  for (const order of [all, all.toReversed()]) {
    for (let i = 1; i < 2 * order.length; i++) {
      const last = order[(i - 1) % order.length]
      const next = order[i % order.length]
      next.size = Math.min(next.size, last.size + (GROWTH * (last.length + next.length)) / 2)
    }
  }
}

/** Gives each segment an equal share of the demand. */
function equidistribute(stretches: Stretch[], count: number, joint: Joint): WallSegment[] {
  const total = demandOf(stretches)
  const cuts = [0]
  let passed = 0
  for (const { chord, length, size } of stretches) {
    const share = ((length / size) * count) / total
    while (cuts.length < count && cuts.length <= passed + share) {
      cuts.push(chord.from + ((chord.to - chord.from) * (cuts.length - passed)) / share)
    }
    passed += share
  }
  return cuts.map((from, i) => wallSegment(stretches[0].chord.piece, from, cuts[i + 1] ?? 1, i === 0 ? joint : null))
}

/** Halves a segment until it is nearly straight and hides no ripple that its curvature did not show. */
export function resolve(segment: WallSegment, spacing: Pick<Spacing, 'wallTurn'>): WallSegment[] {
  if (segment.piece.steps === 0 || segment.length < 100 * SHORTEST) return [segment]
  const { sag } = chordOf(segment.piece, segment.from, segment.to, segment.start, segment.end)
  const isGentle = sag < (segment.length / 2) * Math.tan(0.8 * spacing.wallTurn)
  if (isGentle && ripple(segment) * Math.sqrt(segment.length) < 1e-3 * spacing.wallTurn ** 4) return [segment]
  return halveSegment(segment).flatMap((half) => resolve(half, spacing))
}

/** The size of the high Legendre coefficients of the wall's direction. */
function ripple({ curve, start, end }: WallSegment): number {
  const { nodes, weights } = gaussLegendre(10)
  const chord = subtract(end, start)
  const leans = nodes.map((t) => turn(chord, curve.tangent(t)))
  const coefficient = (n: number): number =>
    (2 * n + 1) * leans.reduce((sum, lean, i) => sum + weights[i] * lean * legendre(n, 2 * nodes[i] - 1)[0], 0)
  return Math.hypot(coefficient(7), coefficient(8))
}

/** Makes the two segments at each acute joint equally long, so that their chords neither cross nor crowd each other. */
export function matchAcuteJoints(wall: WallSegment[]): WallSegment[] {
  const parts = wall.map((segment) => [segment])
  wall.forEach(({ joint }, i) => {
    if (!joint || !isAcute(joint)) return
    const behind = parts[(i + wall.length - 1) % wall.length]
    const ahead = parts[i]
    const before = behind[behind.length - 1]
    const after = ahead[0]
    const [shorter, longer] = [before.length, after.length].sort((a, b) => a - b)
    if (longer < 1.001 * shorter) return
    const reach = longer > 1.5 * shorter ? shorter : 0.6 * shorter
    if (before.length > reach) behind.splice(-1, 1, ...cutSegment(before, reach, 'end'))
    if (after.length > reach) ahead.splice(0, 1, ...cutSegment(after, reach, 'start'))
  })
  return parts.flat()
}
