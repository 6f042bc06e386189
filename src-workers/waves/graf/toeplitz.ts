import { radixPower, type WideComplexVector } from '@workers/math/bessel'
import type { GrafCoefficients, Translation } from './coefficients'
import type { FamilyKernel } from './plain-sums'

/** Mantissas reach a little over one power of the radix, so terms this far down are nothing beside round-off. */
const NEGLIGIBLE_EXPONENT = -3

interface Kernel extends WideComplexVector {
  runs: Int32Array
}

/** Graf's sums term by term: exact at any distance, order and frequency, at a cost of order² for each pair. */
export function toeplitzTranslation(coefficients: GrafCoefficients[], given: FamilyKernel[]): Translation {
  const runs = coefficients.map(({ inverse }) => runLengths(inverse.exponent))
  const families = given.map(({ family }) => family)
  const kernels = given.map(({ kernel: { re, im, exponent } }): Kernel => ({
    re,
    im,
    exponent,
    runs: runLengths(exponent),
  }))

  function carry(kernel: Kernel, from: number, fromOrder: number, to: number, toOrder: number): void {
    convolve(kernel, coefficients[from], runs[from], fromOrder, coefficients[to], toOrder)
  }

  return () => {
    families.forEach(({ orderA, orderB, pairs }, i) => {
      for (const { a, b, forward } of pairs) if (forward) carry(kernels[i], a, orderA, b, orderB)
    })
    // The opposite offset has the kernel (−1)^(m−n) G_{m−n}, so the same one serves between half turns of the ports.
    coefficients.forEach(halfTurn)
    families.forEach(({ orderA, orderB, pairs }, i) => {
      for (const { a, b, backward } of pairs) if (backward) carry(kernels[i], b, orderB, a, orderA)
    })
    coefficients.forEach(halfTurn)
  }
}

/** How many entries from each one on share its exponent. */
function runLengths(exponent: Int32Array): Int32Array {
  const runs = new Int32Array(exponent.length).fill(1)
  for (let i = exponent.length - 2; i >= 0; i--) if (exponent[i] === exponent[i + 1]) runs[i] += runs[i + 1]
  return runs
}

function halfTurn({ highestMode, sent, received }: GrafCoefficients): void {
  for (const part of [sent.re, sent.im, received.re, received.im]) {
    for (let i = (highestMode + 1) & 1; i < part.length; i += 2) part[i] = -part[i]
  }
}

/** received_n += Σ G_{m−n} sent_m, applying the exponents once to each run of terms that shares them. */
function convolve(
  kernel: Kernel,
  from: GrafCoefficients,
  runs: Int32Array,
  fromOrder: number,
  to: GrafCoefficients,
  toOrder: number,
): void {
  const { re: kernelRe, im: kernelIm } = kernel
  const { re: sentRe, im: sentIm } = from.sent
  const end = from.highestMode + fromOrder + 1
  for (let n = -toOrder; n <= toOrder; n++) {
    const row = to.highestMode + n
    const shift = fromOrder + toOrder - from.highestMode - n
    let m = from.highestMode - fromOrder
    while (m < end) {
      const runEnd = Math.min(end, m + Math.min(runs[m], kernel.runs[m + shift]))
      const exponent = kernel.exponent[m + shift] + from.inverse.exponent[m] + to.inverse.exponent[row]
      if (exponent > NEGLIGIBLE_EXPONENT) {
        let re = 0
        let im = 0
        for (let q = m + shift; m < runEnd; m++, q++) {
          re += kernelRe[q] * sentRe[m] - kernelIm[q] * sentIm[m]
          im += kernelRe[q] * sentIm[m] + kernelIm[q] * sentRe[m]
        }
        to.received.re[row] += re * radixPower(exponent)
        to.received.im[row] += im * radixPower(exponent)
      }
      m = runEnd
    }
  }
}
