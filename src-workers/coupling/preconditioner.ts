import { multiply, multiplyVector, type LuFactors } from '@workers/linalg/dense'
import { asComplex, complexMatrix, copyColumns, type ComplexMatrix } from '@workers/linalg/matrix'
import {
  accumulate,
  complexVector,
  entry,
  expi,
  modulus,
  section,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { turnedModes } from '@workers/scatterer/frame'
import {
  factorFeedback,
  grafMatrix,
  placesByCircle,
  solveAmong,
  strongModes,
  type StrongMode,
} from '@workers/waves/graf/strong-modes'
import type { Exchange, UnknownBlock } from './exchange'

/** Fewer obstacles settle quickly unaided. */
const LEAST_OBSTACLES = 8

/**
 * A near neighbour drives modes that hardly radiate, so an obstacle with one keeps those up to this, as if they were
 * this strong. On tight arrays of square and round rods, five modes left 16 to 18 iterations and nine left 12 or 13.
 */
const NEAR_MODES = 9
const NEAR_STRENGTH = 0.1

const isIncluded = ({ isModal, modes, entries }: UnknownBlock): boolean => isModal || (modes > 0 && entries > 0)

/**
 * I − GT among an array's strongest modes, factored. It is only approximate, so one serves every pass. It lets near
 * pairs meet through those modes too, which is roughly right even where their circles overlap.
 */
export class ArrayInverse {
  private constructor(
    private readonly modes: StrongMode[],
    private readonly factors: LuFactors,
    /** G itself, kept only where some obstacles exchange wall data. */
    private readonly graf: ComplexMatrix | null,
  ) {}

  static of(exchange: Exchange): ArrayInverse | null {
    const { obstacles, blocks, wavenumber } = exchange
    if (blocks.filter(isIncluded).length < LEAST_OBSTACLES) return null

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
      const { highestMode, entries } = blocks[obstacle]
      if (!isIncluded(blocks[obstacle])) return 0
      const alone =
        modulus(inverses[highestMode + n]) *
        Math.max(...inverses.map((inverse, i) => modulus(transition(obstacle, i - highestMode, n)) * modulus(inverse)))
      return entries > 0 && Math.abs(n) <= NEAR_MODES ? Math.max(alone, NEAR_STRENGTH / (1 + Math.abs(n))) : alone
    })
    if (modes.length === 0) return null

    const matrix = grafMatrix(wavenumber, blocks, modes)
    const graf = blocks.some(({ entries }) => entries > 0)
      ? { ...matrix, re: matrix.re.slice(), im: matrix.im.slice() }
      : null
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
    return new ArrayInverse(modes, factorFeedback(matrix), graf)
  }

  /** For another pass over the same layout: whether it has all these modes. */
  suits({ blocks }: Exchange): boolean {
    return this.modes.every(({ circle, m }) => 2 * Math.abs(m) < blocks[circle].modes)
  }

  apply(exchange: Exchange, vector: ComplexVector): ComplexVector {
    const { blocks } = exchange
    const indices = this.modes.map(({ circle, m }) => blocks[circle].first + blocks[circle].highestMode + m)
    return solveAmong(
      this.factors,
      indices,
      this.graf ? this.withWallData(exchange, this.graf, indices, vector) : vector,
    )
  }

  /** Scatters the vector's wall data once, and adds the strong modes that this sends to every obstacle. */
  private withWallData(
    exchange: Exchange,
    graf: ComplexMatrix,
    indices: number[],
    vector: ComplexVector,
  ): ComplexVector {
    const { blocks, obstacles } = exchange
    const outgoing = blocks.map(({ first, modes, entries, unit }, i) => {
      if (entries === 0) return null
      const data = accumulate(complexVector(entries), section(vector, first + modes, entries), unit)
      const { scatterer, frame } = obstacles[i]
      return turnedModes(scatterer.radiate({ ...data, rows: entries, columns: 1 }), frame.angle)
    })
    const strong = complexVector(indices.length)
    this.modes.forEach(({ circle, m }, i) => {
      const at = obstacles[circle].scatterer.highestMode + m
      strong.re[i] = outgoing[circle]?.re[at] ?? 0
      strong.im[i] = outgoing[circle]?.im[at] ?? 0
    })
    multiplyVector(graf, strong, strong)
    const sum = { re: vector.re.slice(), im: vector.im.slice() }
    indices.forEach((index, i) => {
      sum.re[index] += strong.re[i]
      sum.im[index] += strong.im[i]
    })
    return sum
  }
}

/** Multiplies a run of a matrix's columns, from `first` on, by a square block. */
function multiplyColumns(matrix: ComplexMatrix, first: number, block: ComplexMatrix): void {
  const run = complexMatrix(matrix.rows, block.rows)
  copyColumns(matrix, first, run, 0, block.rows)
  copyColumns(asComplex(multiply(run, block)), 0, matrix, first, block.rows)
}
