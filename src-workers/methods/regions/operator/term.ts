import type { Complex, ComplexVector } from '@workers/math/complex'

/** A square matrix that does not depend on the frequency, on the values of one block. */
export interface Term {
  /** Which of the operator's coefficients multiplies it. */
  coefficient: number
  isComplex: boolean
  /** Adds `factor` times it to a matrix of `size` columns. `im` is null only if that product is real. */
  addTo(re: Float64Array, im: Float64Array | null, size: number, factor: Complex): void
  /** Adds `factor` times its product with u to `out`. */
  apply(u: ComplexVector, out: ComplexVector, factor: Complex): void
}

/** A part of the operator Σ fⱼ(k)Aⱼ: a patch, a stretch of wall, or a piece of the boundary. */
export interface Block {
  /** The values that its rows and columns stand for: see Numbering. One may stand more than once. */
  values: Int32Array
  x: number
  y: number
  terms: Term[]
}

export type EntryVisitor = (row: number, column: number, re: number, im: number) => void

/** A term with few entries, which `forEntries` lists. */
export function sparseTerm(coefficient: number, isComplex: boolean, forEntries: (visit: EntryVisitor) => void): Term {
  return {
    coefficient,
    isComplex,
    addTo(re, im, size, factor) {
      forEntries((row, column, a, b) => {
        re[row * size + column] += factor.re * a - factor.im * b
        if (im) im[row * size + column] += factor.re * b + factor.im * a
      })
    },
    apply(u, out, factor) {
      forEntries((row, column, a, b) => {
        const c = factor.re * a - factor.im * b
        const d = factor.re * b + factor.im * a
        out.re[row] += c * u.re[column] - d * u.im[column]
        out.im[row] += c * u.im[column] + d * u.re[column]
      })
    },
  }
}

/** c cᴴ, for a vector c. */
export function rankOneTerm(coefficient: number, c: ComplexVector): Term {
  const count = c.re.length
  return {
    coefficient,
    isComplex: c.im.some((part) => part !== 0),
    addTo(re, im, size, factor) {
      for (let row = 0; row < count; row++) {
        const a = factor.re * c.re[row] - factor.im * c.im[row]
        const b = factor.re * c.im[row] + factor.im * c.re[row]
        for (let j = 0; j < count; j++) re[row * size + j] += a * c.re[j] + b * c.im[j]
        for (let j = 0; im && j < count; j++) im[row * size + j] += b * c.re[j] - a * c.im[j]
      }
    },
    apply(u, out, factor) {
      const { re, im } = innerProduct(c, u)
      const a = factor.re * re - factor.im * im
      const b = factor.re * im + factor.im * re
      for (let row = 0; row < count; row++) {
        out.re[row] += a * c.re[row] - b * c.im[row]
        out.im[row] += a * c.im[row] + b * c.re[row]
      }
    },
  }
}

/** aᴴb, over the length of a. */
export function innerProduct(a: ComplexVector, b: ComplexVector): Complex {
  let re = 0
  let im = 0
  for (let i = 0; i < a.re.length; i++) {
    re += a.re[i] * b.re[i] + a.im[i] * b.im[i]
    im += a.re[i] * b.im[i] - a.im[i] * b.re[i]
  }
  return { re, im }
}
