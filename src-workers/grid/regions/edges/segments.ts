import { chordBounds, chordOf } from '@shared/geometry/chord'
import { directionAt } from '@shared/geometry/piece'
import { nearestFraction, orientation } from '@shared/geometry/polygon'
import { cross, distance, scale, subtract, type Vec } from '@shared/geometry/vec'
import { tooClose } from '@workers/grid/regions/cells/half-edges'
import { halveSegment, wallSegment, type WallSegment } from '@workers/grid/lattice/wall/segment'
import type { Partition } from '@workers/grid/regions/partition'
import { addCut, type Cuts } from './divide'
import { indexOfBoxes, opposite } from './facing'

/** The part of an edge that one cell touches. */
export interface Segment extends WallSegment {
  edge: number
  /** Its vertices in the lattice, in the edge's direction. */
  first: number
  last: number
  /** The directions in which it leaves those two. */
  fromFirst: Vec
  fromLast: Vec
  /** The same part of the twin edge. */
  twin?: Segment
  /** A cut was made in it that the triangulation could not take. */
  isSpent?: boolean
}

/** The edges as chains of segments, whose chords divide the plane as the curves do. */
export interface Chains {
  vertices: Vec[]
  /** For each of those, the vertex of the partition that it is, or −1. */
  origins: number[]
  segments: Segment[]
}

const SHORTEST = 1e-10
const MOST_ROUNDS = 40
const MOST_SEGMENTS = 200_000

export function segmentOf(wall: WallSegment, edge: number, first: number, last: number): Segment {
  const { piece, from, to, start, end, length, curve } = wall
  if (!(length > SHORTEST)) throw tooClose(start)
  const fromFirst = directionAt(piece, from)
  const fromLast = scale(directionAt(piece, to), -1)
  return {
    piece,
    from,
    to,
    start,
    end,
    length,
    curve,
    joint: null,
    edge,
    first,
    last,
    fromFirst,
    fromLast,
    twin: undefined,
    isSpent: false,
  }
}

export const middleOf = (segment: WallSegment): number =>
  segment.piece.steps === 0 ? (segment.from + segment.to) / 2 : halveSegment(segment)[0].to

/** Adds cuts until no chords cross and no vertex lies between a curve and its chord. */
export function untangledChains(partition: Partition, cuts: Cuts): Chains {
  for (let round = 0; ; round++) {
    const chains = chainsOf(partition, cuts)
    const remedies = findTangles(chains)
    if (remedies.size === 0) return chains
    for (const [segment, t] of remedies) {
      if (round === MOST_ROUNDS || chains.segments.length > MOST_SEGMENTS) throw tooClose(segment.start)
      addCut(cuts[segment.edge], t)
    }
  }
}

function chainsOf(partition: Partition, cuts: Cuts): Chains {
  const vertices: Vec[] = []
  const origins: number[] = []
  const numbers: (number | undefined)[] = partition.vertices.map(() => undefined)
  const added = (point: Vec, origin: number): number => (origins.push(origin), vertices.push(point) - 1)
  const numberOf = (origin: number): number => (numbers[origin] ??= added(partition.vertices[origin], origin))
  const byEdge = partition.edges.map(({ from, to, curve }, edge) => {
    const along = cuts[edge]
    const ends = along.map((t) => (t === 0 ? numberOf(from) : t === 1 ? numberOf(to) : added(curve.at(t), -1)))
    return along.slice(1).map((t, i) => segmentOf(wallSegment(curve, along[i], t, null), edge, ends[i], ends[i + 1]))
  })
  partition.edges.forEach(({ twin }, edge) => {
    if (twin !== undefined) byEdge[edge].forEach((segment, i) => (segment.twin = byEdge[twin][i]))
  })
  return { vertices, origins, segments: byEdge.flat() }
}

/** The segments that must be cut, each with the parameter of its cut. */
function findTangles({ segments, vertices }: Chains): Map<Segment, number> {
  const remedies = new Map<Segment, number>()
  const curved = segments.filter(({ piece }) => piece.steps > 0)
  if (curved.length === 0) return remedies
  const boxes = new Map(
    segments.map((each) => [each, chordBounds(chordOf(each.piece, each.from, each.to, each.start, each.end))]),
  )
  const index = indexOfBoxes([...boxes.values()])
  for (const [segment, { left, bottom, right, top }] of boxes) {
    if (segment.piece.steps === 0) continue
    const { first, last } = segment
    for (const near of index.search(left, bottom, right, top)) {
      const other = segments[near]
      if (other === segment) continue
      const apart = [other.first, other.last].filter((vertex) => vertex !== first && vertex !== last)
      const isTangled =
        apart.length === 0 ||
        apart.some((vertex) => liesUnder(segment, vertices[vertex])) ||
        (apart.length === 2 && straddles(segment, other) && straddles(other, segment))
      if (!isTangled) continue
      const facing = apart.flatMap(
        (vertex) =>
          cutOpposite(segment, vertices[vertex], vertex === other.first ? other.fromFirst : other.fromLast) ?? [],
      )
      if (facing.length > 0) remedies.set(segment, facing[0])
      // Where it is the other chord that passes over this one's vertex, that one is cut.
      else if (!remedies.has(segment) && (other.piece.steps === 0 || other.length < 1.01 * segment.length))
        remedies.set(segment, middleOf(segment))
    }
  }
  return remedies
}

function cutOpposite(segment: Segment, point: Vec, direction: Vec): number | null {
  const isAlong = Math.abs(cross(direction, subtract(segment.end, segment.start))) < 0.8 * segment.length
  const t = opposite(segment, point, isAlong ? direction : null)
  if (t === null) return null
  const place = segment.piece.at(t)
  return Math.min(distance(place, segment.start), distance(place, segment.end)) >
    0.35 * distance(place, point) + 10 * SHORTEST
    ? t
    : null
}

const straddles = (a: Segment, b: Segment): boolean =>
  orientation(a.start, a.end, b.start) * orientation(a.start, a.end, b.end) < 0

/** Whether a point lies between a segment's curve and its chord. */
function liesUnder(segment: Segment, point: Vec): boolean {
  const { piece, start, end } = segment
  const fraction = nearestFraction(start, end, point)
  const t = fraction > 0 && fraction < 1 ? opposite(segment, point, null) : null
  if (t === null) return false
  return cross(directionAt(piece, t), subtract(point, piece.at(t))) * orientation(start, end, point) <= 0
}
