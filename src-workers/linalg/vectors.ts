import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { kernels } from './kernels/instance'
import { allocate, doubles, viewAt, withScratch } from './kernels/scratch'

/** aᵀb, or aᴴb, over the length of a. */
export function dotProduct(a: ComplexVector, b: ComplexVector, conjugates = false): Complex {
  const { re: aRe, im: aIm } = a
  const { re: bRe, im: bIm } = b
  let reRe = 0
  let imIm = 0
  let reIm = 0
  let imRe = 0
  for (let i = 0; i < aRe.length; i++) {
    reRe += aRe[i] * bRe[i]
    imIm += aIm[i] * bIm[i]
    reIm += aRe[i] * bIm[i]
    imRe += aIm[i] * bRe[i]
  }
  return conjugates ? { re: reRe + imIm, im: reIm - imRe } : { re: reRe - imIm, im: reIm + imRe }
}

export const lengthOf = (vector: ComplexVector): number => Math.sqrt(dotProduct(vector, vector, true).re)

/** Clears a vector in place. */
export const zeroed = ({ re, im }: ComplexVector): ComplexVector => ({ re: re.fill(0), im: im.fill(0) })

/** Adds (re + i·im) times the start of `term` to the whole of `sum`. */
export function addMultiple(sum: ComplexVector, term: ComplexVector, re: number, im: number): void {
  const { re: sumRe, im: sumIm } = sum
  const { re: termRe, im: termIm } = term
  for (let i = 0; i < sumRe.length; i++) {
    const a = termRe[i]
    const b = termIm[i]
    sumRe[i] += re * a - im * b
    sumIm[i] += re * b + im * a
  }
}

/** Longer vectors repay being copied to the kernels' memory, in pieces that stay in the cache. */
const LEAST_FOR_KERNEL = 128
const PIECE = 2000

/** Σ weights[j] vectors[j], over the length of `weights`, cut to `length` entries. It is written over `into`, if that is given. */
export function combination(
  vectors: ComplexVector[],
  weights: ComplexVector,
  length: number,
  into?: ComplexVector,
): ComplexVector {
  const sum = into ? zeroed(into) : complexVector(length)
  if (length < LEAST_FOR_KERNEL) {
    for (let j = 0; j < weights.re.length; j++) addMultiple(sum, vectors[j], weights.re[j], weights.im[j])
    return sum
  }
  withScratch(() => {
    const total = allocate(2 * PIECE)
    const term = allocate(2 * PIECE)
    const memory = doubles()
    for (let from = 0; from < length; from += PIECE) {
      const to = Math.min(length, from + PIECE)
      memory.fill(0, total / 8, total / 8 + 2 * PIECE)
      for (let j = 0; j < weights.re.length; j++) {
        memory.set(vectors[j].re.subarray(from, to), term / 8)
        memory.set(vectors[j].im.subarray(from, to), term / 8 + PIECE)
        kernels().axpy(to - from, weights.re[j], weights.im[j], term, 8 * PIECE, total, 8 * PIECE)
      }
      sum.re.set(viewAt(total, to - from), from)
      sum.im.set(viewAt(total + 8 * PIECE, to - from), from)
    }
  })
  return sum
}

export function pick({ re, im }: ComplexVector, rows: ArrayLike<number>): ComplexVector {
  const picked = complexVector(rows.length)
  for (let i = 0; i < rows.length; i++) {
    picked.re[i] = re[rows[i]]
    picked.im[i] = im[rows[i]]
  }
  return picked
}

export function vectorOf(entries: Complex[]): ComplexVector {
  const vector = complexVector(entries.length)
  entries.forEach(({ re, im }, i) => {
    vector.re[i] = re
    vector.im[i] = im
  })
  return vector
}

export function joined(parts: ComplexVector[]): ComplexVector {
  const whole = complexVector(parts.reduce((sum, { re }) => sum + re.length, 0))
  let at = 0
  for (const { re, im } of parts) {
    whole.re.set(re, at)
    whole.im.set(im, at)
    at += re.length
  }
  return whole
}
