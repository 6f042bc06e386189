import type { Scene } from '@shared/document/schema'
import type { Bounds } from './bounds'
import type { Vec } from './vec'

/** An endless straight wall, at `at` along the axis `across`. The solid lies on the side whose sign is `solid`. */
export interface SurroundingWall {
  across: 'x' | 'y'
  at: number
  solid: 1 | -1
}

export function surroundingWalls({ surroundings, geometry }: Scene): SurroundingWall[] {
  if (surroundings?.type === 'duct') {
    return ([-1, 1] as const).map((solid) => ({ across: 'y', at: (solid * surroundings.width) / 2, solid }))
  }
  const hasGround = surroundings?.type === 'ground' || (surroundings?.type === 'periodic' && surroundings.ground)
  return hasGround ? [{ across: geometry === 'axisymmetric' ? 'x' : 'y', at: 0, solid: -1 }] : []
}

/** How far a point lies in a wall's solid; negative in front of it. */
export const depthIn = ({ across, at, solid }: SurroundingWall, point: Vec): number => solid * (point[across] - at)

/** The x of the edges of a cell of a row, about what is drawn in it. Any cell would do, so it has round edges. */
export function cellEdgesAbout({ left, right }: Bounds, period: number): [number, number] {
  const half = period / 2
  const middle = Number.isFinite(left + right) ? half * Math.round((left + right) / period) : 0
  return [middle - half, middle + half]
}

/** Over a ground, as a share of the width. A lower box would be centred in its frame, with half of that underground. */
const LEAST_HEIGHT = 0.45

/** A box around some obstacles, grown to show the walls and, in a row, the cell with a neighbour on each side. */
export function withSurroundings(scene: Scene, box: Bounds): Bounds {
  const grown = { ...box }
  for (const { across, at } of surroundingWalls(scene)) {
    const [low, high] = across === 'x' ? (['left', 'right'] as const) : (['bottom', 'top'] as const)
    grown[low] = Math.min(grown[low], at)
    grown[high] = Math.max(grown[high], at)
  }
  if (scene.surroundings?.type === 'ground' && scene.geometry !== 'axisymmetric') {
    grown.top = Math.max(grown.top, grown.bottom + LEAST_HEIGHT * (grown.right - grown.left))
  }
  if (scene.surroundings?.type !== 'periodic') return grown
  const { period } = scene.surroundings
  const [left, right] = cellEdgesAbout(box, period)
  return { ...grown, left: Math.min(box.left, left - period), right: Math.max(box.right, right + period) }
}
