import { circularArc, line } from '@shared/geometry/piece'
import { vec } from '@shared/geometry/vec'
import { fit, type FittedLattice } from '@workers/grid/lattice/fit'
import type { RingOutline } from '@workers/grid/lattice/generate'
import { verticesOf, type Lattice } from '@workers/grid/lattice/lattice'
import { wallSegment } from '@workers/grid/lattice/wall/segment'
import { regionLattice, type RegionLattice } from './lattice'
import { UNGRIDDED, type Partition, type PartitionSpacing } from './partition'

/** One body in a circle; or, with `roles`, the edge of the fluid about it in a meridian half plane. */
export interface SingleWall extends RingOutline, Pick<Lattice, 'roles'> {
  /** The longest cell edge inside the body, if that has cells. */
  innerCell?: number
}

const FLUID = 0
const BODY = 1
/** Blocks' cells are less even than a ring's, and the largest decide the error. */
const BLOCK_SIZE = 0.93
const LEAST_CIRCLE_CELLS = 10

/** Many blocks, for a wall that one ring cannot follow. */
export function blocksAround(request: SingleWall): FittedLattice {
  const { outline, joints, radius, roles } = request
  const lattice = regionLattice(partitionOf(request, FLUID), spacingOf(request))
  const pieceCount = outline.pieces.length
  const onWall = lattice.segments.filter(({ edge }) => edge < pieceCount)
  const onCircle = roles ? [] : lattice.segments.filter(({ edge }) => edge === pieceCount)
  const rim = [...onWall, ...onCircle].map(({ first }) => first)
  const { inner, cells } = renumbered(lattice, rim, rim.length)
  const [outside, inside] = [FLUID, BODY].map((region) => cells.filter((_, cell) => lattice.regions[cell] === region))
  return fit({
    layout: 'blocks',
    wall: onWall.map(({ edge, from, to }) =>
      wallSegment(outline.pieces[edge], from, to, from === 0 ? joints[edge] : null),
    ),
    radius,
    angles: onCircle.map(({ from }) => 2 * Math.PI * from),
    inner,
    cells: [...outside, ...inside],
    firstInside: inside.length > 0 ? outside.length : undefined,
    roles,
  })
}

/** A ring with blocks inside the body, or null if those need the wall cut finer than the ring has it. */
export function withInterior(ring: Lattice, request: SingleWall): FittedLattice | null {
  const cuts = new Map(request.outline.pieces.map((piece) => [piece, [0]]))
  for (const { piece, to } of ring.wall) cuts.get(piece)?.push(to)
  const lattice = regionLattice(partitionOf(request, UNGRIDDED), spacingOf(request), [...cuts.values()])
  if (lattice.segments.length > ring.wall.length) return null
  const { inner, cells } = renumbered(
    lattice,
    lattice.segments.map(({ first }) => first),
    verticesOf(ring).length,
  )
  return fit({
    ...ring,
    inner: [...ring.inner, ...inner],
    cells: [...ring.cells, ...cells],
    firstInside: ring.cells.length,
  })
}

/** The given vertices are numbered from 0, and the others from `firstInner`. */
function renumbered(
  { vertices, cells }: RegionLattice,
  rim: number[],
  firstInner: number,
): Pick<Lattice, 'inner' | 'cells'> {
  const numbers = new Int32Array(vertices.length).fill(-1)
  rim.forEach((vertex, i) => (numbers[vertex] = i))
  const others = vertices.flatMap((_, vertex) => (numbers[vertex] < 0 ? [vertex] : []))
  others.forEach((vertex, i) => (numbers[vertex] = firstInner + i))
  return {
    inner: others.map((vertex) => vertices[vertex]),
    cells: cells.map((cell) => cell.map((vertex) => numbers[vertex])),
  }
}

/** The outline's pieces come first, in order, and then the circle or the axis within the body. */
function partitionOf({ outline, radius, spacing, roles, innerCell }: SingleWall, outside: number): Partition {
  const { pieces } = outline
  const inside = innerCell === undefined ? UNGRIDDED : BODY
  const partition: Partition = {
    vertices: pieces.map((piece) => piece.at(0)),
    edges: pieces.map((curve, from) => ({
      from,
      to: (from + 1) % pieces.length,
      curve,
      left: roles?.has(curve) ? UNGRIDDED : inside,
      right: outside,
      separates: true,
      longest: spacing.longestOnWall,
      longestAlong: roles?.has(curve) ? undefined : spacing.alongWall,
    })),
  }
  const { vertices, edges } = partition
  const bounding = { right: UNGRIDDED, separates: true }
  if (roles) {
    const from = pieces.length - roles.size
    edges.push({ ...bounding, from, to: 0, curve: line(vertices[from], vertices[0]), left: inside })
  } else if (outside !== UNGRIDDED) {
    const from = vertices.push(vec(radius, 0)) - 1
    const curve = circularArc(vec(0, 0), radius, 0, 2 * Math.PI)
    edges.push({
      ...bounding,
      from,
      to: from,
      curve,
      left: outside,
      longest: (2 * Math.PI * radius) / LEAST_CIRCLE_CELLS,
    })
  }
  return partition
}

function spacingOf({ spacing, joints, innerCell = Infinity }: SingleWall): PartitionSpacing {
  return {
    ...spacing,
    longest: [BLOCK_SIZE * spacing.longest, BLOCK_SIZE * innerCell],
    exponents: joints.map(({ graded, opening }) => (graded ? Math.PI / opening : null)),
  }
}
