import { sameFrame } from '@workers/scatterer/frame'
import { Exchange } from './exchange'
import type { PlacedScatterer } from './placed-scatterer'
import { ArrayInverse } from './preconditioner'

export interface Coupling {
  exchange: Exchange
  inverse: ArrayInverse | null
}

/** One for each pass of a solve. */
const KEPT_COUPLINGS = 4

/** Keeps the couplings of the last layout, which a new direction of the wave leaves as they are. */
export class CouplingCache {
  private couplings: Coupling[] = []

  couplingOf(obstacles: PlacedScatterer[], wavenumber: number, accuracy: number): Coupling {
    const standAlike = ({ exchange }: Coupling): boolean =>
      exchange.wavenumber === wavenumber &&
      exchange.obstacles.length === obstacles.length &&
      exchange.obstacles.every(
        ({ scatterer, frame }, i) =>
          scatterer.preconditionerKey === obstacles[i].scatterer.preconditionerKey &&
          sameFrame(frame, obstacles[i].frame),
      )
    const isSame = ({ exchange }: Coupling): boolean =>
      exchange.accuracy === accuracy &&
      exchange.obstacles.every(({ scatterer }, i) => scatterer === obstacles[i].scatterer)
    this.couplings = this.couplings.filter(standAlike).slice(-KEPT_COUPLINGS)
    const known = this.couplings.find(isSame)
    if (known) return known
    const exchange = new Exchange(obstacles, wavenumber, accuracy)
    const inverse =
      this.couplings.find((earlier) => earlier.inverse?.suits(exchange))?.inverse ?? ArrayInverse.of(exchange)
    this.couplings.push({ exchange, inverse })
    return { exchange, inverse }
  }
}
