import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { EdgeSide } from '@workers/grid/regions/partition'
import type { PatchQuadrature } from './patch-terms'

/** The nodes of a patch's side, in the order of its slots. */
export interface SideQuadrature {
  x: Float64Array
  y: Float64Array
  /** Pointing out of the patch. */
  normalX: Float64Array
  normalY: Float64Array
  /** In a meridian plane they include the distance from the axis. */
  weights: Float64Array
}

export function sideQuadrature({ grid, basis, count, isRevolved }: PatchQuadrature, side: EdgeSide): SideQuadrature {
  const { slots, isLeft } = side
  const [x, y, normalX, normalY, weights] = [0, 1, 2, 3, 4].map(() => new Float64Array(count))
  const step = slots[1] - slots[0]
  const sense = Math.sign(step) * (isLeft ? 1 : -1)
  slots.forEach((slot, i) => {
    const at = slot * MAP_STRIDE
    const along = at + (Math.abs(step) === 1 ? 2 : 4)
    const speed = Math.hypot(grid.map[along], grid.map[along + 1])
    x[i] = grid.map[at]
    y[i] = grid.map[at + 1]
    normalX[i] = speed && (sense * grid.map[along + 1]) / speed
    normalY[i] = speed && (-sense * grid.map[along]) / speed
    weights[i] = speed * basis.weights[i] * (isRevolved ? Math.max(0, y[i]) : 1)
  })
  return { x, y, normalX, normalY, weights }
}
