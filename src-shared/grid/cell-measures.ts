import { degrees } from '@shared/geometry/vec'
import type { BodyFittedGrid } from './body-fitted-grid'

export type QualityMeasure = 'skew' | 'wallAngle' | 'firstHeight' | 'growth' | 'aspectRatio' | 'jacobian' | 'areaJump'

/** Cell (i, j) is number j·(columns − 1) + i. A measure of the wall is NaN in the cells that are not on it. */
export type CellMeasures = Record<QualityMeasure, Float32Array>

export const cellCount = ({ columns, rows }: BodyFittedGrid): number => (columns - 1) * (rows - 1)

/** The numbers of a cell's four nodes, counter-clockwise. */
export function cellNodes({ columns }: BodyFittedGrid, cell: number): number[] {
  const first = cell + Math.floor(cell / (columns - 1))
  return [first, first + 1, first + columns + 1, first + columns]
}

export function measureCells(grid: BodyFittedGrid): CellMeasures {
  const { areas, heights, ...sizes } = measureSizes(grid)
  return {
    ...measureCorners(grid),
    ...sizes,
    growth: greatestRatios(grid, heights, false),
    areaJump: greatestRatios(grid, areas, true),
  }
}

/** The Jacobian of a cell's bilinear map is least at a corner. */
function measureCorners(grid: BodyFittedGrid): Pick<CellMeasures, 'skew' | 'jacobian'> {
  const { columns, x, y } = grid
  const skew = new Float32Array(cellCount(grid))
  const jacobian = new Float32Array(skew.length)
  const offsets = cellNodes(grid, 0)
  for (let cell = 0; cell < skew.length; cell++) {
    const first = cell + Math.floor(cell / (columns - 1))
    let least = Infinity
    let sum = 0
    let departure = 0
    for (let corner = 0; corner < 4; corner++) {
      const here = first + offsets[corner]
      const ahead = first + offsets[(corner + 1) & 3]
      const behind = first + offsets[(corner + 3) & 3]
      const cross = (x[ahead] - x[here]) * (y[behind] - y[here]) - (y[ahead] - y[here]) * (x[behind] - x[here])
      const dot = (x[ahead] - x[here]) * (x[behind] - x[here]) + (y[ahead] - y[here]) * (y[behind] - y[here])
      least = Math.min(least, cross)
      sum += Math.abs(cross)
      departure = Math.max(departure, Math.atan2(Math.abs(dot), cross))
    }
    skew[cell] = degrees(departure)
    jacobian[cell] = (4 * least) / sum || 0
  }
  return { skew, jacobian }
}

interface CellSizes extends Pick<CellMeasures, 'aspectRatio' | 'wallAngle' | 'firstHeight'> {
  areas: Float64Array
  heights: Float64Array
}

/** A cell's width and height join the middles of its opposite edges, and their cross product is its area. */
function measureSizes(grid: BodyFittedGrid): CellSizes {
  const { columns, around, wake, x, y } = grid
  const count = cellCount(grid)
  const areas = new Float64Array(count)
  const heights = new Float64Array(count)
  const aspectRatio = new Float32Array(count)
  const wallAngle = new Float32Array(count).fill(NaN)
  const firstHeight = new Float32Array(count).fill(NaN)
  for (let cell = 0; cell < count; cell++) {
    const inner = cell + Math.floor(cell / (columns - 1))
    const outer = inner + columns
    const edgeX = x[inner + 1] - x[inner]
    const edgeY = y[inner + 1] - y[inner]
    const widthX = (edgeX + (x[outer + 1] - x[outer])) / 2
    const widthY = (edgeY + (y[outer + 1] - y[outer])) / 2
    const heightX = (x[outer] - x[inner] + (x[outer + 1] - x[inner + 1])) / 2
    const heightY = (y[outer] - y[inner] + (y[outer + 1] - y[inner + 1])) / 2
    areas[cell] = Math.abs(widthX * heightY - widthY * heightX)
    heights[cell] = Math.sqrt(heightX * heightX + heightY * heightY)
    aspectRatio[cell] = ratioOf(heights[cell], Math.sqrt(widthX * widthX + widthY * widthY))
    if (cell < wake || cell >= wake + around) continue
    const cross = edgeX * heightY - edgeY * heightX
    wallAngle[cell] = degrees(Math.atan2(Math.abs(edgeX * heightX + edgeY * heightY), cross))
    firstHeight[cell] = cross / Math.hypot(edgeX, edgeY)
  }
  return { areas, heights, aspectRatio, wallAngle, firstHeight }
}

const ratioOf = (a: number, b: number): number => (a === b ? 1 : a > b ? a / b : b / a)

/** Each cell's greatest ratio with a neighbour outward or inward, and if asked sideways. Seams and cuts are crossed. */
function greatestRatios(grid: BodyFittedGrid, sizes: Float64Array, isSideways: boolean): Float32Array {
  const width = grid.columns - 1
  const ratios = new Float32Array(sizes.length).fill(1)
  function compare(a: number, b: number): void {
    const ratio = ratioOf(sizes[a], sizes[b])
    ratios[a] = Math.max(ratios[a], ratio)
    ratios[b] = Math.max(ratios[b], ratio)
  }
  for (let cell = 0; cell < sizes.length; cell++) {
    if (cell >= width) compare(cell, cell - width)
    if (cell < grid.wake) compare(cell, width - 1 - cell)
    if (!isSideways) continue
    if (cell % width > 0) compare(cell, cell - 1)
    else if (grid.topology === 'o') compare(cell, cell + width - 1)
  }
  return ratios
}
