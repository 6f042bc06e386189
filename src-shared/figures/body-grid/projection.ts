import type { Bounds } from '@shared/geometry/bounds'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'

/**
 * A grid's nodes in a picture, in pixels or points from its top left corner, with v down. They stay in double precision
 * until they are clipped: a first cell can be a millionth of the body, and canvases and SVG count in single precision.
 */
export interface ProjectedGrid {
  grid: BodyFittedGrid
  width: number
  height: number
  u: Float64Array
  v: Float64Array
  /** A bit for each side of the picture that a node lies beyond. Nodes that share a bit span nothing visible. */
  beyond: Uint8Array
}

export function projectGrid(grid: BodyFittedGrid, shown: Bounds, width: number, height: number): ProjectedGrid {
  const { x, y } = grid
  const { left, right, bottom, top } = shown
  const u = new Float64Array(x.length)
  const v = new Float64Array(x.length)
  const beyond = new Uint8Array(x.length)
  const across = width / (right - left)
  const down = height / (top - bottom)
  for (let node = 0; node < x.length; node++) {
    u[node] = (x[node] - left) * across
    v[node] = (top - y[node]) * down
    beyond[node] = (u[node] < 0 ? 1 : u[node] > width ? 2 : 0) | (v[node] < 0 ? 4 : v[node] > height ? 8 : 0)
  }
  return { grid, width, height, u, v, beyond }
}
