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

/** Tabei, Mast and Waag's layer: its cells, and its absorption at the outer edge in nepers to a cell. That rises as the fourth power. */
export const TABEI_LAYER = 9
const LAYER_ABSORPTION = 4

/**
 * The matched layer's rate of decay at a place along an axis of `count` nodes, for a unit speed and cell. It holds
 * `thickness` nodes at each end, and its outer edge is half a cell beyond them, where the periodic grid joins up.
 */
export function layerAbsorption(place: number, count: number, thickness: number): number {
  const depth = Math.max(thickness - place, place - (count - 1 - thickness), 0)
  return depth > 0 && thickness > 0 ? LAYER_ABSORPTION * (depth / (thickness + 0.5)) ** 4 : 0
}

/** What is left of a plane wave, in theory, that has crossed the layer twice at an angle from its normal. */
export const layerReflection = (thickness: number, angle: number): number =>
  Math.exp((-2 * Math.cos(angle) * LAYER_ABSORPTION * (thickness + 0.5)) / 5)
