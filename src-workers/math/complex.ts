export interface Complex {
  readonly re: number
  readonly im: number
}

/** Complex numbers in two planes, which is how the dense kernels want them. */
export interface ComplexVector {
  re: Float64Array
  im: Float64Array
}

export const complex = (re: number, im = 0): Complex => ({ re, im })
export const expi = (angle: number): Complex => complex(Math.cos(angle), Math.sin(angle))
export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im)
export const minus = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im)
export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)
export const scaled = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor)
export const modulus = (a: Complex): number => Math.hypot(a.re, a.im)

/** a/b, scaled first so that |b|² cannot overflow. */
export function over(a: Complex, b: Complex): Complex {
  const size = Math.max(Math.abs(b.re), Math.abs(b.im))
  const re = b.re / size
  const im = b.im / size
  const square = (re * re + im * im) * size
  return complex((a.re * re + a.im * im) / square, (a.im * re - a.re * im) / square)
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
