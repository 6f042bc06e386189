import type { Vec } from '@shared/geometry/vec'
import type { FieldWindow } from '@shared/solver-api'
import type { UniformGrid } from './grid'
import { stencilAt, type Stencil } from './sinc'

/** How many cells a point reaches each way. It must be that far from the matched layer. */
export const POINT_RADIUS = 6
/** Frames are only looked at, so a pixel reaches fewer. */
const PIXEL_RADIUS = 3

/** A point between the nodes, as a delta function limited to the grid's band. */
export class GridPoint {
  private readonly alongX: Stencil
  private readonly alongY: Stencil

  constructor(
    private readonly grid: UniformGrid,
    { x, y }: Vec,
  ) {
    this.alongX = stencilAt((x - grid.left) / grid.spacing, POINT_RADIUS)
    this.alongY = stencilAt((y - grid.bottom) / grid.spacing, POINT_RADIUS)
  }

  read(field: Float64Array): number {
    const { alongX, alongY } = this
    let sum = 0
    for (let j = 0; j < 2 * POINT_RADIUS; j++) {
      const first = (alongY.first + j) * this.grid.columns + alongX.first
      for (let i = 0; i < 2 * POINT_RADIUS; i++) sum += alongY.weights[j] * alongX.weights[i] * field[first + i]
    }
    return sum
  }

  /** Adds a density whose integral is `amount`. */
  add(field: Float64Array, amount: number): void {
    const { alongX, alongY } = this
    const density = amount / this.grid.spacing ** 2
    for (let j = 0; j < 2 * POINT_RADIUS; j++) {
      const first = (alongY.first + j) * this.grid.columns + alongX.first
      for (let i = 0; i < 2 * POINT_RADIUS; i++) field[first + i] += density * alongY.weights[j] * alongX.weights[i]
    }
  }
}

/** Gives a field at the centres of a window's pixels, interpolated first along y and then along x. */
export function pixelReader(grid: UniformGrid, window: FieldWindow): (field: Float64Array) => Float32Array {
  const { left, right, top, bottom, columns, rows } = window
  const stencils = (count: number, from: number, to: number, origin: number): Stencil[] =>
    Array.from({ length: count }, (_, i) =>
      stencilAt((from + ((i + 0.5) * (to - from)) / count - origin) / grid.spacing, PIXEL_RADIUS),
    )
  const alongX = stencils(columns, left, right, grid.left)
  const alongY = stencils(rows, top, bottom, grid.bottom)
  const firsts = Int32Array.from(alongX, ({ first }) => first)
  const weightsX = Float64Array.from(alongX.flatMap(({ weights }) => [...weights]))
  const end = firsts[columns - 1] + 2 * PIXEL_RADIUS
  const line = new Float64Array(grid.columns)
  return (field) => {
    const image = new Float32Array(columns * rows)
    for (let row = 0; row < rows; row++) {
      const { first, weights } = alongY[row]
      line.fill(0)
      for (let j = 0; j < 2 * PIXEL_RADIUS; j++) {
        const start = (first + j) * grid.columns
        const weight = weights[j]
        for (let i = firsts[0]; i < end; i++) line[i] += weight * field[start + i]
      }
      for (let column = 0, tap = 0; column < columns; column++) {
        const start = firsts[column]
        let sum = 0
        for (let i = 0; i < 2 * PIXEL_RADIUS; i++) sum += weightsX[tap++] * line[start + i]
        image[row * columns + column] = sum
      }
    }
    return image
  }
}
