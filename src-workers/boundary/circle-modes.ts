import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import type { CircleRule } from '@workers/grid/structured/circle-rule'
import { multiply } from '@workers/linalg/dense'
import { complexMatrix, realMatrix, type ComplexMatrix, type Matrix } from '@workers/linalg/matrix'
import type { Border } from '@workers/linalg/multifrontal'
import { complex, over, scaled, type Complex } from '@workers/math/complex'
import { lobattoBasis } from '@workers/math/lagrange'
import { gaussLegendre } from '@workers/math/quadrature'

// The boundary acts on real orthonormal modes: 1/√2π, then cos mθ/√π and sin mθ/√π for m = 1, 2, ….
// With Q their integrals against the nodal basis, and w = −Rσ Qᵀu the flux in each, the system is
//   A u + Q w = b,   Qᵀu + w/(Rσ) = 0,
// so the boundary's complex symbols σ touch only the small block of w.

export interface CircleModes {
  nodes: Int32Array
  /** Q, with a row for each of `nodes`. */
  projection: Matrix
}

export const circleModes = (grid: PatchGrid, highestMode: number): CircleModes =>
  projectOnto(grid, 2 * highestMode + 1, highestMode, writeModes)

/** For any modes with harmonics up to `highestMode`, whose weighted values at an angle `write` gives. */
export function projectOnto(
  { arcs, degree }: PatchGrid,
  modes: number,
  highestMode: number,
  write: typeof writeModes,
): CircleModes {
  const rowOf = new Map([...new Set(arcs.flatMap(({ nodes }) => nodes))].map((node, row) => [node, row]))
  const projection = realMatrix(rowOf.size, modes)
  for (const { nodes, start, sweep } of arcs) {
    // Exact to round-off, so that high modes do not alias onto low ones.
    const phase = (highestMode * sweep) / 4
    const rule = gaussLegendre(4 * Math.ceil((degree / 2 + phase + 5 * Math.cbrt(phase) + 4) / 4))
    const basis = realMatrix(rule.nodes.length, degree + 1)
    const waves = realMatrix(rule.nodes.length, modes)
    rule.nodes.forEach((t, point) => {
      lobattoBasis(degree).valuesAt(t, basis.re.subarray(point * (degree + 1)))
      write(start + sweep * t, sweep * rule.weights[point], waves.re.subarray(point * modes, (point + 1) * modes))
    })
    const { re } = multiply(basis, waves, { transposeA: true })
    nodes.forEach((node, i) => {
      const first = (rowOf.get(node) ?? 0) * modes
      for (let q = 0; q < modes; q++) projection.re[first + q] += re[i * modes + q]
    })
  }
  return { nodes: Int32Array.from(rowOf.keys()), projection }
}

/** By a quadrature rule whose points are the nodes. */
export function nodalCircleModes(nodes: Int32Array, { angles, weights }: CircleRule, highestMode: number): CircleModes {
  const modes = 2 * highestMode + 1
  const projection = realMatrix(nodes.length, modes)
  nodes.forEach((_, i) => writeModes(angles[i], weights[i], projection.re.subarray(i * modes, (i + 1) * modes)))
  return { nodes, projection }
}

/** The circle's unknowns and the fluxes, numbered from `firstFlux`. A node's row of Q w is multiplied by its scale. */
export function circleBorder(
  { projection }: CircleModes,
  onCircle: Int32Array,
  firstFlux: number,
  compliance: Complex[],
  rowScales?: Float64Array,
): Border {
  const { rows, columns } = projection
  const size = rows + columns
  const matrix = realMatrix(size, size)
  for (let i = 0; i < rows; i++) {
    const scale = rowScales?.[i] ?? 1
    for (let q = 0; q < columns; q++) {
      matrix.re[i * size + rows + q] = scale * projection.re[i * columns + q]
      matrix.re[(rows + q) * size + i] = projection.re[i * columns + q]
    }
  }
  const unknowns = Int32Array.from({ length: size }, (_, i) => (i < rows ? onCircle[i] : firstFlux + i - rows))
  const values = {
    re: Float64Array.from(compliance, ({ re }) => re),
    im: Float64Array.from(compliance, ({ im }) => im),
  }
  return { unknowns, matrix, diagonal: { unknowns: unknowns.slice(rows), values } }
}

function writeModes(angle: number, weight: number, out: Float64Array): void {
  const stepCos = Math.cos(angle)
  const stepSin = Math.sin(angle)
  let cos = weight / Math.sqrt(Math.PI)
  let sin = 0
  out[0] = cos / Math.SQRT2
  for (let q = 1; q < out.length; q += 2) {
    out[q] = cos * stepCos - sin * stepSin
    out[q + 1] = sin = sin * stepCos + cos * stepSin
    cos = out[q]
  }
}

/** 1/(Rσ) for each real mode. */
export function compliances(symbols: Complex[], radius: number): Complex[] {
  return Array.from({ length: 2 * symbols.length - 1 }, (_, q) =>
    over(complex(1), scaled(symbols[(q + 1) >> 1], radius)),
  )
}

/** From the fluxes w, a column for each wave, the coefficients of exp(imθ) on the circle for m = −highestMode … highestMode. */
export function fourierCoefficients(fluxes: ComplexMatrix, compliance: Complex[]): ComplexMatrix {
  const { rows, columns, re, im } = fluxes
  const highestMode = (rows - 1) / 2
  const result = complexMatrix(rows, columns)
  for (let m = -highestMode; m <= highestMode; m++) {
    const q = Math.max(0, 2 * Math.abs(m) - 1)
    const factor = scaled(compliance[q], -1 / Math.sqrt((m === 0 ? 2 : 4) * Math.PI))
    for (let c = 0; c < columns; c++) {
      // The cosine's part, minus i sign(m) times the sine's.
      const sumRe = re[q * columns + c] + Math.sign(m) * im[(q + 1) * columns + c]
      const sumIm = im[q * columns + c] - Math.sign(m) * re[(q + 1) * columns + c]
      result.re[(m + highestMode) * columns + c] = factor.re * sumRe - factor.im * sumIm
      result.im[(m + highestMode) * columns + c] = factor.re * sumIm + factor.im * sumRe
    }
  }
  return result
}

/** The same from the real modes Qᵀu themselves, which are the fluxes where every compliance is −1. */
export const complexModes = (real: ComplexMatrix): ComplexMatrix =>
  fourierCoefficients(real, Array(real.rows).fill(complex(-1)))
