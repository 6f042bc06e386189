import { norm } from '@shared/geometry/vec'
import { multiply } from '@workers/linalg/dense'
import { kernels } from '@workers/linalg/kernels/instance'
import {
  allocateZeros,
  doubles,
  pushIntegers,
  pushMatrix,
  withScratch,
  type Planes,
} from '@workers/linalg/kernels/scratch'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { logHankelModuli, radixPower } from '@workers/math/bessel'
import type { GrafCoefficients, Translation } from './coefficients'
import { grafKernel } from './kernel'
import type { PairFamily } from './pairs'

// Graf's sum is a convolution, so in the Fourier domain, that of plane waves, it is one product per direction
// (Rokhlin's diagonal form). The transforms spread the round-off of the largest H_q(kd) over every mode, which
// confines the form to pairs that are far apart in wavelengths.

/** Enough that a kernel of twice the order aliases onto no mode kept, and a multiple of four for the kernel's sake. */
const directionCount = (highestMode: number): number => 4 * highestMode + 4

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
  const width = 2 * highestMode + 1
  const circles = coefficients.length
  const transfers = multiply(kernelRows(wavenumber, families, 2 * highestMode), harmonics(2 * highestMode, count, -1))
  const [toWaves, toModes] = [1, -1].map((sign) => harmonics(highestMode, count, sign))
  // The opposite offset has the same transfer function, half a turn on.
  const listed: number[] = []
  families.forEach(({ pairs }, i) => {
    for (const { a, b, forward, backward } of pairs) {
      if (forward) listed.push(i, a, b, 0)
      if (backward) listed.push(i, b, a, 1)
    }
  })
  const links = new Int32Array(listed)

  /** Visits the modes that take part, with their places in a matrix that has a row for each circle. */
  function eachMode(
    { at }: Planes,
    visit: (own: GrafCoefficients, mode: number, place: number, scale: number) => void,
  ): void {
    coefficients.forEach((own, i) => {
      const reach = Math.min(highestMode, own.highestMode)
      for (let m = -reach; m <= reach; m++)
        visit(
          own,
          own.highestMode + m,
          at / 8 + i * width + highestMode + m,
          radixPower(own.inverse.exponent[own.highestMode + m]),
        )
    })
  }

  return () =>
    withScratch(() => {
      const [sent, received] = [0, 1].map(() => allocateZeros(circles * width, true))
      const [leaving, arriving] = [0, 1].map(() => allocateZeros(circles * count, true))
      const [out, back, transfer] = [toWaves, toModes, transfers].map((matrix) => pushMatrix(matrix))
      const linksAt = pushIntegers(links)
      const memory = doubles()
      const im = sent.im / 8
      eachMode(sent, (own, mode, place, scale) => {
        memory[place] = scale * own.sent.re[mode]
        memory[place + im] = scale * own.sent.im[mode]
      })
      addProduct(sent, out, leaving, circles, width, count)
      kernels().carryPlaneWaves(
        count,
        linksAt,
        links.length / 4,
        transfer.at,
        transfer.im,
        leaving.at,
        arriving.at,
        leaving.im,
      )
      addProduct(arriving, back, received, circles, count, width, true)
      eachMode(received, (own, mode, place, scale) => {
        own.received.re[mode] += (scale / count) * memory[place]
        own.received.im[mode] += (scale / count) * memory[place + im]
      })
    })
}

/** C += A B in scratch memory, where A is m × k and B is k × n, or is stored as its transpose. */
function addProduct(a: Planes, b: Planes, c: Planes, m: number, k: number, n: number, isTransposed = false): void {
  const [bRow, bColumn] = isTransposed ? [8, 8 * k] : [8 * n, 8]
  kernels().gemm(m, n, k, 1, a.at, a.im, 8 * k, 8, b.at, b.im, bRow, bColumn, c.at, c.im, 8 * n)
}

/** Graf's kernel of each family, as a row of plain numbers. */
function kernelRows(wavenumber: number, families: PairFamily[], reach: number): ComplexMatrix {
  const rows = complexMatrix(families.length, 2 * reach + 1)
  families.forEach(({ offset }, i) => {
    const { re, im, exponent } = grafKernel(wavenumber, offset, reach)
    for (let q = 0; q < re.length; q++) {
      rows.re[i * re.length + q] = radixPower(exponent[q]) * re[q]
      rows.im[i * re.length + q] = radixPower(exponent[q]) * im[q]
    }
  })
  return rows
}

/** exp(±imα), with a row for each m from −reach to reach and a column for each direction α. */
function harmonics(reach: number, count: number, sign: number): ComplexMatrix {
  const matrix = complexMatrix(2 * reach + 1, count)
  const angles = Array.from({ length: count }, (_, j) => (sign * 2 * Math.PI * j) / count)
  const [cos, sin] = [angles.map(Math.cos), angles.map(Math.sin)]
  for (let m = -reach, at = 0; m <= reach; m++) {
    for (let j = 0; j < count; j++, at++) {
      const root = ((m + count) * j) % count
      matrix.re[at] = cos[root]
      matrix.im[at] = sin[root]
    }
  }
  return matrix
}
