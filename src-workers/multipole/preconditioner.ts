import { subtract } from '../../src-shared/geometry/vec'
import { luFactor, luSolve } from '../linalg/dense'
import type { Matrix } from '../linalg/matrix'
import { radixPower } from '../math/bessel'
import { complexVector, entry, modulus, scaled, times, type Complex, type ComplexVector } from '../math/complex'
import { grafKernel } from '../waves/graf/kernel'
import { inverseHankel, modeCount, type ModalCircle } from '../waves/modal-circle'

// Waves that bounce through an array cost GMRES hundreds of iterations, yet few modes carry them.
// Solving for those modes directly leaves it the short-range remainder.

const MOST_MODES = 2000
const MOST_MODES_PER_CIRCLE = 16
/** Strengths are moduli of the T-matrix, from 0 to 1. Weaker modes than this are not worth a place. */
const WEAK = 0.003
/** Leaving out a stronger mode than this would make the rest useless. */
const STRONG = 0.1

interface Mode {
  /** Among all unknowns. */
  index: number
  circle: number
  m: number
  strength: number
  /** 1/H_m(kR). */
  inverse: Complex
  /** The reflection coefficient over H_m(kR). */
  answer: Complex
}

/** An approximate inverse of I − RT (see system.ts), exact among the modes that scatter most. */
export function strongModeInverse(
  wavenumber: number,
  circles: ModalCircle[],
  reflections: ComplexVector,
): (vector: ComplexVector) => ComplexVector {
  const modes = strongModes(wavenumber, circles, reflections)
  if (circles.length < 2 || modes.length === 0) return (vector) => vector
  const factors = luFactor(couplingMatrix(wavenumber, circles, modes))
  return ({ re, im }) => {
    const gather = (part: Float64Array): Float64Array => Float64Array.from(modes, ({ index }) => part[index])
    const solved = luSolve(factors, { rows: modes.length, columns: 1, re: gather(re), im: gather(im) })
    const result = { re: re.slice(), im: im.slice() }
    modes.forEach(({ index }, i) => {
      result.re[index] = solved.re[i]
      result.im[index] = solved.im?.[i] ?? 0
    })
    return result
  }
}

function strongModes(wavenumber: number, circles: ModalCircle[], reflections: ComplexVector): Mode[] {
  const modes: Mode[] = []
  let index = 0
  circles.forEach(({ order, radius }, circle) => {
    const inverses = inverseHankel(order, wavenumber * radius)
    for (let i = 0; i < modeCount({ order }); i++, index++) {
      const inverse = scaled(entry(inverses, i), radixPower(inverses.exponent[i]))
      const answer = times(entry(reflections, index), inverse)
      const strength = modulus(answer) * modulus(inverse)
      if (strength > WEAK) modes.push({ index, circle, m: i - order, strength, inverse, answer })
    }
  })
  modes.sort((a, b) => b.strength - a.strength)
  const leftOut = modes.splice(Math.min(MOST_MODES, MOST_MODES_PER_CIRCLE * circles.length))
  return leftOut.some(({ strength }) => strength > STRONG) ? [] : modes
}

function couplingMatrix(wavenumber: number, circles: ModalCircle[], modes: Mode[]): Matrix {
  const size = modes.length
  const { re, im } = complexVector(size * size)
  const places: number[][] = circles.map(() => [])
  modes.forEach(({ circle }, place) => {
    places[circle].push(place)
    re[place * size + place] = 1
  })
  const reach = 2 * Math.max(...modes.map(({ m }) => Math.abs(m)))
  places.forEach((rows, to) =>
    places.forEach((columns, from) => {
      if (from === to || rows.length * columns.length === 0) return
      const kernel = grafKernel(wavenumber, subtract(circles[to].centre, circles[from].centre), reach)
      for (const row of rows) {
        for (const column of columns) {
          const q = reach + modes[column].m - modes[row].m
          const value = times(times(modes[row].answer, entry(kernel, q)), modes[column].inverse)
          re[row * size + column] = -value.re * radixPower(kernel.exponent[q])
          im[row * size + column] = -value.im * radixPower(kernel.exponent[q])
        }
      }
    }),
  )
  return { rows: size, columns: size, re, im }
}
