import { radians } from '@shared/geometry/vec'
import type { Excitation } from '@shared/model/excitation'
import { besselWithSlope } from '@workers/math/bessel/complex-j'
import {
  complex,
  expi,
  exponential,
  minus,
  over,
  plus,
  scaled,
  times,
  timesI,
  type Complex,
} from '@workers/math/complex'
import type { Exterior } from './exterior'
import { addEntry, type Kernel } from './green/free-space'
import { finiteAdmittance, halfSpaceGreen } from './green/half-space'
import type { Sampler } from './outgoing'

/** Adds u and its gradient to out[0..5]. */
type Term = Sampler

/** `amplitude` × exp(ik(x cos + y sin)). */
interface PlaneWave {
  amplitude: Complex
  cos: number
  sin: number
}

/** R in exp(−iγn) + R exp(iγn), where n is the height above the ground and γ the normal wavenumber; 0 in free space. */
export function groundReflection(exterior: Exterior, normalWavenumber: Complex): Complex {
  const { ground } = exterior
  if (!ground) return complex(0)
  const beta = finiteAdmittance(exterior)
  if (!beta) return complex(ground.kind === 'dirichlet' ? -1 : 1)
  return over(plus(normalWavenumber, timesI(beta)), minus(normalWavenumber, timesI(beta)))
}

/**
 * The field without obstacles, in the xy plane: writes u, ∂u/∂x and ∂u/∂y to out[0..5]. Enclosed sources send no wave
 * through the fluid, and add nothing.
 */
export function bareField(exterior: Exterior, excitation: Excitation): Sampler {
  return sumOf([
    ...planeWaves(exterior, excitation).map((wave) => planeWaveTerm(exterior.wavenumber, wave)),
    ...sourceTerms(exterior, excitation),
  ])
}

/** The part of an axisymmetric scene's bare field that goes as cos mφ: writes u, ∂u/∂x and ∂u/∂ρ at (x, ρ). */
export function bareOrder(exterior: Exterior, excitation: Excitation, m: number): Sampler {
  return sumOf([
    ...planeWaves(exterior, excitation).map((wave) => planeWaveOrder(exterior.wavenumber, wave, m)),
    ...(m === 0 ? sourceTerms(exterior, excitation) : []),
  ])
}

function sumOf(terms: Term[]): Sampler {
  return (x, y, out) => {
    out.fill(0, 0, 6)
    for (const term of terms) term(x, y, out)
  }
}

function planeWaves(exterior: Exterior, { direction }: Excitation): PlaneWave[] {
  if (direction === null) return []
  const { re: cos, im: sin } = expi(radians(direction % 360))
  const arriving = { amplitude: complex(1), cos, sin }
  if (!exterior.ground) return [arriving]
  const isPlane = exterior.symmetry === 'plane'
  const amplitude = groundReflection(exterior, scaled(exterior.wavenumber, isPlane ? -sin : -cos))
  return [arriving, isPlane ? { amplitude, cos, sin: -sin } : { amplitude, cos: -cos, sin }]
}

function planeWaveTerm(k: Complex, { amplitude, cos, sin }: PlaneWave): Term {
  const ik = timesI(k)
  return (x, y, out) => {
    const value = times(amplitude, exponential(scaled(ik, x * cos + y * sin)))
    const slope = times(ik, value)
    addEntry(out, 0, value)
    addEntry(out, 1, scaled(slope, cos))
    addEntry(out, 2, scaled(slope, sin))
  }
}

/** Jacobi and Anger: exp(iκρ cos φ) = Σ ε_m i^m J_m(κρ) cos mφ. */
function planeWaveOrder(k: Complex, { amplitude, cos, sin }: PlaneWave, m: number): Term {
  const along = scaled(timesI(k), cos)
  const factor = times(amplitude, scaled(expi(((m % 4) * Math.PI) / 2), m === 0 ? 1 : 2))
  return (x, rho, out) => {
    const side = sin * rho < 0 ? -1 : 1
    const bessel = besselWithSlope(m, scaled(k, Math.abs(sin * rho)))
    const phase = scaled(times(factor, exponential(scaled(along, x))), side ** m)
    const value = times(phase, bessel.value)
    addEntry(out, 0, value)
    addEntry(out, 1, times(along, value))
    addEntry(out, 2, times(times(phase, bessel.slope), scaled(k, side * sin)))
  }
}

function sourceTerms(exterior: Exterior, { pointSources, strengths }: Excitation): Term[] {
  if (pointSources.length === 0) return []
  const { direct, reflected, sign } = halfSpaceGreen(exterior)
  const isPlane = exterior.symmetry === 'plane'
  const one = new Float64Array(6)

  function term(kernel: Kernel, sourceX: number, sourceY: number, { re, im }: Complex): Term {
    return (x, y, out) => {
      kernel(x - sourceX, isPlane ? y - sourceY : Math.abs(y), one)
      for (let i = 0; i < 6; i += 2) {
        const scale = i === 4 && !isPlane ? y : 1
        out[i] += scale * (re * one[i] - im * one[i + 1])
        out[i + 1] += scale * (re * one[i + 1] + im * one[i])
      }
    }
  }

  return pointSources.flatMap(([x, y], i) => {
    const strength = complex(...strengths[i])
    const own = term(direct, x, y, strength)
    return reflected ? [own, term(reflected, isPlane ? x : -x, -y, scaled(strength, sign))] : [own]
  })
}
