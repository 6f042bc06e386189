import { boundsOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { gentleChords } from '@shared/geometry/chord'
import { areaOf } from '@shared/geometry/outline'
import { directionAt, type Piece } from '@shared/geometry/piece'
import { placementOf, type Placement } from '@shared/geometry/shapes'
import { cross, distance, norm, scale, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import type { Candidate } from './candidate'

export interface WallSample {
  point: Vec
  /** Out of the shape. */
  normal: Vec
  /** Unsigned. */
  curvature: number
  /** How far the wall may bulge from the segment to the next sample. */
  sag: number
  /** It is the first, or the last, of its piece. No segment follows a last one. */
  isFirst: boolean
  isLast: boolean
}

/** A part's outline in the scene, as the constraints see it. */
export interface SampledWall {
  samples: WallSample[]
  /** The segments on each piece. */
  counts: number[]
  area: number
  /** 1 if it was drawn counter-clockwise, and otherwise −1. */
  winding: number
  bounds: Bounds
  size: number
  placement: Placement
}

/** A segment turns by about this many radians at most, and is no longer than this share of the outline's size. */
const SEGMENT_TURN = 0.1
const SEGMENT_LENGTH = 1 / 24
const CURVATURE_STEP = 1e-4

/** Samples each piece at equal steps of its parameter. With `counts`, the samples correspond to those of another design. */
export function sampledWall(candidate: Candidate, part: number, counts?: number[]): SampledWall {
  const pieces = candidate.piecesOf(part)
  const steps = counts ?? countsFor(pieces)
  const chords = pieces.flatMap((piece, i) => {
    const parts = Math.ceil(steps[i] / 4)
    const start = piece.at(0)
    return Array.from({ length: parts }, (_, j) => ({
      piece,
      from: j / parts,
      to: (j + 1) / parts,
      start,
      end: start,
      sag: 0,
    }))
  })
  const area = areaOf({ chords })
  const samples = pieces.flatMap((piece, i) =>
    Array.from({ length: steps[i] + 1 }, (_, step): WallSample => {
      const t = step / steps[i]
      const tangent = piece.tangent(t)
      const speed = norm(tangent)
      const normal = scale(vec(tangent.y, -tangent.x), speed && Math.sign(area) / speed)
      const curvature = piece.steps === 0 || speed === 0 ? 0 : curvatureAt(piece, t, tangent)
      const sag = (curvature * (speed / steps[i]) ** 2) / 8
      return { point: piece.at(t), normal, curvature, sag, isFirst: step === 0, isLast: step === steps[i] }
    }),
  )
  const bounds = boundsOf(samples.map(({ point }) => point))
  const placement = placementOf(candidate.parts[part])
  return {
    samples,
    counts: steps,
    area: Math.abs(area),
    winding: Math.sign(area),
    bounds,
    size: diagonalOf(bounds),
    placement,
  }
}

function curvatureAt(piece: Piece, t: number, tangent: Vec): number {
  const step = t < 0.5 ? CURVATURE_STEP : -CURVATURE_STEP
  return Math.abs(cross(tangent, subtract(piece.tangent(t + step), tangent)) / step) / norm(tangent) ** 3
}

function countsFor(pieces: Piece[]): number[] {
  const chords = pieces.map(gentleChords)
  const size = diagonalOf(boundsOf(chords.flat().map(({ start }) => start)))
  return pieces.map((piece, i) => {
    const length = chords[i].reduce((sum, { start, end }) => sum + distance(start, end), 0)
    const turning = chords[i].reduce(
      (sum, { from, to }) => sum + Math.abs(turn(directionAt(piece, from), directionAt(piece, to))),
      0,
    )
    return Math.ceil(Math.max(piece.steps > 0 ? 4 : 1, turning / SEGMENT_TURN || 0, length / (SEGMENT_LENGTH * size)))
  })
}
