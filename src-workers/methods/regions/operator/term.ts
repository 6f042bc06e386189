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

/** A real diagonal, which stands `copies` times in a row. */
export class DiagonalTerm implements Term {
  readonly isComplex = false

  constructor(
    readonly coefficient: number,
    private readonly diagonal: Float64Array,
    private readonly copies = 1,
  ) {}

  addTo(re: Float64Array, im: Float64Array | null, size: number, factor: Complex): void {
    const { diagonal, copies } = this
    for (let i = 0; i < copies * diagonal.length; i++) {
      re[i * (size + 1)] += factor.re * diagonal[i % diagonal.length]
      if (im) im[i * (size + 1)] += factor.im * diagonal[i % diagonal.length]
    }
  }

  apply(u: ComplexVector, out: ComplexVector, { re, im }: Complex): void {
    const { diagonal, copies } = this
    const { re: uRe, im: uIm } = u
    const { re: outRe, im: outIm } = out
    for (let copy = 0, at = 0; copy < copies; copy++) {
      for (let i = 0; i < diagonal.length; i++, at++) {
        outRe[at] += diagonal[i] * (re * uRe[at] - im * uIm[at])
        outIm[at] += diagonal[i] * (re * uIm[at] + im * uRe[at])
      }
    }
  }
}

/** Joins each of the first `count` values to those that follow at steps of `count`, by real weights, and symmetrically. */
export function couplingTerm(coefficient: number, count: number, weights: Float64Array): Term {
  return {
    coefficient,
    isComplex: false,
    addTo(re, im, size, factor) {
      weights.forEach((weight, i) => {
        for (const at of [(i % count) * size + count + i, (count + i) * size + (i % count)]) {
          re[at] += factor.re * weight
          if (im) im[at] += factor.im * weight
        }
      })
    },
    apply(u, out, { re, im }) {
      const add = (row: number, column: number, weight: number): void => {
        out.re[row] += weight * (re * u.re[column] - im * u.im[column])
        out.im[row] += weight * (re * u.im[column] + im * u.re[column])
      }
      weights.forEach((weight, i) => {
        add(i % count, count + i, weight)
        add(count + i, i % count, weight)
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
