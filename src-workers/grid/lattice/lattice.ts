import { circularArc, reversed, type Piece } from '@shared/geometry/piece'
import { distance, polar, vec, type Vec } from '@shared/geometry/vec'
import type { CurveBetween } from './cell-map'
import type { WallSegment } from './wall/segment'

/**
 * The coarse cells between a wall and a circle about the origin. Vertices are numbered along the wall, then along the
 * circle, both counter-clockwise, and then inside.
 */
export interface Lattice {
  layout: 'ring' | 'blocks'
  /** Segment i leaves vertex i. */
  wall: WallSegment[]
  radius: number
  /** Of the vertices on the circle; they increase, and span less than a turn. */
  angles: number[]
  inner: Vec[]
  /** Three or four vertices each, counter-clockwise. */
  cells: number[][]
  /** Cells from this one on lie inside a penetrable body. */
  firstInside?: number
  /** In a meridian half plane the wall runs all round the fluid, and these of its pieces are not the body's. */
  roles?: ReadonlyMap<Piece, Role>
  /** Inner edges are straight, but for the one that leaves each vertex listed here. */
  bows?: Map<number, { to: number; curve: Piece }>
}

export type Role = 'axis' | 'sphere'

/** With no `angles` there is no circle, and the wall runs clockwise around the cells. */
export type Rim = Pick<Lattice, 'wall' | 'radius' | 'angles' | 'bows'>

/** No grid could be fitted; the message says why. */
export class GridFailure extends Error {
  /** The index of the obstacle whose grid failed. */
  obstacle = 0

  constructor(
    message: string,
    readonly finerMayHelp = false,
    /** In the obstacle's frame. */
    readonly place?: Vec,
  ) {
    super(message)
  }
}

/** A grid that was generated in full, and can be shown with its folds. */
export class FoldedGrid extends GridFailure {}

export const foldedCells = (place?: Vec): GridFailure => new GridFailure('its cells fold against the wall', true, place)

export const tooManyCells = (place: Vec): GridFailure => new GridFailure('it needs too many cells', false, place)

/** Runs work on one obstacle's grid, and marks any GridFailure with that obstacle. */
export function forObstacle<T>(obstacle: number, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (error instanceof GridFailure) error.obstacle = obstacle
    throw error
  }
}

export function verticesOf({ wall, radius, angles, inner }: Rim & Pick<Lattice, 'inner'>): Vec[] {
  return [...wall.map(({ start }) => start), ...angles.map((angle) => polar(radius, angle)), ...inner]
}

/** An edge on the wall or the circle: the one that leaves the `index`th vertex there. */
export interface RimEdge {
  on: 'wall' | 'circle'
  index: number
}

/** Where the edge from a to b lies, if it is on the rim with the fluid to its left. */
export function rimEdge({ wall, angles }: Rim, a: number, b: number): RimEdge | null {
  const first = wall.length
  if (b < first) return a === (b + 1) % first ? { on: 'wall', index: b } : null
  const isOnCircle = a >= first && a < first + angles.length
  return isOnCircle && b - first === (a - first + 1) % angles.length ? { on: 'circle', index: a - first } : null
}

export function sweepOf(angles: number[], index: number): number {
  return (angles[index + 1] ?? angles[0] + 2 * Math.PI) - angles[index]
}

/** The exact curve from a to b, or null if the edge is straight. */
export function curveBetween(rim: Rim, a: number, b: number): Piece | null {
  const forward = rimEdge(rim, a, b)
  const edge = forward ?? rimEdge(rim, b, a)
  if (!edge) {
    const there = rim.bows?.get(a)
    const back = rim.bows?.get(b)
    return there?.to === b ? there.curve : back?.to === a ? reversed(back.curve) : null
  }
  if (edge.on === 'circle') {
    const arc = circularArc(vec(0, 0), rim.radius, rim.angles[edge.index], sweepOf(rim.angles, edge.index))
    return forward ? arc : reversed(arc)
  }
  const { curve } = rim.wall[edge.index]
  return curve.steps === 0 ? null : forward ? reversed(curve) : curve
}

export const curvesOf =
  (rim: Rim): CurveBetween =>
  (from, to) =>
    curveBetween(rim, from, to)

/** The lengths of a cell's edges, in order. */
export function edgeLengths(cell: number[], vertices: Vec[]): number[] {
  return cell.map((vertex, i) => distance(vertices[vertex], vertices[cell[(i + 1) % cell.length]]))
}
