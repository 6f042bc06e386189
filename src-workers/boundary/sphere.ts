import type { BoundaryChoice } from '@shared/document/schema'
import { complex, minus, modulus, scaled, type Complex } from '@workers/math/complex'
import { sphericalHankelRatios } from '@workers/math/spherical'
import type { AbsorbingBoundary } from './absorbing-boundary'
import { fewestTerms } from './choose'
import { karpAsymptotic } from './karp-asymptotic'

/**
 * Wilcox's expansion, u = exp(ikr)/kr Σ F_l/(kr)^l for l < terms, on the spherical harmonics of degree n. Its
 * recurrence is that of Karp's single expansion at m = n + ½, where the series ends: it is exact for n < terms.
 */
export function wilcox(wavenumber: number, radius: number, terms: number, n: number): Complex {
  return minus(karpAsymptotic(wavenumber, radius, terms, (n + 0.5) ** 2), complex(0.5 / radius))
}

/** As `chooseBoundary`, on a sphere; its symbols are for the degrees 0, 1, 2, …, and reach past `azimuth`. */
export function chooseSphereBoundary(
  choice: BoundaryChoice,
  wavenumber: number,
  radius: number,
  accuracy: number,
  azimuth: number,
  highest = Infinity,
): AbsorbingBoundary {
  const decay = degreeDecay(wavenumber, radius, accuracy ** 0.75, azimuth + 2).slice(0, Math.max(azimuth, highest) + 1)
  const exact = sphericalHankelRatios(decay.length - 1, wavenumber * radius).map((ratio, n) =>
    minus(complex(n / radius), scaled(ratio, wavenumber)),
  )
  const symbolOf = (terms: number, n: number): Complex => wilcox(wavenumber, radius, terms, n)
  const terms =
    choice.type === 'wilcox'
      ? choice.terms
      : choice.type === 'auto' && fewestTerms(symbolOf, exact, decay, wavenumber, accuracy)
  return terms
    ? { report: { type: 'wilcox', terms }, symbols: exact.map((_, n) => symbolOf(terms, n)) }
    : { report: { type: 'dtn' }, symbols: exact }
}

/** As `modeDecay`, from the unit sphere to this one. */
function degreeDecay(wavenumber: number, radius: number, negligible: number, least: number): number[] {
  for (let highestMode = least + Math.ceil(1.3 * wavenumber) + 40; ; highestMode *= 2) {
    const [near, far] = [1, radius].map((r) => sphericalHankelRatios(highestMode, wavenumber * r))
    const decay = [1]
    for (let n = 0; n < highestMode; n++) decay.push((decay[n] * modulus(far[n])) / modulus(near[n]))
    const last = decay.findIndex((fall, n) => n >= least && !(fall > negligible))
    if (last >= 0) return decay.slice(0, last + 1)
  }
}
