import { cross, distance, radians, subtract, turn, unit } from '@shared/geometry/vec'
import { nextEdge, previousEdge } from './half-edges'
import { opposite } from '@workers/grid/regions/edges/facing'
import type { Segment } from '@workers/grid/regions/edges/segments'
import type { Triangles } from './triangles'

/** Two triangles that span a gap between two walls from side to side, and make one cell however thin it is. */
export interface LayerCell {
  /** Its half-edges, counter-clockwise: a wall, a rung, the other wall and a rung. */
  sides: number[]
  walls: [Segment, Segment]
  /** The half-edge between its triangles. */
  diagonal: number
}

const WORST_SKEW = radians(36)
/** A rung's length over a wall's. */
const TALLEST = 2.5
/**
 * The field in a gap is singular where its width, continued to complex places, vanishes. That must be outside the
 * Bernstein ellipse of the cell whose semi-axes add to this, as a corner is for the cells beyond its fan.
 */
const LEAST_ELLIPSE = 3

export function layerCellOf(
  mesh: Triangles,
  triangle: number,
  isGraded: (vertex: number) => boolean,
): LayerCell | null {
  const { segments, twins, corners } = mesh
  for (let edge = triangle; edge < triangle + 3; edge++) {
    const wall = segments[edge]
    if (!wall) continue
    for (const diagonal of [nextEdge(edge), previousEdge(edge)]) {
      const beyond = twins[diagonal]
      const isAhead = diagonal === nextEdge(edge)
      const facing = segments[isAhead ? previousEdge(beyond) : nextEdge(beyond)]
      if (segments[diagonal] || !facing) continue
      const sides = isAhead
        ? [edge, nextEdge(beyond), previousEdge(beyond), previousEdge(edge)]
        : [edge, nextEdge(edge), nextEdge(beyond), previousEdge(beyond)]
      if (sides.some((side) => isGraded(corners[side])) || skewOf(mesh, sides) > WORST_SKEW) continue
      const tallest = Math.max(mesh.lengthOf(sides[1]), mesh.lengthOf(sides[3]))
      if (tallest < TALLEST * Math.min(wall.length, facing.length)) return { sides, walls: [wall, facing], diagonal }
    }
  }
  return null
}

/** How far the angles between four half-edges, which run round a cell, are from right angles. */
export function skewOf(mesh: Triangles, sides: number[]): number {
  let skew = 0
  for (let i = 0; i < 4; i++) {
    const angle = turn(mesh.heading(sides[i]), mesh.heading(mesh.twins[sides[(i + 3) % 4]]))
    skew = Math.max(skew, Math.abs(angle - Math.PI / 2))
  }
  return skew
}

/** Whether the gap's width changes slowly enough along a cell. */
export function hasEvenWidth(mesh: Triangles, { sides, walls: [wall, facing] }: LayerCell): boolean {
  const first = mesh.lengthOf(sides[3])
  const last = mesh.lengthOf(sides[1])
  let middle = (first + last) / 2
  if (wall.piece.steps > 0 || facing.piece.steps > 0) {
    const point = wall.curve.at(0.5)
    const direction = unit(wall.curve.tangent(0.5))
    const t = opposite(facing, point, direction)
    if (t === null) return false
    const across = facing.piece.at(t)
    const sense = wall.first === mesh.corners[sides[0]] ? 1 : -1
    middle = distance(point, across) * Math.sign(sense * cross(direction, subtract(across, point)))
  }
  if (!(middle > 0)) return false
  // The width is a x² + b x + 1 times that in the middle, for x from −1 to 1.
  const a = (first + last) / (2 * middle) - 1
  const b = (last - first) / (2 * middle)
  const discriminant = b * b - 4 * a
  const semiMajor = (LEAST_ELLIPSE + 1 / LEAST_ELLIPSE) / 2
  if (discriminant >= 0) return 2 > semiMajor * (Math.abs(b) + Math.sqrt(discriminant))
  const real = -b / (2 * a)
  const imaginary = Math.sqrt(-discriminant) / (2 * a)
  return Math.hypot(real - 1, imaginary) + Math.hypot(real + 1, imaginary) > 2 * semiMajor
}
