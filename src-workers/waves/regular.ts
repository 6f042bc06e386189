import { complexMatrix, realMatrix, type ComplexMatrix, type Matrix } from '@workers/linalg/matrix'
import { radixPower, wideBesselJ, wideHankel } from '@workers/math/bessel'
import { type ComplexVector } from '@workers/math/complex'
import { modeCount, type ModalCircle } from './modal-circle'
import type { Sampler } from './outgoing'

// A regular wave is u = Σ a_n J_|n|(kr) H_|n|(kR) exp(inθ). The factor H keeps every mode of modest size on the
// circle, where J alone would underflow, and unlike 1/J it has no poles.

export interface OrientedPoints {
  x: Float64Array
  y: Float64Array
  normalX: Float64Array
  normalY: Float64Array
}

/** Row-major, with a row for each point and a column for each mode. */
export interface ModeMatrix extends ComplexVector {
  rows: number
  columns: number
}

export interface ModeTraces {
  value: ModeMatrix
  normalDerivative: ModeMatrix
}

/** The real and imaginary parts of J_n(kr) exp(inθ), scaled, in the columns of the modes n and −n. */
export interface StandingTraces {
  value: Matrix
  normalDerivative: Matrix
  /** Turns a matrix that is linear in these columns into the same for the regular modes. */
  toModes(matrix: Matrix): ComplexMatrix
}

/** Each regular mode and its derivative along the normals, at points on or inside the circle. */
export function regularModeTraces(wavenumber: number, circle: ModalCircle, points: OrientedPoints): ModeTraces {
  const { value, normalDerivative, toModes } = standingTraces(wavenumber, circle, points)
  return { value: toModes(value), normalDerivative: toModes(normalDerivative) }
}

/** Mode n is H_n (c + i s) and mode −n is H_n (c − i s), for the columns c and s. */
function modesOf(hankel: ComplexVector, { rows, columns, re, im }: Matrix): ComplexMatrix {
  const modes = complexMatrix(rows, columns)
  const highestMode = (columns - 1) / 2
  for (let middle = highestMode; middle < rows * columns; middle += columns) {
    for (let m = -highestMode; m <= highestMode; m++) {
      const n = Math.abs(m)
      const sumRe = re[middle + n] - (im ? Math.sign(m) * im[middle - n] : 0)
      const sumIm = Math.sign(m) * re[middle - n] + (im ? im[middle + n] : 0)
      modes.re[middle + m] = hankel.re[n] * sumRe - hankel.im[n] * sumIm
      modes.im[middle + m] = hankel.im[n] * sumRe + hankel.re[n] * sumIm
    }
  }
  return modes
}

/** Real waves that span the regular modes. A real system answers them in half the time. */
export function standingTraces(wavenumber: number, circle: ModalCircle, points: OrientedPoints): StandingTraces {
  const { centre, highestMode } = circle
  const rows = points.x.length
  const columns = modeCount(circle)
  const value = realMatrix(rows, columns)
  const normalDerivative = realMatrix(rows, columns)
  const hankel = wideHankel(highestMode, wavenumber * circle.radius)

  for (let row = 0; row < rows; row++) {
    const dx = points.x[row] - centre.x
    const dy = points.y[row] - centre.y
    const r = Math.hypot(dx, dy)
    const cos = r > 0 ? dx / r : 1
    const sin = r > 0 ? dy / r : 0
    const normalRadial = points.normalX[row] * cos + points.normalY[row] * sin
    const normalAngular = points.normalY[row] * cos - points.normalX[row] * sin
    const { mantissa, exponent } = wideBesselJ(highestMode + 1, wavenumber * r)
    let cosN = 1
    let sinN = 0
    for (let n = 0; n <= highestMode; n++) {
      const shift = hankel.exponent[n]
      const here = mantissa[n] * radixPower(exponent[n] + shift)
      const above = mantissa[n + 1] * radixPower(exponent[n + 1] + shift)
      const below = n > 0 ? mantissa[n - 1] * radixPower(exponent[n - 1] + shift) : -above
      // J_n′ and nJ_n/x are half the difference and half the sum of J_{n∓1}, which holds at the centre too.
      const radial = 0.5 * wavenumber * (below - above) * normalRadial
      const angular = 0.5 * wavenumber * (below + above) * normalAngular
      const middle = row * columns + highestMode
      // For n = 0 the real part overwrites the imaginary one, which is zero.
      value.re[middle - n] = here * sinN
      value.re[middle + n] = here * cosN
      normalDerivative.re[middle - n] = radial * sinN + angular * cosN
      normalDerivative.re[middle + n] = radial * cosN - angular * sinN
      const turned = cosN * cos - sinN * sin
      sinN = sinN * cos + cosN * sin
      cosN = turned
    }
  }
  return { value, normalDerivative, toModes: (matrix) => modesOf(hankel, matrix) }
}

/** The sum of the regular modes with some coefficients, and its gradient, on or inside the circle. */
export function regularSampler(wavenumber: number, circle: ModalCircle, coefficients: ComplexVector): Sampler {
  const { centre, highestMode } = circle
  const hankel = wideHankel(highestMode, wavenumber * circle.radius)
  return (x, y, out) => {
    const r = Math.hypot(x - centre.x, y - centre.y)
    const cos = r > 0 ? (x - centre.x) / r : 1
    const sin = r > 0 ? (y - centre.y) / r : 0
    const { mantissa, exponent } = wideBesselJ(highestMode + 1, wavenumber * r)
    out.fill(0)
    for (let n = 0, cosN = 1, sinN = 0; n <= highestMode; n++) {
      const shift = hankel.exponent[n]
      const here = mantissa[n] * radixPower(exponent[n] + shift)
      const above = mantissa[n + 1] * radixPower(exponent[n + 1] + shift)
      const below = n > 0 ? mantissa[n - 1] * radixPower(exponent[n - 1] + shift) : -above
      const radial = 0.5 * wavenumber * (below - above)
      for (let sign = n > 0 ? -1 : 1; sign <= 1; sign += 2) {
        const at = highestMode + sign * n
        const a = coefficients.re[at] * hankel.re[n] - coefficients.im[at] * hankel.im[n]
        const b = coefficients.re[at] * hankel.im[n] + coefficients.im[at] * hankel.re[n]
        const re = a * cosN - sign * b * sinN
        const im = b * cosN + sign * a * sinN
        const angular = 0.5 * sign * wavenumber * (below + above)
        out[0] += here * re
        out[1] += here * im
        out[2] += radial * re * cos + angular * im * sin
        out[3] += radial * im * cos - angular * re * sin
        out[4] += radial * re * sin - angular * im * cos
        out[5] += radial * im * sin + angular * re * cos
      }
      const turned = cosN * cos - sinN * sin
      sinN = sinN * cos + cosN * sin
      cosN = turned
    }
  }
}
