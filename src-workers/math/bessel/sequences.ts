import { complexVector, type ComplexVector } from '@workers/math/complex'
import { hankel01 } from './hankel01'
import { EXPONENT_OF_ZERO, RADIX, radixPower, type WideComplexVector, type WideVector } from './wide-numbers'

const seeds = new Float64Array(4)

/** J₀(x) … J_order(x) for x ≥ 0. */
export function besselJ(order: number, x: number): Float64Array {
  const { mantissa, exponent } = wideBesselJ(order, x)
  return mantissa.map((value, m) => value * radixPower(exponent[m]))
}

/** J₀(x) … J_order(x) for x ≥ 0, without underflow. */
export function wideBesselJ(order: number, x: number): WideVector {
  const mantissa = new Float64Array(order + 1)
  const exponent = new Int32Array(order + 1)
  // The upward recurrence is stable while J oscillates; past m = x only the downward one is.
  const turning = Math.min(order, Math.floor(x))
  hankel01(x, seeds)
  mantissa[0] = seeds[0]
  if (turning > 0) mantissa[1] = seeds[2]
  for (let m = 1; m < turning; m++) mantissa[m + 1] = ((2 * m) / x) * mantissa[m] - mantissa[m - 1]
  if (turning === order) return { mantissa, exponent }

  // J_m/J_{m−1} as a continued fraction, begun a few widths of the turning region above the last order wanted.
  let ratio = 0
  for (let m = order + 12 + Math.ceil(8 * Math.cbrt(x)); m > turning; m--) {
    ratio = x / (2 * m - x * ratio)
    if (m <= order) mantissa[m] = ratio
  }
  for (let m = turning + 1; m <= order; m++) {
    mantissa[m] *= mantissa[m - 1]
    exponent[m] = mantissa[m] === 0 ? EXPONENT_OF_ZERO : exponent[m - 1]
    while (mantissa[m] > 0 && mantissa[m] < 1 / RADIX) {
      mantissa[m] *= RADIX
      exponent[m]--
    }
  }
  return { mantissa, exponent }
}

/** H₀(x) … H_order(x) for x > 0, without overflow. Accurate as complex numbers: a J far below Y is lost. */
export function wideHankel(order: number, x: number): WideComplexVector {
  const { re, im } = complexVector(order + 1)
  const exponent = new Int32Array(order + 1)
  hankel01(x, seeds)
  let j = seeds[0]
  let y = seeds[1]
  let nextJ = seeds[2]
  let nextY = seeds[3]
  let shifts = 0
  for (let m = 0; m <= order; m++) {
    if (Math.abs(y) > RADIX) {
      j /= RADIX
      y /= RADIX
      nextJ /= RADIX
      nextY /= RADIX
      shifts++
    }
    re[m] = j
    im[m] = y
    exponent[m] = shifts
    j = nextJ
    y = nextY
    nextJ = ((2 * m + 2) / x) * j - re[m]
    nextY = ((2 * m + 2) / x) * y - im[m]
  }
  return { re, im, exponent }
}

/**
 * Entry m is H_{m+1}(x)/H_m(x), for m = 0 … order. The imaginary parts, which carry the radiated power, are
 * only ever divided, so they keep their relative accuracy however small they become.
 */
export function hankelRatios(order: number, x: number): ComplexVector {
  const { re, im } = complexVector(order + 1)
  hankel01(x, seeds)
  const [j0, y0, j1, y1] = seeds
  re[0] = (j1 * j0 + y1 * y0) / (j0 * j0 + y0 * y0)
  im[0] = -2 / (Math.PI * x * (j0 * j0 + y0 * y0))
  for (let m = 1; m <= order; m++) {
    const square = re[m - 1] * re[m - 1] + im[m - 1] * im[m - 1]
    re[m] = (2 * m) / x - re[m - 1] / square
    im[m] = im[m - 1] / square
  }
  return { re, im }
}

/** Entry m is ln|H_m(x)|, for m = 0 … order. */
export function logHankelModuli(order: number, x: number): Float64Array {
  const { re, im, exponent } = wideHankel(order, x)
  return re.map((j, m) => 0.5 * Math.log(j * j + im[m] * im[m]) + exponent[m] * Math.log(RADIX))
}
