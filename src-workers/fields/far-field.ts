import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { radians, vec } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { OutlinedBody } from './outlined-body'

/** The diagonal of the box around all bodies. */
export function extentOf(bodies: OutlinedBody[]): number {
  const corners = bodies.flatMap(({ bounds }) => [vec(bounds.left, bounds.bottom), vec(bounds.right, bounds.top)])
  return bodies.length === 0 ? 0 : diagonalOf(boundsOf(corners))
}

/** More equal steps than |F|² has harmonics, so that sums over them are integrals. */
export function quadratureAngles(bodies: OutlinedBody[], wavenumber: number): number {
  const size = wavenumber * extentOf(bodies)
  return Math.ceil(size + 12 * Math.cbrt(size)) + 32
}

export function farFieldAt(field: ScatteredField, angles: number[]): FarField {
  const { re, im } = field.farField(new Float64Array(angles.map(radians)))
  return { angles, re: angles.map((_, i) => re[i]), im: angles.map((_, i) => im[i]) }
}

export const evenAngles = (count: number): number[] =>
  Array<number>(count)
    .fill(0)
    .map((_, i) => (360 * i) / count)

/** ∫|F|² dθ, from F at even angles. */
export function scatteringCrossSection({ re, im }: Omit<FarField, 'angles'>): number {
  return (2 * Math.PI * re.reduce((sum, value, i) => sum + value ** 2 + im[i] ** 2, 0)) / re.length
}

/** F at enough even angles to integrate over. */
export const integrableFarField = (field: ScatteredField, bodies: OutlinedBody[], wavenumber: number): FarField =>
  farFieldAt(field, evenAngles(quadratureAngles(bodies, wavenumber)))
