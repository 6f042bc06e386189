import { multiply, type LuFactors } from '@workers/linalg/dense'
import { asComplex, complexMatrix, copyColumns, type ComplexMatrix } from '@workers/linalg/matrix'
import { entry, expi, modulus, times, type Complex, type ComplexVector } from '@workers/math/complex'
import {
  factorFeedback,
  grafMatrix,
  placesByCircle,
  solveAmong,
  strongModes,
  type StrongMode,
} from '@workers/waves/graf/strong-modes'
import type { Exchange } from './exchange'

/** Fewer obstacles settle quickly unaided. */
const LEAST_SITES = 8

/** I − GT among an array's strongest modes, factored. It is only approximate, so one serves every pass. */
export class ArrayInverse {
  private constructor(
    private readonly modes: StrongMode[],
    private readonly factors: LuFactors,
  ) {}

  static of(exchange: Exchange): ArrayInverse | null {
    const { sites, ports, wavenumber } = exchange
    if (ports.filter(({ isModal }) => isModal).length < LEAST_SITES) return null

    /** The T-matrix of a site in the scene's frame, from the regular mode n to the outgoing mode m. */
    function transition(site: number, m: number, n: number): Complex {
      const { scatterer, frame } = sites[site]
      const matrix = scatterer.transitionMatrix(ports[site].order)
      return times(
        entry(matrix, (scatterer.order + m) * matrix.columns + (matrix.columns - 1) / 2 + n),
        expi((n - m) * frame.angle),
      )
    }
    const modes = strongModes(wavenumber, ports, (site, n, inverses) => {
      const { order, isModal } = ports[site]
      if (!isModal) return 0
      return (
        modulus(inverses[order + n]) *
        Math.max(...inverses.map((inverse, i) => modulus(transition(site, i - order, n)) * modulus(inverse)))
      )
    })
    if (modes.length === 0) return null

    const matrix = grafMatrix(wavenumber, ports, modes)
    placesByCircle(modes, sites.length).forEach((places, site) => {
      const block = complexMatrix(places.length, places.length)
      places.forEach((row, i) =>
        places.forEach((column, j) => {
          ;({ re: block.re[i * places.length + j], im: block.im[i * places.length + j] } = transition(
            site,
            modes[row].m,
            modes[column].m,
          ))
        }),
      )
      if (places.length > 0) multiplyColumns(matrix, places[0], block)
    })
    return new ArrayInverse(modes, factorFeedback(matrix))
  }

  /** For another pass over the same layout: whether it has all these modes. */
  suits({ ports }: Exchange): boolean {
    return this.modes.every(({ circle, m }) => 2 * Math.abs(m) < ports[circle].modes)
  }

  apply({ ports }: Exchange, vector: ComplexVector): ComplexVector {
    return solveAmong(
      this.factors,
      this.modes.map(({ circle, m }) => ports[circle].first + ports[circle].order + m),
      vector,
    )
  }
}

/** Multiplies a run of a matrix's columns, from `first` on, by a square block. */
function multiplyColumns(matrix: ComplexMatrix, first: number, block: ComplexMatrix): void {
  const run = complexMatrix(matrix.rows, block.rows)
  copyColumns(matrix, first, run, 0, block.rows)
  copyColumns(asComplex(multiply(run, block)), 0, matrix, first, block.rows)
}
