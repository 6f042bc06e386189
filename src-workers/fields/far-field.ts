import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { radians, vec } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import { gaussLegendre, type Quadrature } from '@workers/math/quadrature'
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

/** Gauss's rule of this many points integrates this many radians of phase to about 1e-11. */
const PANEL_POINTS = 16
const PANEL_PHASE = 22
/** Over a ground the far field falls to zero within a narrow angle of grazing, so the panels at each end are cut down. */
const END_CUTS = [1 / 64, 1 / 8]

/** A rule for ∫|F|² between two angles, where `size` is the wavenumber times the extent of the sources and their images. */
export function sectorRule(from: number, to: number, size: number): Quadrature {
  const count = 2 + Math.ceil(((to - from) * size) / PANEL_PHASE)
  const cuts = [...Array(count + 1).keys(), ...END_CUTS, ...END_CUTS.map((cut) => count - cut)].sort((a, b) => a - b)
  const panel = gaussLegendre(PANEL_POINTS)
  const step = (to - from) / count
  const widths = cuts.slice(1).map((cut, i) => step * (cut - cuts[i]))
  return {
    nodes: Float64Array.from(
      widths.flatMap((width, i) => Array.from(panel.nodes, (t) => from + step * cuts[i] + width * t)),
    ),
    weights: Float64Array.from(widths.flatMap((width) => Array.from(panel.weights, (weight) => width * weight))),
  }
}
