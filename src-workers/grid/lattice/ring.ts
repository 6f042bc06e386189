import { arcThrough } from '@shared/geometry/piece'
import { signedArea } from '@shared/geometry/polygon'
import { add, angleOf, lerp, norm, polar, rotate, scale, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import { verticesOf, type Lattice } from './lattice'
import type { WallSegment } from './wall/segment'
import { relaxLattice, type CellTarget } from './winslow'

const AREA_WEIGHT = 0.3
/** The first ring's height over its wall segment's length, and each further ring's over the one before, at most. */
const FIRST_HEIGHT = 1.3
const HEIGHT_GROWTH = 2.5

/** A single block of rays and rings from the wall to the circle; null if it cannot be kept from folding. */
export function ringLattice(wall: WallSegment[], radius: number, rings: number): Lattice | null {
  const rays = wall.length
  const arcs = circleShares(wall).map((share) => 2 * Math.PI * share)
  const angles = facingAngles(wall, arcs)
  const vertex = (ray: number, ring: number): number =>
    (ray % rays) + rays * (ring === 0 ? 0 : ring === rings ? 1 : ring + 1)
  const levels = Array.from({ length: rings }, (_, ring) => ring)

  const cells = levels.flatMap((j) =>
    wall.map((_, i) => [vertex(i, j), vertex(i, j + 1), vertex(i + 1, j + 1), vertex(i + 1, j)]),
  )
  const inner = levels
    .slice(1)
    .flatMap((j) => wall.map(({ start }, i) => lerp(start, polar(radius, angles[i]), j / rings)))
  const area = Math.PI * radius ** 2 - signedArea(wall.map(({ start }) => start))
  const targets = cellTargets(
    wall,
    arcs.map((arc) => arc * radius),
    levels,
    area,
  )
  const lattice = relaxLattice({ layout: 'ring', wall, radius, angles, inner, cells }, targets, AREA_WEIGHT)
  return lattice && fanGradedCorners({ ...lattice, bows: bowedRings(lattice) })
}

/** Bends each inner ring's edges into arcs that share out its turning, so that a circle gets its polar grid. */
function bowedRings(lattice: Lattice): Lattice['bows'] {
  const rays = lattice.wall.length
  const vertices = verticesOf(lattice)
  const bows: Lattice['bows'] = new Map()
  for (let vertex = 2 * rays; vertex < vertices.length; vertex++) {
    const along = (steps: number): number => vertex - (vertex % rays) + ((vertex + steps) % rays)
    const [before, edge, after] = [-1, 0, 1].map((i) => subtract(vertices[along(i + 1)], vertices[along(i)]))
    const share = (other: Vec): number => norm(edge) / (norm(edge) + norm(other))
    const entering = turn(before, edge) * share(before)
    const leaving = turn(edge, after) * share(after)
    const sweep = entering * leaving > 0 ? 2 * Math.sign(entering) * Math.min(Math.abs(entering), Math.abs(leaving)) : 0
    if (Math.abs(sweep) < 1e-3) continue
    bows.set(vertex, { to: along(1), curve: arcThrough(vertices[vertex], vertices[along(1)], sweep) })
  }
  return bows
}

/** Short segments lie where the wall turns, and their rays spread, so shares are more even than lengths. */
function circleShares(wall: WallSegment[]): number[] {
  const weights = wall.map(({ length }) => length ** 0.25)
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  return weights.map((weight) => weight / total)
}

/** Lays the arcs around the circle, turned so that on the whole each faces its segment. */
function facingAngles(wall: WallSegment[], arcs: number[]): number[] {
  let swept = 0
  const angles = arcs.map((arc) => (swept += arc) - arc)
  const facing = wall.reduce((sum, { start }, i) => add(sum, scale(rotate(start, -angles[i]), norm(start))), vec(0, 0))
  return angles.map((angle) => angle + angleOf(facing))
}

/** Widths blend from the wall's to the circle's. Heights grow from the wall up to the one that makes the areas add up. */
function cellTargets(wall: WallSegment[], arcs: number[], levels: number[], area: number): CellTarget[] {
  const withTallest = (tallest: number): CellTarget[] =>
    levels.flatMap((j) =>
      wall.map(({ length }, i): CellTarget => {
        const outward = (j + 0.5) / levels.length
        const height = Math.min(tallest, FIRST_HEIGHT * length * HEIGHT_GROWTH ** j)
        return [height, length ** (1 - outward) * arcs[i] ** outward]
      }),
    )
  const covered = (targets: CellTarget[]): number => targets.reduce((sum, [height, width]) => sum + height * width, 0)
  let tallest = area / (levels.length * arcs.reduce((sum, arc) => sum + arc, 0))
  for (let step = 0; step < 4; step++) tallest *= Math.min(1.3, area / covered(withTallest(tallest)))
  return withTallest(tallest)
}

/** Splits the two cells at each graded corner along their diagonals, so that a fan of four meets there. */
function fanGradedCorners(lattice: Lattice): Lattice {
  const cells = lattice.cells.flatMap((cell) => {
    const at = cell.findIndex((vertex) => lattice.wall[vertex]?.joint?.graded)
    if (at < 0) return [cell]
    const [a, b, c, d] = [0, 1, 2, 3].map((step) => cell[(at + step) % 4])
    return [
      [a, b, c],
      [a, c, d],
    ]
  })
  return { ...lattice, cells }
}
