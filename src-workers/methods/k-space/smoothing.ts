import type { UniformGrid } from './grid'
import { windowedSinc } from './sinc'

/** A medium is painted on this many subcells along each side of a cell. */
export const SUBCELLS = 4
/** How many cells the filter reaches each way. */
export const FILTER_RADIUS = 4
const FILTER_SHAPE = 4
const REACH = FILTER_RADIUS * SUBCELLS

/** Subcell i lies between i and i + 1 in units of a cell over SUBCELLS, counted from the grid's first node. */
export type RowPainter = (subrow: number, channels: Float64Array[]) => boolean

/** One channel, smoothed at the nodes or half a cell beyond them. */
export interface Smoothed {
  channel: number
  isShiftedX?: boolean
  isShiftedY?: boolean
}

/** A half-band filter, sharpened to undo the blur that the subcells' own averages make. */
function filterTaps(): Float64Array {
  const kernel = (i: number): number => windowedSinc((i + 0.5 - REACH) / SUBCELLS, FILTER_RADIUS, FILTER_SHAPE)
  const taps = new Float64Array(2 * REACH).map((_, i) => (26 * kernel(i) - kernel(i - 1) - kernel(i + 1)) / 24)
  const sum = taps.reduce((total, tap) => total + tap)
  return taps.map((tap) => tap / sum)
}

/**
 * Filters out of a medium what the grid cannot hold, so that an interface acts where it lies, between the nodes, and a
 * body smaller than a cell scatters as it should. `paint` writes a subrow's departures from the background into
 * channels that are zero, and says whether it had any.
 */
export function smooth(grid: UniformGrid, channelCount: number, paint: RowPainter, wanted: Smoothed[]): Float64Array[] {
  const { columns, rows } = grid
  const taps = filterTaps()
  const width = columns * SUBCELLS
  const channels = Array.from({ length: channelCount }, () => new Float64Array(width))
  const fields = wanted.map(() => new Float64Array(columns * rows))
  const line = new Float64Array(columns)
  for (let subrow = 0; subrow < rows * SUBCELLS; subrow++) {
    if (!paint(subrow, channels)) continue
    wanted.forEach(({ channel, isShiftedX, isShiftedY }, k) => {
      const values = channels[channel]
      const startX = (isShiftedX ? SUBCELLS / 2 : 0) - REACH
      const startY = (isShiftedY ? SUBCELLS / 2 : 0) - REACH
      for (let column = FILTER_RADIUS; column < columns - FILTER_RADIUS; column++) {
        const first = column * SUBCELLS + startX
        let sum = 0
        for (let tap = 0; tap < 2 * REACH; tap++) sum += taps[tap] * values[first + tap]
        line[column] = sum
      }
      for (let tap = (subrow - startY) % SUBCELLS; tap < 2 * REACH; tap += SUBCELLS) {
        const row = (subrow - startY - tap) / SUBCELLS
        if (row >= 0 && row < rows) addRow(fields[k], row * columns, line, taps[tap])
      }
    })
    for (const values of channels) values.fill(0)
  }
  return fields
}

function addRow(field: Float64Array, first: number, line: Float64Array, weight: number): void {
  for (let i = 0; i < line.length; i++) field[first + i] += weight * line[i]
}
