import { degrees } from '@shared/geometry/vec'
import { jacobianAt, MAP_STRIDE, type CellMap } from './cell-map'

export interface CellQuality {
  /** The least Jacobian over the mean one; not positive where the cell folds. */
  leastJacobian: number
  /** The greatest departure of its grid lines from a right angle, in degrees. */
  skew: number
}

const ETAS = [0, 0.15, 0.5, 0.85, 1]
/** A collapsed side has no Jacobian, so it is approached but not touched. */
const COLLAPSED_XIS = [0.02, 0.15, 0.5, 0.85, 1]
const samples = new Float64Array(ETAS.length ** 2 * MAP_STRIDE)

export function cellQuality(map: CellMap): CellQuality {
  const xis = map.isCollapsed ? COLLAPSED_XIS : ETAS
  map.sample(xis, ETAS, samples)
  let least = Infinity
  let sum = 0
  let leastSine = 1
  for (let at = 0, i = 0; at < samples.length; at += MAP_STRIDE, i++) {
    const jacobian = jacobianAt(samples, at)
    const stretch = (samples[at + 2] ** 2 + samples[at + 3] ** 2) * (samples[at + 4] ** 2 + samples[at + 5] ** 2)
    // As in polar coordinates, a collapsed cell's Jacobian is rightly proportional to ξ.
    const relative = map.isCollapsed ? jacobian / xis[i % xis.length] : jacobian
    least = Math.min(least, relative)
    sum += Math.abs(relative)
    leastSine = Math.min(leastSine, jacobian / Math.sqrt(stretch))
  }
  return { leastJacobian: (least * ETAS.length ** 2) / sum, skew: 90 - degrees(Math.asin(leastSine)) }
}
