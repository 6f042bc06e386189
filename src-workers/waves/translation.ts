import { groupBy } from '@shared/group-by'
import type { ComplexVector } from '@workers/math/complex'
import { grafCoefficients, load, unload } from './graf/coefficients'
import { grafKernel } from './graf/kernel'
import { pairFamilies } from './graf/pairs'
import { isInRange, plainTranslation } from './graf/plain-sums'
import { distantPairs, planeWaveTranslation } from './graf/plane-waves'
import { toeplitzTranslation } from './graf/toeplitz'
import type { ModalCircle } from './modal-circle'

export interface Translations {
  /** Adds to each circle's regular coefficients the outgoing waves of the circles coupled to it. */
  addTo(outgoing: ComplexVector[], regular: ComplexVector[]): void
}

/**
 * Graf's addition theorem among circles, for the scaled waves of outgoing.ts and regular.ts. `isCoupled` takes
 * indices. Each pair may err by `accuracy` times the outgoing coefficients, which makes large arrays much cheaper.
 */
export function translations(
  wavenumber: number,
  circles: ModalCircle[],
  isCoupled: (from: number, to: number) => boolean,
  accuracy = 1e-14,
): Translations {
  const coefficients = circles.map((circle) => grafCoefficients(wavenumber, circle))
  const families = pairFamilies(wavenumber, circles, isCoupled, accuracy)
  const distant = distantPairs(wavenumber, families, accuracy)
  const served = new Set(distant.families)
  const near = families
    .filter((family) => !served.has(family))
    .map((family) => ({ family, kernel: grafKernel(wavenumber, family.offset, family.orderA + family.orderB) }))
  const steps = [...groupBy(near, (one) => isInRange(one, coefficients))].map(([isPlain, own]) =>
    (isPlain ? plainTranslation : toeplitzTranslation)(coefficients, own),
  )
  if (served.size > 0) steps.push(planeWaveTranslation(wavenumber, coefficients, distant))
  return {
    addTo(outgoing, regular) {
      coefficients.forEach((own, i) => load(own, outgoing[i]))
      for (const translate of steps) translate()
      coefficients.forEach((own, i) => unload(own, regular[i]))
    },
  }
}
