import { sumOf } from '@shared/sum'
import { kernels } from '@workers/linalg/kernels/instance'
import { allocateZeros, doubles, pushIntegers, pushMatrix, withScratch } from '@workers/linalg/kernels/scratch'
import { complexMatrix } from '@workers/linalg/matrix'
import { radixPower, type WideComplexVector } from '@workers/math/bessel'
import type { GrafCoefficients, Translation } from './coefficients'
import type { PairFamily } from './pairs'

export interface FamilyKernel {
  family: PairFamily
  kernel: WideComplexVector
}

/** The product of three wide numbers with exponents up to this fits in a double. */
const MOST_EXPONENT = 4

/** Whether the family's sums can be made of plain doubles, as they can but for very small or very near circles. */
export function isInRange({ family, kernel }: FamilyKernel, coefficients: GrafCoefficients[]): boolean {
  const [{ a, b }] = family.pairs
  const used = ({ inverse, highestMode }: GrafCoefficients, order: number): Int32Array =>
    inverse.exponent.subarray(highestMode - order, highestMode + order + 1)
  return [kernel.exponent, used(coefficients[a], family.orderA), used(coefficients[b], family.orderB)].every(
    (exponents) => exponents.every((exponent) => Math.abs(exponent) <= MOST_EXPONENT),
  )
}

/** Graf's sums term by term in the kernels, for families that are in range. */
export function plainTranslation(coefficients: GrafCoefficients[], families: FamilyKernel[]): Translation {
  let modes = 0
  const middles = coefficients.map(({ highestMode }) => (modes += 2 * highestMode + 1) - highestMode - 1)
  const listed: number[] = []
  const all = complexMatrix(2 * sumOf(families.map(({ kernel }) => kernel.re.length)), 1)
  let terms = 0
  for (const { family, kernel } of families) {
    const { orderA, orderB, pairs } = family
    const { length } = kernel.re
    const link = (start: number, from: number, fromOrder: number, to: number, toOrder: number): number =>
      listed.push(
        start + 2 * toOrder,
        middles[from] - fromOrder,
        2 * fromOrder + 1,
        middles[to] - toOrder,
        2 * toOrder + 1,
      )
    for (const { a, b, forward, backward } of pairs) {
      if (forward) link(terms, a, orderA, b, orderB)
      if (backward) link(terms + length, b, orderB, a, orderA)
    }
    for (const oddSign of [1, -1]) {
      // The opposite offset changes the sign of the odd terms.
      for (let i = 0; i < length; i++, terms++) {
        const scale = ((i + orderA + orderB) & 1 ? oddSign : 1) * radixPower(kernel.exponent[i])
        all.re[terms] = scale * kernel.re[i]
        all.im[terms] = scale * kernel.im[i]
      }
    }
  }
  const links = new Int32Array(listed)

  return () =>
    withScratch(() => {
      const [sent, received] = [0, 1].map(() => allocateZeros(modes, true))
      const { at, im } = pushMatrix(all)
      const linksAt = pushIntegers(links)
      const memory = doubles()
      coefficients.forEach(({ sent: { re, im }, highestMode, inverse }, i) => {
        for (let m = 0, place = sent.at / 8 + middles[i] - highestMode; m < re.length; m++, place++) {
          memory[place] = radixPower(inverse.exponent[m]) * re[m]
          memory[place + modes] = radixPower(inverse.exponent[m]) * im[m]
        }
      })
      kernels().carryModes(linksAt, links.length / 5, at, im, sent.at, received.at, sent.im)
      coefficients.forEach(({ received: { re, im }, highestMode, inverse }, i) => {
        for (let n = 0, place = received.at / 8 + middles[i] - highestMode; n < re.length; n++, place++) {
          re[n] += radixPower(inverse.exponent[n]) * memory[place]
          im[n] += radixPower(inverse.exponent[n]) * memory[place + modes]
        }
      })
    })
}
