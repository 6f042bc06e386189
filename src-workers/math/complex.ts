import { complex, type Complex } from '@shared/complex'

export * from '@shared/complex'

/** Complex numbers in two planes, which is how the dense kernels want them. */
export interface ComplexVector {
  re: Float64Array
  im: Float64Array
}

export const complexVector = (length: number): ComplexVector => ({
  re: new Float64Array(length),
  im: new Float64Array(length),
})

export const entry = (vector: ComplexVector, i: number): Complex => complex(vector.re[i], vector.im[i])

/** A view of part of a vector; writing to it writes to the whole. */
export const section = (vector: ComplexVector, from: number, length: number): ComplexVector => ({
  re: vector.re.subarray(from, from + length),
  im: vector.im.subarray(from, from + length),
})

/** Adds `factor` times `term` to the start of `sum`, and returns `sum`. */
export function accumulate<Sum extends ComplexVector>(sum: Sum, term: ComplexVector, factor = 1): Sum {
  for (let i = 0; i < term.re.length; i++) {
    sum.re[i] += factor * term.re[i]
    sum.im[i] += factor * term.im[i]
  }
  return sum
}

/** The Euclidean norm. */
export const sizeOf = ({ re, im }: ComplexVector): number =>
  Math.sqrt(re.reduce((sum, value, i) => sum + value ** 2 + im[i] ** 2, 0))

export const multiplied = ({ re, im }: ComplexVector, factor: Complex): ComplexVector => ({
  re: re.map((value, i) => value * factor.re - im[i] * factor.im),
  im: re.map((value, i) => value * factor.im + im[i] * factor.re),
})
