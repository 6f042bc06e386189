import { radixPower, wideBesselJ, wideHankel } from '@workers/math/bessel'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import { modeCount, type ModalCircle } from './modal-circle'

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

/** Each regular mode and its derivative along the normals, at points on or inside the circle. */
export function regularModeTraces(wavenumber: number, circle: ModalCircle, points: OrientedPoints): ModeTraces {
  const { centre, highestMode } = circle
  const rows = points.x.length
  const columns = modeCount(circle)
  const value = { rows, columns, ...complexVector(rows * columns) }
  const normalDerivative = { rows, columns, ...complexVector(rows * columns) }
  const hankel = wideHankel(highestMode, wavenumber * circle.radius)

  /** Mode n is H_n (re + i im), and mode −n is H_n (re − i im). */
  function setModes(matrix: ModeMatrix, row: number, n: number, re: number, im: number): void {
    const middle = row * columns + highestMode
    matrix.re[middle - n] = hankel.re[n] * re + hankel.im[n] * im
    matrix.im[middle - n] = hankel.im[n] * re - hankel.re[n] * im
    matrix.re[middle + n] = hankel.re[n] * re - hankel.im[n] * im
    matrix.im[middle + n] = hankel.im[n] * re + hankel.re[n] * im
  }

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
      setModes(value, row, n, here * cosN, here * sinN)
      setModes(normalDerivative, row, n, radial * cosN - angular * sinN, radial * sinN + angular * cosN)
      const turned = cosN * cos - sinN * sin
      sinN = sinN * cos + cosN * sin
      cosN = turned
    }
  }
  return { value, normalDerivative }
}
