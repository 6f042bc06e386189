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
const LEAST_OBSTACLES = 8

/** I − GT among an array's strongest modes, factored. It is only approximate, so one serves every pass. */
export class ArrayInverse {
  private constructor(
    private readonly modes: StrongMode[],
    private readonly factors: LuFactors,
  ) {}

  static of(exchange: Exchange): ArrayInverse | null {
    const { obstacles, blocks, wavenumber } = exchange
    if (blocks.filter(({ isModal }) => isModal).length < LEAST_OBSTACLES) return null

    /** The T-matrix of an obstacle in the scene's frame, from the regular mode n to the outgoing mode m. */
    function transition(obstacle: number, m: number, n: number): Complex {
      const { scatterer, frame } = obstacles[obstacle]
      const matrix = scatterer.transitionMatrix(blocks[obstacle].highestMode)
      return times(
        entry(matrix, (scatterer.highestMode + m) * matrix.columns + (matrix.columns - 1) / 2 + n),
        expi((n - m) * frame.angle),
      )
    }
    const modes = strongModes(wavenumber, blocks, (obstacle, n, inverses) => {
      const { highestMode, isModal } = blocks[obstacle]
      if (!isModal) return 0
      return (
        modulus(inverses[highestMode + n]) *
        Math.max(...inverses.map((inverse, i) => modulus(transition(obstacle, i - highestMode, n)) * modulus(inverse)))
      )
    })
    if (modes.length === 0) return null

    const matrix = grafMatrix(wavenumber, blocks, modes)
    placesByCircle(modes, obstacles.length).forEach((places, obstacle) => {
      const block = complexMatrix(places.length, places.length)
      places.forEach((row, i) =>
        places.forEach((column, j) => {
          ;({ re: block.re[i * places.length + j], im: block.im[i * places.length + j] } = transition(
            obstacle,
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
  suits({ blocks }: Exchange): boolean {
    return this.modes.every(({ circle, m }) => 2 * Math.abs(m) < blocks[circle].modes)
  }

  apply({ blocks }: Exchange, vector: ComplexVector): ComplexVector {
    return solveAmong(
      this.factors,
      this.modes.map(({ circle, m }) => blocks[circle].first + blocks[circle].highestMode + m),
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
