import { evaluatePolynomial } from '@workers/linalg/polynomial'
import { hankel01, hankelRatios, radixPower } from '@workers/math/bessel'
import { complex, complexVector, entry, expi, over, scaled, times, type ComplexVector } from '@workers/math/complex'
import { inverseHankel, modeCount, type ModalCircle } from './modal-circle'

/** u = Σ c_m H_|m|(kr)/H_|m|(kR) exp(imθ) for r ≥ R, so the c_m are u's Fourier coefficients on the circle. */
export interface OutgoingWave extends ModalCircle {
  wavenumber: number
  coefficients: ComplexVector
}

/** Writes a field's values at (x, y) to `out`, real part before imaginary. */
export type Sampler = (x: number, y: number, out: Float64Array) => void

/** Adds the wave's far field at angles in radians, with its phase taken at the scene's origin. */
export function addFarField(wave: OutgoingWave, angles: Float64Array, out: ComplexVector): void {
  const { wavenumber, centre, highestMode } = wave
  // A polynomial in −i exp(iθ); the power −order goes into the phase.
  const sums = complexVector(angles.length)
  const phases = new Float64Array(angles.length)
  for (let i = 0; i < angles.length; i++) {
    const cos = Math.cos(angles[i])
    const sin = Math.sin(angles[i])
    sums.re[i] = sin
    sums.im[i] = -cos
    phases[i] = -wavenumber * (centre.x * cos + centre.y * sin) - highestMode * (angles[i] - Math.PI / 2)
  }
  evaluatePolynomial(farFieldCoefficients(wave), sums)
  for (let i = 0; i < angles.length; i++) {
    const phaseRe = Math.cos(phases[i])
    const phaseIm = Math.sin(phases[i])
    out.re[i] += sums.re[i] * phaseRe - sums.im[i] * phaseIm
    out.im[i] += sums.re[i] * phaseIm + sums.im[i] * phaseRe
  }
}

/** H_m(kr) tends to √(2/πkr) exp i(kr − π/4) (−i)ᵐ; these are the coefficients of (−i)ᵐ exp(imθ) in F. */
function farFieldCoefficients(wave: OutgoingWave): ComplexVector {
  const inverse = inverseHankel(wave.highestMode, wave.wavenumber * wave.radius)
  const amplitude = scaled(expi(-Math.PI / 4), Math.sqrt(2 / (Math.PI * wave.wavenumber)))
  const result = complexVector(modeCount(wave))
  for (let m = 0; m < modeCount(wave); m++) {
    const plain = scaled(times(entry(wave.coefficients, m), entry(inverse, m)), radixPower(inverse.exponent[m]))
    ;({ re: result.re[m], im: result.im[m] } = times(amplitude, plain))
  }
  return result
}

/** Writes u to out[0..1], leaving out the modes that have fallen below `accuracy` times the largest one there. */
export function outgoingSampler(wave: OutgoingWave, accuracy = 0): Sampler {
  return seriesSampler(wave, accuracy, false)
}

/** Writes u, ∂u/∂x and ∂u/∂y to out[0..5]. */
export function outgoingGradientSampler(wave: OutgoingWave): Sampler {
  return seriesSampler(wave, 0, true)
}

const STRIDE = 8

/**
 * For each m ≥ 0: the coefficients of cos mθ and sin mθ, H_m(kR)/H_{m+1}(kR), the square size of the mode,
 * and the greatest square size among the modes above it.
 */
function modeTable({ wavenumber, radius, highestMode, coefficients: { re, im } }: OutgoingWave): Float64Array {
  const ratios = hankelRatios(highestMode, wavenumber * radius)
  const table = new Float64Array(STRIDE * (highestMode + 1))
  let above = 0
  for (let m = highestMode; m >= 0; m--) {
    const up = highestMode + m
    const down = highestMode - m
    const cosine = scaled(complex(re[up] + re[down], im[up] + im[down]), m === 0 ? 0.5 : 1)
    const sine = complex(im[down] - im[up], re[up] - re[down])
    const step = over(complex(1), entry(ratios, m))
    const size = cosine.re ** 2 + cosine.im ** 2 + sine.re ** 2 + sine.im ** 2
    table.set([cosine.re, cosine.im, sine.re, sine.im, step.re, step.im, size, above], STRIDE * m)
    above = Math.max(above, size)
  }
  return table
}

