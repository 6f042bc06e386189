import { complexVector, expi, type Complex, type ComplexVector } from '@workers/math/complex'

/** Multiples of it never repeat a direction or a phase, so they share no symmetry with any scene. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))
/** The wavenumbers of the load's waves, over the one asked for. A mode that escapes one of them meets the others. */
const RATES = [0.77, 0.93, 1.05, 1.16]

/** The nth of a sequence of unit numbers with no pattern that a mode could follow. */
export const testPhase = (n: number): Complex => expi(GOLDEN_ANGLE * n * (n + 0.37))

/**
 * Smooth values of about unit size, at points in units of a body's size. They belong to no wave of the fluid, so they
 * excite even a mode that hardly radiates, provided that its wavenumber along the wall is at most `wavenumber`.
 */
export function testLoad(x: ArrayLike<number>, y: ArrayLike<number>, wavenumber: number): ComplexVector {
  const load = complexVector(x.length)
  RATES.forEach((share, wave) => {
    const rate = share * wavenumber + 1
    const along = expi(0.64 + GOLDEN_ANGLE * wave)
    for (let i = 0; i < x.length; i++) {
      // The quadratic term spreads the wavenumbers along a straight wall.
      const phase = rate * (along.re * x[i] + along.im * y[i]) + (2 - wave) * x[i] * (y[i] + 0.4 * x[i]) + wave * wave
      load.re[i] += Math.cos(phase) / 2
      load.im[i] += Math.sin(phase) / 2
    }
  })
  for (let i = 0; i < x.length; i++) {
    load.re[i] += 0.5 * y[i]
    load.im[i] += 0.3
  }
  return load
}
