import { norm } from '@shared/geometry/vec'
import { logHankelModuli, radixPower } from '@workers/math/bessel'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import type { GrafCoefficients, Translation } from './coefficients'
import { grafKernel } from './kernel'
import type { PairFamily } from './pairs'

// Graf's sum is a convolution, so in the Fourier domain, that of plane waves, it is one product per direction
// (Rokhlin's diagonal form). The transforms spread the round-off of the largest H_q(kd) over every mode, which
// confines the form to pairs that are far apart in wavelengths.

/** Enough that a kernel of twice the order aliases onto no mode kept, and even so that each has an opposite. */
const directionCount = (highestMode: number): number => 4 * highestMode + 2

export interface DistantPairs {
  highestMode: number
  families: PairFamily[]
}

/** One order for all plane-wave exchanges, and the pairs that it serves both accurately and more cheaply. */
export function distantPairs(wavenumber: number, families: PairFamily[], accuracy: number): DistantPairs {
  const orderOf = ({ orderA, orderB }: PairFamily): number => Math.max(orderA, orderB)
  const highestModes = Int32Array.from(families.flatMap((family) => family.pairs.map(() => orderOf(family)))).sort()
  const highestMode = highestModes.at(Math.floor(0.75 * highestModes.length)) ?? 0
  const least = leastStableArgument(2 * highestMode, accuracy) / wavenumber
  const distant = families.filter((family) => orderOf(family) <= highestMode && norm(family.offset) >= least)

  // Transforming a circle costs about as much as four of its pairs would term by term.
  const pairs = distant.flatMap((family) => family.pairs)
  const circles = new Set(pairs.flatMap(({ a, b }) => [a, b]))
  return { highestMode, families: pairs.length > 2 * circles.size ? distant : [] }
}

/** An x beyond which the round-off of a sum of terms up to H_reach(x) is within `accuracy` of H₀(x). */
function leastStableArgument(reach: number, accuracy: number): number {
  const growth = Math.log(Math.max(2, accuracy / (Number.EPSILON * (2 * reach + 1))))
  for (let x = 0.01; ; x *= 1.05) {
    const moduli = logHankelModuli(reach, x)
    if (moduli[reach] - moduli[0] <= growth) return x
  }
}

/** Graf's sums at a cost in proportion to the order for each pair. */
export function planeWaveTranslation(
  wavenumber: number,
  coefficients: GrafCoefficients[],
  { highestMode, families }: DistantPairs,
): Translation {
  const count = directionCount(highestMode)
  const roots = complexVector(count)
  for (let j = 0; j < count; j++) {
    roots.re[j] = Math.cos((2 * Math.PI * j) / count)
    roots.im[j] = Math.sin((2 * Math.PI * j) / count)
  }
  const transfers = complexVector(families.length * count)
  families.forEach(({ offset }, i) => {
    const kernel = grafKernel(wavenumber, offset, 2 * highestMode)
    for (let q = -2 * highestMode; q <= 2 * highestMode; q++) {
      const scale = radixPower(kernel.exponent[2 * highestMode + q])
      addHarmonic(
        roots,
        -q,
        scale * kernel.re[2 * highestMode + q],
        scale * kernel.im[2 * highestMode + q],
        transfers,
        i * count,
      )
    }
  })
  const leaving = complexVector(coefficients.length * count)
  const arriving = complexVector(coefficients.length * count)

  function toPlaneWaves({ highestMode: middle, inverse, sent }: GrafCoefficients, i: number): void {
    for (let m = -Math.min(highestMode, middle); m <= Math.min(highestMode, middle); m++) {
      const scale = radixPower(inverse.exponent[middle + m])
      addHarmonic(roots, m, scale * sent.re[middle + m], scale * sent.im[middle + m], leaving, i * count)
    }
  }

  function toModes({ highestMode: middle, inverse, received }: GrafCoefficients, i: number): void {
    for (let n = -Math.min(highestMode, middle); n <= Math.min(highestMode, middle); n++) {
      let re = 0
      let im = 0
      for (let j = i * count, root = 0; j < (i + 1) * count; j++, root = (root + n + count) % count) {
        re += arriving.re[j] * roots.re[root] + arriving.im[j] * roots.im[root]
        im += arriving.im[j] * roots.re[root] - arriving.re[j] * roots.im[root]
      }
      const scale = radixPower(inverse.exponent[middle + n]) / count
      received.re[middle + n] += scale * re
      received.im[middle + n] += scale * im
    }
  }

  function carry(transfer: number, from: number, to: number, length: number): void {
    const { re: transferRe, im: transferIm } = transfers
    const { re: leavingRe, im: leavingIm } = leaving
    const { re: arrivingRe, im: arrivingIm } = arriving
    for (const end = to + length; to < end; transfer++, from++, to++) {
      const re = leavingRe[from]
      const im = leavingIm[from]
      arrivingRe[to] += transferRe[transfer] * re - transferIm[transfer] * im
      arrivingIm[to] += transferRe[transfer] * im + transferIm[transfer] * re
    }
  }

  return () => {
    for (const part of [leaving.re, leaving.im, arriving.re, arriving.im]) part.fill(0)
    coefficients.forEach(toPlaneWaves)
    const half = count / 2
    families.forEach(({ pairs }, i) => {
      for (const { a, b, forward, backward } of pairs) {
        if (forward) carry(i * count, a * count, b * count, count)
        if (!backward) continue
        // The opposite offset has the same transfer function, half a turn on.
        carry(i * count + half, b * count, a * count, half)
        carry(i * count, b * count + half, a * count + half, half)
      }
    })
    coefficients.forEach(toModes)
  }
}

/** Adds (re + i im) exp(imα) at every direction α to the entries of `out` from `start` on. */
function addHarmonic(roots: ComplexVector, m: number, re: number, im: number, out: ComplexVector, start: number): void {
  const count = roots.re.length
  const step = (m + count) % count
  for (let j = start, root = 0; j < start + count; j++) {
    out.re[j] += re * roots.re[root] - im * roots.im[root]
    out.im[j] += re * roots.im[root] + im * roots.re[root]
    root += root + step < count ? step : step - count
  }
}
