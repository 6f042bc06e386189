import { boundsOf } from '@shared/geometry/bounds'
import { flatten, type Outline } from '@shared/geometry/outline'
import { polygonContains } from '@shared/geometry/polygon'
import { vec } from '@shared/geometry/vec'
import type { FluidMatter } from '@shared/model/surfaces'
import { minus, modulus, over, squared, squareRoot, times } from '@workers/math/complex'
import { gradingOf, type Medium } from '@workers/methods/regions/operator/media'
import type { Physics } from '@workers/methods/regions/system'
import type { PartIndex } from '@shared/model/painting/layers'

/** Rayleigh's wave is at most this much slower than the shear wave, where Poisson's ratio is not negative. */
const RAYLEIGH = 1.15
/** Scholte's wave on a wetted solid is slower than any wave of either side, by about this much at most. */
export const SCHOLTE = 1.2
/** A graded part is sampled at this many points each way. */
const SAMPLES = 24

/** The greatest wavenumber in a uniform medium, where the surrounding fluid's is k. */
export const wavenumberIn = (medium: Medium, k: number): number =>
  medium.type === 'solid'
    ? RAYLEIGH * k * Math.sqrt(medium.density / modulus(medium.shearModulus))
    : k * Math.sqrt(modulus(medium.density) * modulus(medium.compressibility))

/** Whether a wave dies within a fraction of its wavelength, so that only a skin of the medium needs small cells. */
export function isOpaque(medium: Medium): boolean {
  if (medium.type === 'solid' || medium.grading) return false
  const { re, im } = squareRoot(times(medium.density, medium.compressibility))
  return Math.abs(im) > 0.6 * re
}

/** Between densities of opposite signs, as on a metal, a wave is bound with κ² = (ρ₂²k₁² − ρ₁²k₂²)/(ρ₂² − ρ₁²). */
export function plasmonWavenumber(first: FluidMatter, second: FluidMatter, k: number): number {
  if (over(first.density, second.density).re >= 0) return 0
  const cross = minus(times(second.density, first.compressibility), times(first.density, second.compressibility))
  const square = over(
    times(times(first.density, second.density), cross),
    minus(squared(second.density), squared(first.density)),
  )
  return k * Math.sqrt(modulus(square))
}

/** How a part's grading changes it: the most that it slows a wave, and its greatest departure from 1. */
export function gradedRange(
  physics: Physics,
  index: PartIndex,
  outline: Outline,
): { slowing: number; departure: number } | null {
  const grading = gradingOf(physics, { ...index, shift: 0 })
  if (!grading) return null
  const polygon = flatten(outline, 1e-3 * outline.size)
  const { left, right, bottom, top } = boundsOf(polygon)
  const lattice = Array.from({ length: SAMPLES ** 2 }, (_, i) =>
    vec(
      left + ((right - left) * (i % SAMPLES)) / SAMPLES,
      bottom + ((top - bottom) * Math.floor(i / SAMPLES)) / SAMPLES,
    ),
  )
  const samples = [...polygon, ...lattice.filter((point) => polygonContains(polygon, point))]
    .map(grading)
    .filter(({ density, speed }) => density > 0 && speed > 0)
  return {
    slowing: samples.reduce((most, { speed }) => Math.max(most, 1 / speed), 0),
    departure: samples.reduce(
      (most, { density, speed }) => Math.max(most, Math.abs(density - 1) + Math.abs(1 / speed - 1)),
      0,
    ),
  }
}
