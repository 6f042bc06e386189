import { modulus, plus, squareRoot, times, type Complex } from '@workers/math/complex'
import type { Exterior } from '@workers/waves/exterior'
import { lineSource, sphericalSource, type Kernel } from './free-space'
import { impedanceLineReflection } from './impedance-line'
import { impedancePointReflection } from './impedance-point'
import { tabulatedKernel } from './kernel-table'

/** The Green's function is `direct` at the offset from the source, plus `sign` × `reflected` at that from its image. */
export interface HalfSpaceGreen {
  direct: Kernel
  reflected: Kernel | null
  sign: number
}

/** A finer table would need more nodes than it saves. */
const FINEST_TABULATED = 1e-6

/** −ln of the error allowed in a quadrature or an interpolant. An accuracy of 0 asks for all that rounding leaves. */
export const decayFor = (accuracy: number): number => -Math.log(Math.min(1e-2, Math.max(accuracy, 1e-13)))

/** The ground's β, unless the ground reflects as a mirror does. Below the limit it is hard to round-off at any distance. */
export function finiteAdmittance({ ground, wavenumber }: Exterior): Complex | null {
  return ground?.kind === 'robin' && modulus(ground.beta) > 1e-20 * wavenumber.re ? ground.beta : null
}

/** exp(iξX − βY), which runs along the ground more slowly than sound. */
export interface SurfaceWave {
  beta: Complex
  /** ξ = sqrt(k² + β²). */
  wavenumber: Complex
}

/** Null if no source launches one. */
export function surfaceWaveOf(exterior: Exterior): SurfaceWave | null {
  const k = exterior.wavenumber
  const beta = finiteAdmittance(exterior)
  if (!beta || beta.re <= 0) return null
  const wavenumber = squareRoot(plus(times(k, k), times(beta, beta)))
  return wavenumber.re > k.re ? { beta, wavenumber } : null
}

/** The curvature is given only at an accuracy of 0. */
export function halfSpaceGreen(exterior: Exterior, accuracy = 0, withCurvature = false): HalfSpaceGreen {
  const { symmetry, wavenumber: k, ground } = exterior
  const direct = symmetry === 'plane' ? lineSource(k, withCurvature) : sphericalSource(k)
  const beta = finiteAdmittance(exterior)
  if (!beta) return { direct, reflected: ground && direct, sign: ground?.kind === 'dirichlet' ? -1 : 1 }
  const reflected =
    symmetry === 'plane'
      ? impedanceLineReflection(k, beta, decayFor(accuracy), withCurvature)
      : impedancePointReflection(k, beta, decayFor(accuracy))
  return {
    direct,
    reflected: accuracy >= FINEST_TABULATED ? tabulatedKernel(exterior, reflected, accuracy) : reflected,
    sign: 1,
  }
}
