import { complexVector, type ComplexVector } from '@workers/math/complex'

/** Smooth values at points, in units of a body's size, that no wave of this wavenumber could have and no mode escapes. */
export function testLoad(x: ArrayLike<number>, y: ArrayLike<number>, wavenumber: number): ComplexVector {
  const load = complexVector(x.length)
  const rate = 0.77 * wavenumber + 1
  for (let i = 0; i < x.length; i++) {
    const phase = rate * (0.8 * x[i] + 0.6 * y[i]) + 2 * x[i] * (y[i] + 0.4 * x[i])
    load.re[i] = Math.cos(phase) + 0.5 * y[i]
    load.im[i] = Math.sin(phase) + 0.3
  }
  return load
}
