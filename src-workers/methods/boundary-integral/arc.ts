import type { Piece } from '@shared/geometry/piece'
import { norm, scale, vec, type Vec } from '@shared/geometry/vec'

/**
 * Part of a wall as a polynomial in s from −1 to 1. It is measured from its own start and meets its neighbours exactly,
 * so that panels far smaller than their coordinates still close the wall.
 */
export interface Arc {
  start: Vec
  end: Vec
  /** Coefficients of the powers of s. */
  x: Float64Array
  y: Float64Array
  length: number
  /** How far it may stray from the exact outline. */
  misfit: number
  /** Entry j is the largest Chebyshev coefficient of its velocity, speed and direction from degree j up. */
  roughness: Float64Array
}

const DEGREE = 16
/** A speed this small against the length has no direction. */
const STALLED = 1e-9
const SAMPLES = Float64Array.from({ length: DEGREE + 1 }, (_, i) => -Math.cos((Math.PI * i) / DEGREE))
const halfAtEnds = (i: number): number => (i % DEGREE === 0 ? 0.5 : 1)

/** Row j takes values at the samples to the coefficient of T_j. */
const TRANSFORM = Array.from(SAMPLES, (_, j) =>
  SAMPLES.map((_, i) => (2 / DEGREE) * halfAtEnds(i) * halfAtEnds(j) * Math.cos(Math.PI * j * (1 - i / DEGREE))),
)

/** Row j holds T_j's coefficients of the powers of s. */
const POWERS = [[1], [0, 1]]
for (let j = 2; j <= DEGREE; j++) {
  POWERS.push([0, ...POWERS[j - 1]].map((value, i) => 2 * value - (POWERS[j - 2][i] ?? 0)))
}

function chebyshev(values: number[]): number[] {
  return TRANSFORM.map((row) => row.reduce((sum, weight, i) => sum + weight * values[i], 0))
}

/** The series up to `degree` in powers of s, running from exactly 0 to exactly `rise`. */
function inPowers(series: number[], degree: number, rise: number): Float64Array {
  const powers = new Float64Array(degree + 1)
  for (let j = 2; j <= degree; j++) POWERS[j].forEach((value, i) => (powers[i] += value * series[j]))
  powers.fill(rise / 2, 0, 2)
  for (let j = 2; j <= degree; j++) powers[j % 2] -= powers[j]
  return powers
}

/** `noise` is the round-off in the piece's points; detail below it is dropped. */
export function fitArc(piece: Piece, from: number, to: number, noise: number): Arc {
  const start = piece.at(from)
  const end = piece.at(to)
  const points = Array.from(SAMPLES, (s) => piece.at(from + ((to - from) * (s + 1)) / 2))
  const [alongX, alongY] = [points.map(({ x }) => x - start.x), points.map(({ y }) => y - start.y)].map(chebyshev)
  const sizes = alongX.map((value, j) => Math.hypot(value, alongY[j]))
  let degree = piece.steps === 0 ? 1 : DEGREE
  while (degree > 1 && sizes[degree] <= noise) degree--
  const curve = { x: inPowers(alongX, degree, end.x - start.x), y: inPowers(alongY, degree, end.y - start.y) }

  const sample = new Float64Array(4)
  let misfit = degree < DEGREE - 1 ? 0 : Math.max(sizes[DEGREE - 1], sizes[DEGREE])
  // A brief bend can hide between the samples, but not between the piece's own steps.
  const steps = Math.floor(piece.steps * (to - from))
  for (let i = 0.5; i < steps && steps > DEGREE / 4; i++) {
    const exact = piece.at(from + ((to - from) * i) / steps)
    trace(curve, (2 * i) / steps - 1, sample)
    misfit = Math.max(misfit, Math.hypot(exact.x - start.x - sample[0], exact.y - start.y - sample[1]) - DEGREE * noise)
  }
  return { start, end, ...curve, misfit, ...measure(curve) }
}

function measure(curve: Curve): Pick<Arc, 'length' | 'roughness'> {
  const sample = new Float64Array(4)
  const velocityAt = (s: number): Vec => {
    trace(curve, s, sample)
    return vec(sample[2], sample[3])
  }
  const velocities = Array.from(SAMPLES, velocityAt)
  const speeds = chebyshev(velocities.map(norm))
  const length = speeds.reduce((sum, value, j) => (j % 2 ? sum : sum + (2 * value) / (1 - j * j)), 0)
  // Where the parameter all but stalls, a smooth velocity can hide a hairpin. Only the direction shows it.
  const directions = velocities.map((velocity, i) => {
    const moving = norm(velocity) > STALLED * length ? velocity : velocityAt(SAMPLES[i] * (1 - 1e-4))
    return scale(moving, length / 2 / (norm(moving) || 1))
  })
  const spectra = [velocities, directions]
    .flatMap((all) => [all.map(({ x }) => x), all.map(({ y }) => y)])
    .map(chebyshev)
  const roughness = new Float64Array(DEGREE + 1)
  for (let j = DEGREE; j >= 0 && curve.x.length > 2; j--) {
    roughness[j] = Math.max(roughness[j + 1] ?? 0, ...[speeds, ...spectra].map((spectrum) => Math.abs(spectrum[j])))
  }
  return { length, roughness }
}

export type Curve = Pick<Arc, 'x' | 'y'>

/** Writes the offset from the start to out[0..1], and its derivative in s to out[2..3]. */
export function trace({ x, y }: Curve, s: number, out: Float64Array): void {
  let atX = 0
  let atY = 0
  let slopeX = 0
  let slopeY = 0
  for (let j = x.length - 1; j >= 0; j--) {
    slopeX = slopeX * s + atX
    slopeY = slopeY * s + atY
    atX = atX * s + x[j]
    atY = atY * s + y[j]
  }
  out[0] = atX
  out[1] = atY
  out[2] = slopeX
  out[3] = slopeY
}

/** z(s + τ) − z(s) in powers of τ, which loses no digits however small τ is. */
export function seenFrom(curve: Curve, s: number): Curve {
  const shifted = (powers: Float64Array): Float64Array => {
    const result = powers.slice()
    for (let i = 0; i < result.length; i++) {
      for (let j = result.length - 2; j >= i; j--) result[j] += s * result[j + 1]
    }
    result[0] = 0
    return result
  }
  return { x: shifted(curve.x), y: shifted(curve.y) }
}

const foot = new Float64Array(4)

/** The s nearest to a point close by, given from the arc's start. */
export function nearestParameter(arc: Arc, x: number, y: number): number {
  let nearest = 0
  let least = Infinity
  for (let s = -0.875; s < 1; s += 0.25) {
    trace(arc, s, foot)
    const square = (x - foot[0]) ** 2 + (y - foot[1]) ** 2
    if (square < least) nearest = s
    least = Math.min(least, square)
  }
  for (let i = 0, step = 1; i < 30 && Math.abs(step) > 1e-14; i++) {
    trace(arc, nearest, foot)
    const wanted = ((x - foot[0]) * foot[2] + (y - foot[1]) * foot[3]) / (foot[2] ** 2 + foot[3] ** 2) || 0
    step = Math.max(-1 - nearest, -0.25, Math.min(1 - nearest, 0.25, wanted))
    nearest += step
  }
  return nearest
}
