import { boundsOf } from '@shared/geometry/bounds'
import { sideOf, type Chord } from '@shared/geometry/chord'
import { COINCIDENT } from '@shared/geometry/outline'
import { vec, type Vec } from '@shared/geometry/vec'

type Side = ReturnType<typeof sideOf>

const CELLS = 64

/** A point is inside some closed curves if an odd number of them go round it. */
export function sideOfLoops(loops: Chord[][], point: Vec, clearance: number): Side {
  const sides = loops.map((chords) => sideOf(chords, point, clearance))
  if (sides.includes('wall')) return 'wall'
  return sides.filter((side) => side === 'inside').length % 2 === 1 ? 'inside' : 'outside'
}

/** The same for many points. Cells that no curve crosses are asked about only once. */
export function sideTest(loops: Chord[][], size: number): (x: number, y: number) => Side {
  const chords = loops.flat()
  const bounds = boundsOf(chords.map(({ start }) => start))
  const margin = chords.reduce((most, { sag }) => Math.max(most, sag), 0) + COINCIDENT * size
  const cell = (Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) + 2 * margin) / CELLS
  const left = bounds.left - margin
  const bottom = bounds.bottom - margin
  const sides = new Map<number, Side>()
  return (x, y) => {
    const i = Math.floor((x - left) / cell)
    const j = Math.floor((y - bottom) / cell)
    if (i < 0 || j < 0 || i >= CELLS || j >= CELLS) return 'outside'
    const side =
      sides.get(i * CELLS + j) ?? sideOfLoops(loops, vec(left + (i + 0.5) * cell, bottom + (j + 0.5) * cell), cell)
    sides.set(i * CELLS + j, side)
    return side === 'wall' ? sideOfLoops(loops, vec(x, y), COINCIDENT * size) : side
  }
}
