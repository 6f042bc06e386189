import { flatten } from '@shared/geometry/outline'
import { vec } from '@shared/geometry/vec'
import { Coverage } from '@workers/methods/k-space/coverage'
import type { UniformGrid } from '@workers/methods/k-space/grid'
import { SUBCELLS, type RowPainter } from '@workers/methods/k-space/smoothing'
import type { Filling, Material, Materials, PixelMaterials } from './materials'

/** Writes the quantities of a material that are averaged and smoothed. */
export type ChannelWriter = (material: Material, values: Float64Array) => void

/** An outline is followed to this share of a cell. */
const FLATNESS = 1e-3

/**
 * Paints the map and then each filling on the subcells, by the exact area that they cover, as departures from the
 * fluid. With `isMirrored` the grid must be even about y = 0, and what lies above is painted below too.
 */
export function painterOf(
  grid: UniformGrid,
  { fluidAt, map, fillings }: Materials,
  channelCount: number,
  write: ChannelWriter,
  isMirrored: boolean,
): RowPainter {
  const side = grid.spacing / SUBCELLS
  const inSubcells = (x: number, y: number): ReturnType<typeof vec> =>
    vec((x - grid.left) / side, (y - grid.bottom) / side)
  const coverages = fillings.map(
    ({ outline }) =>
      new Coverage(
        flatten(outline, FLATNESS * Math.min(grid.spacing, outline.size)).map(({ x, y }) => inSubcells(x, y)),
      ),
  )
  const paintMap = map && mapPainter(grid, map, channelCount, write)
  const shares = new Float64Array(grid.columns * SUBCELLS + 1)
  const fluid = new Float64Array(channelCount)
  const values = new Float64Array(channelCount)

  function paintFilling(
    { materialAt, isGraded }: Filling,
    from: number,
    to: number,
    y: number,
    channels: Float64Array[],
  ): void {
    let isKnown = !materialAt
    values.set(fluid)
    for (let cell = from; cell < to; cell++) {
      const share = shares[cell]
      if (share < 1e-9) continue
      const material = (isGraded || !isKnown) && materialAt?.(vec(grid.left + (cell + 0.5) * side, y))
      if (material) write(material, values)
      isKnown ||= Boolean(material)
      for (let k = 0; k < channelCount; k++) channels[k][cell] += share * (values[k] - fluid[k] - channels[k][cell])
    }
  }

  return (given, channels) => {
    const subrow = isMirrored ? Math.max(given, (grid.rows - 1) * SUBCELLS - 1 - given) : given
    const y = grid.bottom + (subrow + 0.5) * side
    write(fluidAt(y), fluid)
    let isPainted = paintMap?.(y, fluid, channels) ?? false
    coverages.forEach((coverage, i) => {
      const { from, to } = coverage.ofRow(subrow, shares)
      if (from < to) paintFilling(fillings[i], from, to, y, channels)
      isPainted ||= from < to
    })
    return isPainted
  }
}

function mapPainter(
  grid: UniformGrid,
  { bounds, columns, rows, at }: PixelMaterials,
  channelCount: number,
  write: ChannelWriter,
): (y: number, fluid: Float64Array, channels: Float64Array[]) => boolean {
  const side = grid.spacing / SUBCELLS
  const width = (bounds.right - bounds.left) / (columns * side)
  const height = (bounds.top - bounds.bottom) / rows
  const left = (bounds.left - grid.left) / side
  const values = new Float64Array(channelCount)
  return (y, fluid, channels) => {
    const from = Math.max(0, (bounds.top - y - side / 2) / height)
    const to = Math.min(rows, (bounds.top - y + side / 2) / height)
    for (let row = Math.floor(from); row < to; row++) {
      const share = ((Math.min(to, row + 1) - Math.max(from, row)) * height) / side
      for (let column = 0; column < columns; column++) {
        write(at(row * columns + column), values)
        const start = left + column * width
        for (let cell = Math.floor(start); cell < start + width; cell++) {
          const area = share * (Math.min(start + width, cell + 1) - Math.max(start, cell))
          for (let k = 0; k < channelCount; k++) channels[k][cell] += area * (values[k] - fluid[k])
        }
      }
    }
    return from < to
  }
}
