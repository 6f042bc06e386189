import { complex, complexVector, entry, exponential, minus, scaled, times, type Complex } from '@workers/math/complex'
import { besselRatios } from './complex-ratios'
import { besselJ } from './sequences'

/** J_m(z) and its derivative, for z in the first quadrant. */
export function besselWithSlope(m: number, z: Complex): { value: Complex; slope: Complex } {
  const j = z.im === 0 ? Array.from(besselJ(m + 1, z.re), (value) => complex(value)) : complexSequence(m + 1, z)
  return { value: j[m], slope: m === 0 ? scaled(j[1], -1) : scaled(minus(j[m - 1], j[m + 1]), 1 / 2) }
}

function complexSequence(order: number, z: Complex): Complex[] {
  const ratios = complexVector(order)
  const j = [times(besselRatios(z, ratios), exponential(complex(z.im, -z.re)))]
  for (let m = 0; m < order; m++) j.push(times(j[m], entry(ratios, m)))
  return j
}