/** Sums the series by the upward recurrence for g = H_m(kr)/H_m(kR) and h = H_{m+1}(kr)/H_m(kR). */
function seriesSampler(wave: OutgoingWave, accuracy: number, withGradient: boolean): Sampler {
  const { wavenumber, highestMode, centre } = wave
  const table = modeTable(wave)
  const hankel = new Float64Array(4)
  hankel01(wavenumber * wave.radius, hankel)
  const { re: inverseRe, im: inverseIm } = over(complex(1), complex(hankel[0], hankel[1]))
  const negligible = accuracy * accuracy

  return (x, y, out) => {
    const dx = x - centre.x
    const dy = y - centre.y
    const r = Math.sqrt(dx * dx + dy * dy)
    const cos = dx / r
    const sin = dy / r
    const inverseKr = 1 / (wavenumber * r)
    hankel01(wavenumber * r, hankel)
    let gRe = hankel[0] * inverseRe - hankel[1] * inverseIm
    let gIm = hankel[0] * inverseIm + hankel[1] * inverseRe
    let hRe = hankel[2] * inverseRe - hankel[3] * inverseIm
    let hIm = hankel[2] * inverseIm + hankel[3] * inverseRe
    let cosM = 1
    let sinM = 0
    let largest = 0
    let re = 0
    let im = 0
    let radialRe = 0
    let radialIm = 0
    let angularRe = 0
    let angularIm = 0
    for (let m = 0, i = 0; m <= highestMode; m++, i += STRIDE) {
      const aRe = table[i] * cosM + table[i + 2] * sinM
      const aIm = table[i + 1] * cosM + table[i + 3] * sinM
      re += gRe * aRe - gIm * aIm
      im += gRe * aIm + gIm * aRe
      if (withGradient) {
        const slopeRe = m * inverseKr * gRe - hRe
        const slopeIm = m * inverseKr * gIm - hIm
        const bRe = m * (table[i + 2] * cosM - table[i] * sinM)
        const bIm = m * (table[i + 3] * cosM - table[i + 1] * sinM)
        radialRe += slopeRe * aRe - slopeIm * aIm
        radialIm += slopeRe * aIm + slopeIm * aRe
        angularRe += gRe * bRe - gIm * bIm
        angularIm += gRe * bIm + gIm * bRe
      }
      // |g| falls with m, so this bounds every later term.
      const decay = gRe * gRe + gIm * gIm
      if (decay * table[i + 6] > largest) largest = decay * table[i + 6]
      if (decay * table[i + 7] <= negligible * largest) break

      const stepRe = table[i + 4]
      const stepIm = table[i + 5]
      const belowRe = gRe * stepRe - gIm * stepIm
      const belowIm = gRe * stepIm + gIm * stepRe
      gRe = hRe * stepRe - hIm * stepIm
      gIm = hRe * stepIm + hIm * stepRe
      hRe = (2 * m + 2) * inverseKr * gRe - belowRe
      hIm = (2 * m + 2) * inverseKr * gIm - belowIm
      const turned = cosM * cos - sinM * sin
      sinM = sinM * cos + cosM * sin
      cosM = turned
    }
    out[0] = re
    out[1] = im
    if (!withGradient) return
    out[2] = wavenumber * radialRe * cos - (angularRe * sin) / r
    out[3] = wavenumber * radialIm * cos - (angularIm * sin) / r
    out[4] = wavenumber * radialRe * sin + (angularRe * cos) / r
    out[5] = wavenumber * radialIm * sin + (angularIm * cos) / r
  }
}
