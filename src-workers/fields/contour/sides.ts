import { complexVector, type ComplexVector } from '@workers/math/complex'
import type { ContourWave } from '@workers/waves/exterior'
import type { Kernel } from '@workers/waves/green/free-space'

export interface Side {
  /** The index of its first node. */
  first: number
  startX: number
  startY: number
  endX: number
  endY: number
  tangentX: number
  tangentY: number
  normalX: number
  normalY: number
  length: number
}

/** A box in space. The z of a plane scene is 0, and a body of revolution is taken at z ≥ 0 and counted twice. */
export interface Box {
  low: number[]
  high: number[]
}

/** A piece of the contour, or of the surface that it sweeps, as a source in Green's formula. */
export interface Panel extends Box {
  nodeCount: number
  /** Adds its field at (x, y) to `sum`. */
  addField(kernel: Kernel, x: number, y: number, sum: Float64Array): void
}

export function sidesOf({ degree, x, y, normalX, normalY }: ContourWave): Side[] {
  return Array.from({ length: x.length / (degree + 1) }, (_, side) => {
    const first = side * (degree + 1)
    const last = first + degree
    const length = Math.hypot(x[last] - x[first], y[last] - y[first])
    return {
      first,
      startX: x[first],
      startY: y[first],
      endX: x[last],
      endY: y[last],
      tangentX: (x[last] - x[first]) / length,
      tangentY: (y[last] - y[first]) / length,
      normalX: normalX[first],
      normalY: normalY[first],
      length,
    }
  })
}

/** How far along the side's line the foot of a point lies. */
export const alongSide = (side: Side, x: number, y: number): number =>
  (x - side.startX) * side.tangentX + (y - side.startY) * side.tangentY

/** How far outside the side's line a point lies. */
export const outsideSide = (side: Side, x: number, y: number): number =>
  (x - side.startX) * side.normalX + (y - side.startY) * side.normalY

/** Ends nearer than this share of a side's length are one point. */
const SAME_END = 1e-7

/**
 * The wave with a slope and a flux that agree, so that a side may be summed by either. The flux is the more accurate, but at
 * a shared end only its total has meaning: there its excess over weight × slope is shared in proportion to the weights.
 */
export function reconciled(wave: ContourWave, sides: Side[]): ContourWave {
  const { weights, x, y, degree } = wave
  const ends = sides.flatMap(({ first, length }) => [first, first + degree].map((node) => ({ node, length })))
  const twins = Int32Array.from(x, (_, node) => node)
  ends.sort((a, b) => x[a.node] + Math.SQRT2 * y[a.node] - (x[b.node] + Math.SQRT2 * y[b.node]))
  for (let i = 1; i < ends.length; i++) {
    const a = ends[i - 1].node
    const b = ends[i].node
    if (Math.hypot(x[a] - x[b], y[a] - y[b]) > SAME_END * ends[i].length) continue
    twins[a] = b
    twins[b] = a
  }

  const slope: ComplexVector = complexVector(x.length)
  const flux: ComplexVector = complexVector(x.length)
  for (const part of ['re', 'im'] as const) {
    const excess = weights.map((weight, j) => wave.flux[part][j] - weight * wave.slope[part][j])
    weights.forEach((weight, j) => {
      // A node on the axis has no weight.
      const isWeighted = weight > SAME_END * weights[j % (degree + 1) === 0 ? j + 1 : j - 1]
      const change = isWeighted ? (excess[j] + excess[twins[j]]) / (weight + weights[twins[j]]) : 0
      slope[part][j] = wave.slope[part][j] + change
      flux[part][j] = isWeighted ? weight * slope[part][j] : wave.flux[part][j]
    })
  }
  return { ...wave, slope, flux }
}

/** Writes u and ∂u/∂n to out[at..at + 3], given the Lagrange basis at a place on the side. */
export function readSide(
  { value, slope }: ContourWave,
  { first }: Side,
  basis: Float64Array,
  out: Float64Array,
  at = 0,
): void {
  let valueRe = 0
  let valueIm = 0
  let slopeRe = 0
  let slopeIm = 0
  for (let j = 0; j < basis.length; j++) {
    valueRe += basis[j] * value.re[first + j]
    valueIm += basis[j] * value.im[first + j]
    slopeRe += basis[j] * slope.re[first + j]
    slopeIm += basis[j] * slope.im[first + j]
  }
  out[at] = valueRe
  out[at + 1] = valueIm
  out[at + 2] = slopeRe
  out[at + 3] = slopeIm
}

/** A side's own rule errs by about ρ^(−2·degree) at the Bernstein ellipse ρ, times some 20 for a dipole. */
export const ownRuleRadius = (degree: number, decay: number): number => Math.exp((decay + 3) / (2 * degree))
