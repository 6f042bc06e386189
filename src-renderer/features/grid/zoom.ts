import { cellPolygon } from '@shared/figures/body-grid/regions'
import { boundsOf } from '@shared/geometry/bounds'
import { cross, distance, lerp, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { fitted, zoomed, type Viewport } from '@renderer/canvas/viewport'

/** Of the canvas, so that a cell is seen among its neighbours. */
const CELL_SHARE = 0.12
const LEAST_THICKNESS_PIXELS = 14

/** A cell that is too slender to be seen whole is shown at one end, where the lines of both families are in sight. */
export function viewOfCell(view: Viewport, grid: BodyFittedGrid, cell: number): Viewport {
  const corners = cellPolygon(grid, cell)
  const [a, b, c, d] = corners
  const whole = fitted(view, boundsOf(corners), CELL_SHARE)
  const width = Math.max(distance(a, b), distance(c, d))
  const height = Math.max(distance(a, d), distance(b, c))
  const length = Math.max(width, height)
  const thickness = Math.abs(cross(subtract(c, a), subtract(d, b))) / 2 / length
  // A folded cell can have no area at all.
  const factor = thickness > 0 ? Math.max(1, LEAST_THICKNESS_PIXELS / (thickness * whole.scale)) : 1
  const close = zoomed(whole, factor, whole.centre)
  if (length * close.scale < 0.8 * Math.min(view.width, view.height)) return close
  return { ...close, centre: lerp(a, width > height ? d : b, 0.5) }
}

export function wallCellNearest({ wake, around, x, y }: BodyFittedGrid, point: Vec): number {
  const distanceTo = (cell: number): number =>
    distance(point, vec((x[cell] + x[cell + 1]) / 2, (y[cell] + y[cell + 1]) / 2))
  let nearest = wake
  for (let cell = wake; cell < wake + around; cell++) if (distanceTo(cell) < distanceTo(nearest)) nearest = cell
  return nearest
}
