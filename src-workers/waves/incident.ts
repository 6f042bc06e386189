import type { Pair } from '@shared/document/schema'
import { angleOf, dot, fromPair, norm, polar, radians, subtract, type Vec } from '@shared/geometry/vec'
import { hasIncidentWave, type Excitation } from '@shared/model/excitation'
import { hankel01, radixPower, wideHankel } from '@workers/math/bessel'
import {
  accumulate,
  complex,
  complexVector,
  entry,
  expi,
  over,
  scaled,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { modeCount, type ModalCircle } from './modal-circle'

export interface IncidentWave {
  /** Writes u, ∂u/∂x and ∂u/∂y to out[0..5], real part before imaginary. */
  sample(x: number, y: number, out: Float64Array): void
  /** The wave as regular modes (see regular.ts). The series holds nearer the centre than any point source. */
  regularCoefficients(circle: ModalCircle): ComplexVector
}

export function incidentWave(excitation: Excitation, wavenumber: number): IncidentWave {
  const { direction, strengths } = excitation
  const plane = direction === null ? [] : [planeWave(radians(direction % 360), wavenumber)]
  const sources = excitation.pointSources.map((position, i) =>
    amplified(pointSource(fromPair(position), wavenumber), complex(...strengths[i])),
  )
  return superposition([...plane, ...sources], 1)
}

/** What the walls answer. Enclosed sources send no wave through the fluid: the walls cancel the negative of theirs. */
export function drivingWave(excitation: Excitation, wavenumber: number): IncidentWave {
  return hasIncidentWave(excitation)
    ? incidentWave(excitation, wavenumber)
    : pointSources(excitation.enclosedSources, wavenumber, -1)
}

export function pointSources(positions: Pair[], wavenumber: number, strength: number): IncidentWave {
  return superposition(
    positions.map((position) => pointSource(fromPair(position), wavenumber)),
    strength,
  )
}

function amplified(wave: IncidentWave, factor: Complex): IncidentWave {
  if (factor.re === 1 && factor.im === 0) return wave
  const multiply = (re: Float64Array, i: number, im: Float64Array, j: number): void => {
    const product = factor.re * re[i] - factor.im * im[j]
    im[j] = factor.re * im[j] + factor.im * re[i]
    re[i] = product
  }
  return {
    sample(x, y, out) {
      wave.sample(x, y, out)
      for (let i = 0; i < 6; i += 2) multiply(out, i, out, i + 1)
    },
    regularCoefficients(circle) {
      const { re, im } = wave.regularCoefficients(circle)
      for (let i = 0; i < re.length; i++) multiply(re, i, im, i)
      return { re, im }
    },
  }
}

function superposition(waves: IncidentWave[], strength: number): IncidentWave {
  if (waves.length === 1 && strength === 1) return waves[0]
  const one = new Float64Array(6)
  return {
    sample(x, y, out) {
      out.fill(0)
      for (const wave of waves) {
        wave.sample(x, y, one)
        for (let i = 0; i < 6; i++) out[i] += strength * one[i]
      }
    },
    regularCoefficients: (circle) =>
      waves.reduce(
        (sum, wave) => accumulate(sum, wave.regularCoefficients(circle), strength),
        complexVector(modeCount(circle)),
      ),
  }
}

function planeWave(direction: number, wavenumber: number): IncidentWave {
  const k = polar(wavenumber, direction)
  return {
    sample(x, y, out) {
      const re = Math.cos(k.x * x + k.y * y)
      const im = Math.sin(k.x * x + k.y * y)
      out[0] = re
      out[1] = im
      out[2] = -k.x * im
      out[3] = k.x * re
      out[4] = -k.y * im
      out[5] = k.y * re
    },
    // Jacobi and Anger: exp(ikr cos(θ − α)) = Σ i^|n| J_|n|(kr) exp in(θ − α).
    regularCoefficients(circle) {
      const hankel = wideHankel(circle.highestMode, wavenumber * circle.radius)
      const atCentre = expi(dot(k, circle.centre))
      return modesAbout(direction, circle, (n) => {
        const plain = times(atCentre, expi(((n % 4) * Math.PI) / 2))
        return scaled(over(plain, entry(hankel, n)), radixPower(-hankel.exponent[n]))
      })
    },
  }
}

function pointSource(position: Vec, wavenumber: number): IncidentWave {
  const seeds = new Float64Array(4)
  return {
    sample(x, y, out) {
      const dx = x - position.x
      const dy = y - position.y
      const r = Math.sqrt(dx * dx + dy * dy)
      hankel01(wavenumber * r, seeds)
      const slope = -wavenumber / r
      out[0] = seeds[0]
      out[1] = seeds[1]
      out[2] = slope * dx * seeds[2]
      out[3] = slope * dx * seeds[3]
      out[4] = slope * dy * seeds[2]
      out[5] = slope * dy * seeds[3]
    },
    // Graf: a source at distance d and bearing α gives Σ H_|n|(kd) J_|n|(kr) exp in(θ − α).
    regularCoefficients(circle) {
      const offset = subtract(position, circle.centre)
      const atSource = wideHankel(circle.highestMode, wavenumber * norm(offset))
      const onCircle = wideHankel(circle.highestMode, wavenumber * circle.radius)
      return modesAbout(angleOf(offset), circle, (n) =>
        scaled(over(entry(atSource, n), entry(onCircle, n)), radixPower(atSource.exponent[n] - onCircle.exponent[n])),
      )
    },
  }
}

/** The coefficients amplitude(|n|) exp(−in·axis) of a wave that is symmetric about an axis. */
function modesAbout(axis: number, circle: ModalCircle, amplitude: (n: number) => Complex): ComplexVector {
  const coefficients = complexVector(modeCount(circle))
  for (let n = -circle.highestMode; n <= circle.highestMode; n++) {
    const { re, im } = times(amplitude(Math.abs(n)), expi(-n * axis))
    coefficients.re[n + circle.highestMode] = re
    coefficients.im[n + circle.highestMode] = im
  }
  return coefficients
}
