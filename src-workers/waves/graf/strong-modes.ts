import { subtract } from '@shared/geometry/vec'
import { luFactor, luSolve, type LuFactors } from '@workers/linalg/dense'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { radixPower, type WideComplexVector } from '@workers/math/bessel'
import { entry, scaled, type Complex, type ComplexVector } from '@workers/math/complex'
import { inverseHankel, type ModalCircle } from '@workers/waves/modal-circle'
import { pick } from '@workers/linalg/vectors'
import { grafKernel } from './kernel'

// Waves that bounce through an array cost GMRES hundreds of iterations, yet few modes carry them.
// Solving for those modes directly leaves it the short-range remainder.

/** Strengths are moduli of the plain T-matrix, from 0 to 1. Weaker modes than this are not worth a place. */
const WEAK = 0.003
/** Leaving out a stronger mode than this would make the rest useless. */
const STRONG = 0.1
const MOST_WEAK_MODES = 2000
const MOST_STRONG_MODES = 4000
const MOST_MODES_PER_CIRCLE = 24

export interface StrongMode {
  circle: number
  m: number
  /** 1/H_m(kR). */
  inverse: Complex
}

/** The modes to solve for directly, by circle and then by m; none if they are too many. */
export function strongModes(
  wavenumber: number,
  circles: ModalCircle[],
  strengthOf: (circle: number, m: number, inverses: Complex[]) => number,
): StrongMode[] {
  const modes = circles.flatMap(({ highestMode, radius }, circle) => {
    const wide = inverseHankel(highestMode, wavenumber * radius)
    const inverses = Array.from(wide.exponent, (exponent, i) => scaled(entry(wide, i), radixPower(exponent)))
    return inverses.map((inverse, i) => ({
      circle,
      m: i - highestMode,
      inverse,
      strength: strengthOf(circle, i - highestMode, inverses),
    }))
  })
  const ranked = modes.filter(({ strength }) => strength > WEAK).sort((a, b) => b.strength - a.strength)
  const strong = ranked.filter(({ strength }) => strength > STRONG).length
  const room = MOST_MODES_PER_CIRCLE * circles.length
  if (strong > Math.min(MOST_STRONG_MODES, room)) return []
  return ranked
    .slice(0, Math.max(strong, Math.min(MOST_WEAK_MODES, room)))
    .sort((a, b) => a.circle - b.circle || a.m - b.m)
}

/** The places in `modes` that belong to each circle. */
export function placesByCircle(modes: StrongMode[], circles: number): number[][] {
  const places = Array.from({ length: circles }, (): number[] => [])
  modes.forEach(({ circle }, place) => places[circle].push(place))
  return places
}

/** Graf's theorem among the modes: from scaled outgoing coefficients, a column each, to scaled regular ones. */
export function grafMatrix(wavenumber: number, circles: ModalCircle[], modes: StrongMode[]): ComplexMatrix {
  const matrix = complexMatrix(modes.length, modes.length)
  const reach = 2 * Math.max(...modes.map(({ m }) => Math.abs(m)))
  function fill(rows: number[], columns: number[], kernel: WideComplexVector, isReversed: boolean): void {
    for (const row of rows) {
      for (const column of columns) {
        const to = modes[row].inverse
        const from = modes[column].inverse
        const shift = modes[column].m - modes[row].m
        // The opposite offset changes the sign of the odd terms.
        const scale = (isReversed && shift & 1 ? -1 : 1) * radixPower(kernel.exponent[reach + shift])
        const re = scale * (to.re * from.re - to.im * from.im)
        const im = scale * (to.re * from.im + to.im * from.re)
        matrix.re[row * modes.length + column] = re * kernel.re[reach + shift] - im * kernel.im[reach + shift]
        matrix.im[row * modes.length + column] = re * kernel.im[reach + shift] + im * kernel.re[reach + shift]
      }
    }
  }
  const places = placesByCircle(modes, circles.length)
  places.forEach((rows, to) => {
    for (let from = 0; from < to; from++) {
      if (rows.length * places[from].length === 0) continue
      const kernel = grafKernel(wavenumber, subtract(circles[to].centre, circles[from].centre), reach)
      fill(rows, places[from], kernel, false)
      fill(places[from], rows, kernel, true)
    }
  })
  return matrix
}

/** Factors I − M, and spoils M. */
export function factorFeedback(matrix: ComplexMatrix): LuFactors {
  for (let i = 0; i < matrix.re.length; i++) {
    matrix.re[i] = -matrix.re[i]
    matrix.im[i] = -matrix.im[i]
  }
  for (let i = 0; i < matrix.rows; i++) matrix.re[i * (matrix.rows + 1)] += 1
  return luFactor(matrix)
}

/** A copy of a vector whose entries at `indices` have been solved for; the rest pass unchanged. */
export function solveAmong(factors: LuFactors, indices: number[], { re, im }: ComplexVector): ComplexVector {
  const solved = luSolve(factors, { rows: indices.length, columns: 1, ...pick({ re, im }, indices) })
  const result = { re: re.slice(), im: im.slice() }
  indices.forEach((index, i) => {
    result.re[index] = solved.re[i]
    result.im[index] = solved.im?.[i] ?? 0
  })
  return result
}
