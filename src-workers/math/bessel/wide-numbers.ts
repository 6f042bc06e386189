import type { ComplexVector } from '@workers/math/complex'

// At high order J underflows and H overflows while their products and quotients stay modest. Wide numbers carry
// an exponent of their own until such a product is formed. Scaling by a power of two loses nothing.

export const RADIX = 2 ** 64

/** So low that zero times any wide number is still zero. */
export const EXPONENT_OF_ZERO = -(2 ** 28)

/** Entry m is mantissa[m] · RADIX^exponent[m]. */
export interface WideVector {
  mantissa: Float64Array
  exponent: Int32Array
}

/** Entry m is (re[m] + i im[m]) · RADIX^exponent[m]. */
export interface WideComplexVector extends ComplexVector {
  exponent: Int32Array
}

const REACH = 15
const POWERS = Float64Array.from({ length: 2 * REACH + 1 }, (_, i) => RADIX ** (i - REACH))

/** RADIX^exponent, or zero or infinity where no double holds it. */
export function radixPower(exponent: number): number {
  return exponent < -REACH ? 0 : exponent > REACH ? Infinity : POWERS[exponent + REACH]
}
