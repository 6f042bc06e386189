import { boundsOf } from '@shared/geometry/bounds'
import { sideOf } from '@shared/geometry/chord'
import { COINCIDENT, type Outline } from '@shared/geometry/outline'
import { vec } from '@shared/geometry/vec'

const CELLS = 64

/** Tells whether points lie strictly inside an outline. Cells that its wall does not cross are asked about only once. */
export function insideTest({ chords, size }: Outline): (x: number, y: number) => boolean {
  const bounds = boundsOf(chords.map(({ start }) => start))
  const margin = chords.reduce((most, { sag }) => Math.max(most, sag), 0)
  const cell = (Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) + 2 * margin) / CELLS
  const left = bounds.left - margin
  const bottom = bounds.bottom - margin
  const sides = new Map<number, ReturnType<typeof sideOf>>()
  return (x, y) => {
    const i = Math.floor((x - left) / cell)
    const j = Math.floor((y - bottom) / cell)
    if (i < 0 || j < 0 || i >= CELLS || j >= CELLS) return false
    const side =
      sides.get(i * CELLS + j) ?? sideOf(chords, vec(left + (i + 0.5) * cell, bottom + (j + 0.5) * cell), cell)
    sides.set(i * CELLS + j, side)
    return (side === 'wall' ? sideOf(chords, vec(x, y), COINCIDENT * size) : side) === 'inside'
  }
}
