import { lobattoBasis } from '@workers/math/lagrange'
import type { ContourWave } from '@workers/waves/exterior'
import { alongSide, outsideSide, readSide, type Side } from './sides'

/** Within this share of a side's length, rounding would cost the gradient of Green's formula more than the step costs. */
const TOUCHING = 1e-8

/**
 * Green's formula jumps at the contour, where the data themselves are the answer. For a point on it this writes u, ∂u/∂x and
 * ∂u/∂y and returns true.
 */
export function contourReader(wave: ContourWave, sides: Side[]): (x: number, y: number, out: Float64Array) => boolean {
  const count = wave.degree + 1
  const basis = lobattoBasis(wave.degree)
  const lagrange = new Float64Array(count)
  const derivative = new Float64Array(count)
  const data = new Float64Array(8)
  const slack = TOUCHING * sides.reduce((longest, { length }) => Math.max(longest, length), 0)
  const left = wave.x.reduce((least, x) => Math.min(least, x), Infinity) - 2 * slack
  const right = wave.x.reduce((most, x) => Math.max(most, x), -Infinity) + 2 * slack
  const top = wave.y.reduce((most, y) => Math.max(most, y), -Infinity) + 2 * slack
  const bottom = wave.y.reduce((least, y) => Math.min(least, y), Infinity) - 2 * slack
  return (x, y, out) => {
    if (x < left || x > right || y < bottom || y > top) return false
    for (const side of sides) {
      const margin = TOUCHING * side.length
      const outside = outsideSide(side, x, y)
      if (Math.abs(outside) > margin) continue
      const along = alongSide(side, x, y)
      if (along < -margin || along > side.length + margin) continue
      basis.valuesAt(along / side.length, lagrange)
      for (let j = 0; j < count; j++) {
        derivative[j] =
          lagrange.reduce((sum, weight, i) => sum + weight * basis.difference[i * count + j], 0) / side.length
      }
      readSide(wave, side, lagrange, data)
      readSide(wave, side, derivative, data, 4)
      for (let part = 0; part < 2; part++) {
        out[part] = data[part] + outside * data[2 + part]
        out[2 + part] = data[2 + part] * side.normalX + data[4 + part] * side.tangentX
        out[4 + part] = data[2 + part] * side.normalY + data[4 + part] * side.tangentY
      }
      return true
    }
    return false
  }
}
