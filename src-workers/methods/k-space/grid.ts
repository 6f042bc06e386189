import { centreOf, type Bounds } from '@shared/geometry/bounds'
import { transformLength } from '@workers/linalg/fourier'

/** A periodic grid of square cells, stored row by row from the bottom. The velocity lies half a cell beyond each node. */
export interface UniformGrid {
  columns: number
  rows: number
  spacing: number
  /** The first node. */
  left: number
  bottom: number
}

/** The smallest grid that the transform takes, with this many cells to spare on each side of a box. */
export function gridAround(box: Bounds, spacing: number, spare: number): UniformGrid {
  const countOver = (length: number): number => transformLength(Math.ceil(length / spacing) + 2 * spare + 1)
  const columns = countOver(box.right - box.left)
  const rows = countOver(box.top - box.bottom)
  const { x, y } = centreOf(box)
  return { columns, rows, spacing, left: x - ((columns - 1) * spacing) / 2, bottom: y - ((rows - 1) * spacing) / 2 }
}

export const cellCount = ({ columns, rows }: UniformGrid): number => columns * rows

/** Tabei, Mast and Waag's absorption at the layer's outer edge, in nepers to a cell. It rises as the fourth power. */
const LAYER_ABSORPTION = 4

/** The matched layer's rate of decay at a place along an axis of `count` nodes, for a unit speed and cell. */
export function layerAbsorption(place: number, count: number, thickness: number): number {
  const depth = Math.max(thickness - place, place - (count - 1 - thickness), 0)
  return depth > 0 ? LAYER_ABSORPTION * (depth / thickness) ** 4 : 0
}
