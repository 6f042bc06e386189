import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'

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

/** Σ weights[j] vectors[j], over the length of `weights`, cut to `length` entries. */
export function combination(vectors: ComplexVector[], weights: ComplexVector, length: number): ComplexVector {
  const sum = complexVector(length)
  const { re, im } = sum
  let j = 0
  // Taking the vectors in threes saves most of the passes through the sum.
  for (; j + 3 <= weights.re.length; j += 3) {
    const { re: aRe, im: aIm } = vectors[j]
    const { re: bRe, im: bIm } = vectors[j + 1]
    const { re: cRe, im: cIm } = vectors[j + 2]
    const pRe = weights.re[j]
    const pIm = weights.im[j]
    const qRe = weights.re[j + 1]
    const qIm = weights.im[j + 1]
    const rRe = weights.re[j + 2]
    const rIm = weights.im[j + 2]
    for (let i = 0; i < re.length; i++) {
      const sumRe = pRe * aRe[i] - pIm * aIm[i] + (qRe * bRe[i] - qIm * bIm[i]) + (rRe * cRe[i] - rIm * cIm[i])
      const sumIm = pRe * aIm[i] + pIm * aRe[i] + (qRe * bIm[i] + qIm * bRe[i]) + (rRe * cIm[i] + rIm * cRe[i])
      re[i] += sumRe
      im[i] += sumIm
    }
  }
  for (; j < weights.re.length; j++) addMultiple(sum, vectors[j], weights.re[j], weights.im[j])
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
