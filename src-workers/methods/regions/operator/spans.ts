import type { LayerCell } from '@workers/boundary/matched-layer'
import { complex, inverse, plus, scaled, times, type Complex } from '@workers/math/complex'
import { lobattoBasis, type LagrangeBasis } from '@workers/math/lagrange'
import { gaussLegendre } from '@workers/math/quadrature'
import type { Entries } from './product-term'

/** ∫ u′v′ and ∫ uv along a row of nodes. The matched layer's blocks are products of two such rows. */
export interface Span {
  size: number
  stiffness: Entries
  mass: Entries
}

/** A span of a stack, with the depth of its first node. */
export interface StackedSpan extends Span {
  depth: number
}

/** Linear cells are joined into blocks this many nodes deep, since each block has a fixed cost. */
const BLOCK_DEPTH = 5

/** The matrix [1], for a block that is one row of nodes. */
export const UNIT: Entries = Float64Array.of(0, 0, 1, 0)

/** A side of the box, on its own nodes. With a radius at its start, it is weighted by the radius, and has m²/ρ² in its stiffness. */
export function sideSpan(
  { nodes, weights, difference }: LagrangeBasis,
  length: number,
  start: number | null,
  azimuth: number,
): Span {
  const size = nodes.length
  const stiffness = new Float64Array(4 * size * size)
  const mass = new Float64Array(4 * size)
  for (let q = 0; q < size; q++) {
    const radius = start === null ? 1 : start + length * nodes[q]
    const weight = weights[q] * radius
    mass[4 * q] = mass[4 * q + 1] = q
    mass[4 * q + 2] = weight * length
    for (let a = 0, at = 0; a < size; a++) {
      for (let b = 0; b < size; b++, at += 4) {
        stiffness[at] = a
        stiffness[at + 1] = b
        stiffness[at + 2] += (weight * difference[q * size + a] * difference[q * size + b]) / length
      }
    }
    if (start !== null && radius > 0) stiffness[4 * q * (size + 1) + 2] += weight * length * (azimuth / radius) ** 2
  }
  return { size, stiffness, mass }
}

/** Appends one cell of a layer to some entries, from the row `first` on. */
function addCell(
  { thickness, degree }: LayerCell,
  radius: Complex | null,
  azimuth: number,
  first: number,
  to: Record<'stiffness' | 'mass', number[]>,
): void {
  const size = degree + 1
  const basis = lobattoBasis(degree)
  const rule = gaussLegendre(degree)
  const start = to.mass.length
  for (const entries of [to.stiffness, to.mass])
    for (let i = 0; i < size * size; i++) entries.push(first + Math.floor(i / size), first + (i % size), 0, 0)
  const values = new Float64Array(size)
  rule.nodes.forEach((t, q) => {
    basis.valuesAt(t, values)
    const slopes = values.map((_, a) =>
      values.reduce((sum, value, b) => sum + value * basis.difference[b * size + a], 0),
    )
    const rho = radius ? plus(radius, scaled(thickness, t)) : complex(1)
    const ofSlopes = scaled(times(rho, inverse(thickness)), rule.weights[q])
    const ofValues = scaled(times(rho, thickness), rule.weights[q])
    const ofAzimuth = scaled(times(inverse(rho), thickness), rule.weights[q] * azimuth ** 2)
    for (let a = 0, at = start; a < size; a++) {
      for (let b = 0; b < size; b++, at += 4) {
        to.stiffness[at + 2] += ofSlopes.re * slopes[a] * slopes[b] + ofAzimuth.re * values[a] * values[b]
        to.stiffness[at + 3] += ofSlopes.im * slopes[a] * slopes[b] + ofAzimuth.im * values[a] * values[b]
        to.mass[at + 2] += ofValues.re * values[a] * values[b]
        to.mass[at + 3] += ofValues.im * values[a] * values[b]
      }
    }
  })
}

/** A layer's cells, outward. `start` is the radius at which a radial one begins. */
export function stackSpans(cells: LayerCell[], start: number | null, azimuth: number): StackedSpan[] {
  const spans: { size: number; depth: number; stiffness: number[]; mass: number[] }[] = []
  let radius = start === null ? null : complex(start)
  let depth = 0
  for (const cell of cells) {
    if ((spans.at(-1)?.size ?? Infinity) - 1 + cell.degree > BLOCK_DEPTH)
      spans.push({ size: 1, depth, stiffness: [], mass: [] })
    const span = spans[spans.length - 1]
    addCell(cell, radius, azimuth, span.size - 1, span)
    span.size += cell.degree
    depth += cell.degree
    radius &&= plus(radius, cell.thickness)
  }
  return spans.map((span) => ({
    ...span,
    stiffness: Float64Array.from(span.stiffness),
    mass: Float64Array.from(span.mass),
  }))
}
