import type { ComplexVector } from '@workers/math/complex'
import { pairFamilies } from './graf/pairs'
import { distantPairs, planeWaveExchange } from './graf/plane-waves'
import { createPort, load, unload } from './graf/coefficients'
import { toeplitzExchange } from './graf/toeplitz'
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
  const ports = circles.map((circle) => createPort(wavenumber, circle))
  const families = pairFamilies(wavenumber, circles, isCoupled, accuracy)
  const distant = distantPairs(wavenumber, families, accuracy)
  const served = new Set(distant.families)
  const near = families.filter((family) => !served.has(family))
  const exchanges = [toeplitzExchange(wavenumber, ports, near)]
  if (served.size > 0) exchanges.push(planeWaveExchange(wavenumber, ports, distant))
  return {
    addTo(outgoing, regular) {
      ports.forEach((port, i) => load(port, outgoing[i]))
      for (const exchange of exchanges) exchange()
      ports.forEach((port, i) => unload(port, regular[i]))
    },
  }
}
