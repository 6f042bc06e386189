import { chordBounds, gentleChords, refineChords, type Chord } from '@shared/geometry/chord'
import { directionAt } from '@shared/geometry/piece'
import { distanceToSegment, orientation } from '@shared/geometry/polygon'
import { add, distance, lerp, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import { tooManyCells } from '@workers/grid/lattice/lattice'
import { sizeAt } from '@workers/grid/lattice/spacing'
import { UNGRIDDED, type Partition, type PartitionEdge, type PartitionSpacing } from '@workers/grid/regions/partition'
import type Flatbush from 'flatbush'
import { boxesNear, indexOfBoxes } from './facing'

/** The segment length wanted along an edge. It is given at the ends of short chords, and is linear between them. */
export interface EdgeSizes {
  chords: Chord[]
  lengths: number[]
  sizes: number[]
  length: number
}

export interface PartitionSizes {
  edges: EdgeSizes[]
  /** How far the fan at each vertex reaches; infinite where there is none. */
  fanRadii: number[]
  /** All the edges' chords, and an index of their boxes. */
  chords: { edge: number; chord: Chord }[]
  index: Flatbush
}

/** The slope of the size along an edge, so that a segment is at most e times as long as its neighbour. */
const GROWTH = 1
/** Cells at a graded corner spend nodes on the singularity, so they are shorter. */
const CORNER_SIZE = 0.75
const SHORTEST = 1e-8
const MOST_CHORDS = 400_000

export const isGridded = ({ left, right }: PartitionEdge): boolean => left !== UNGRIDDED || right !== UNGRIDDED

/** The longest cell edge at a point of a region. */
export function sizeIn({ longest, reach, refinementPoints }: PartitionSpacing, region: number, point: Vec): number {
  return region === UNGRIDDED ? Infinity : sizeAt({ longest: longest[region], reach, refinementPoints }, point)
}

export function partitionSizes(partition: Partition, spacing: PartitionSpacing): PartitionSizes {
  const edges = partition.edges.map((edge) => ownSizes(partition, edge, spacing))
  const chords = edges.flatMap((sizes, edge) => sizes.chords.map((chord) => ({ edge, chord })))
  const index = indexOfBoxes(chords.map(({ chord }) => chordBounds(chord)))
  const atVertices = partition.vertices.map(() => Infinity)
  const fanRadii = partition.vertices.map(() => Infinity)
  const isGraded = (vertex: number): boolean => typeof spacing.exponents[vertex] === 'number'
  partition.edges.forEach((edge, i) => {
    if (!isGridded(edge)) return
    const { length } = edges[i]
    for (const vertex of [edge.from, edge.to]) {
      atVertices[vertex] = Math.min(atVertices[vertex], 1.3 * length)
      if (!isGraded(vertex)) continue
      const open = CORNER_SIZE * sizeOn(edge, spacing, partition.vertices[vertex])
      const room = isGraded(edge.from) && isGraded(edge.to) ? length / 2 : length
      fanRadii[vertex] = Math.min(fanRadii[vertex], open, room)
    }
  })
  limitGrowth(partition, edges, atVertices)

  fanRadii.forEach((radius, vertex) => {
    if (radius === Infinity) return
    const corner = partition.vertices[vertex]
    let least = Math.min(radius, atVertices[vertex])
    for (const near of boxesNear(index, corner, 2 * least)) {
      const { start, end, from, to } = chords[near].chord
      const edge = partition.edges[chords[near].edge]
      if (edge.from === vertex || edge.to === vertex) continue
      if ((orientation(start, end, corner) > 0 ? edge.left : edge.right) === UNGRIDDED) continue
      least = Math.min(least, distanceToSegment(start, end, corner))
      if (from === 0 && isGraded(edge.from)) least = Math.min(least, distance(start, corner) / 2)
      if (to === 1 && isGraded(edge.to)) least = Math.min(least, distance(end, corner) / 2)
    }
    fanRadii[vertex] = Math.max(SHORTEST, least)
  })
  for (const edge of partition.edges) {
    if (edge.twin === undefined) continue
    for (const end of ['from', 'to'] as const)
      fanRadii[edge[end]] = Math.min(fanRadii[edge[end]], fanRadii[partition.edges[edge.twin][end]])
  }
  // Beyond a fan, the size is about the distance from its corner.
  fanRadii.forEach((radius, vertex) => (atVertices[vertex] = Math.min(atVertices[vertex], 0.15 * radius)))
  limitGrowth(partition, edges, atVertices)
  return { edges, fanRadii, chords, index }
}

function sizeOn({ left, right, longest = Infinity }: PartitionEdge, spacing: PartitionSpacing, point: Vec): number {
  return Math.min(longest, sizeIn(spacing, left, point), sizeIn(spacing, right, point))
}

/** What the regions beside an edge and its own curvature ask for. */
function ownSizes({ vertices, edges }: Partition, edge: PartitionEdge, spacing: PartitionSpacing): EdgeSizes {
  if (!isGridded(edge)) return { chords: [], lengths: [], sizes: [], length: 0 }
  const twin = edge.twin === undefined ? null : edges[edge.twin]
  const shift = twin ? subtract(vertices[twin.from], vertices[edge.from]) : vec(0, 0)
  const wanted = (point: Vec): number =>
    Math.max(
      SHORTEST,
      Math.min(sizeOn(edge, spacing, point), twin ? sizeOn(twin, spacing, add(point, shift)) : Infinity),
    )
  const { curve } = edge
  const limitAlong = (chord: Chord): number => Math.max(SHORTEST, edge.longestAlong?.(chord) ?? Infinity)
  // Even a short edge has several chords, since the size may rise from both its ends.
  let count = 0
  const chords = refineChords(gentleChords(curve), (chord) => {
    const { from, to, start, end } = chord
    if (count++ > MOST_CHORDS) throw tooManyCells(start)
    return to - from <= 0.25 && distance(start, end) <= Math.min(wanted(lerp(start, end, 0.5)), limitAlong(chord) / 2)
  })
  const lengths = chords.map(({ start, end }) => distance(start, end))
  const sizes = [...chords.map(({ start }) => wanted(start)), wanted(vertices[edge.to])]
  chords.forEach((chord, i) => {
    const bend = curve.steps === 0 ? 0 : Math.abs(turn(directionAt(curve, chord.from), directionAt(curve, chord.to)))
    const size = Math.max(SHORTEST, Math.min(limitAlong(chord), (spacing.wallTurn * lengths[i]) / bend || Infinity))
    sizes[i] = Math.min(sizes[i], size)
    sizes[i + 1] = Math.min(sizes[i + 1], size)
  })
  return { chords, lengths, sizes, length: lengths.reduce((sum, length) => sum + length) }
}

/** Lowers sizes until they grow slowly along every edge and through every vertex. */
function limitGrowth({ vertices, edges }: Partition, along: EdgeSizes[], atVertices: number[]): void {
  const meeting = vertices.map((): number[] => [])
  edges.forEach((edge, i) => isGridded(edge) && [edge.from, edge.to].forEach((vertex) => meeting[vertex].push(i)))
  const waiting = new Set(meeting.flat())
  function lower(vertex: number, size: number): void {
    if (size >= 0.99 * atVertices[vertex]) return
    atVertices[vertex] = size
    for (const edge of meeting[vertex]) waiting.add(edge)
  }
  for (const edge of waiting) {
    const { from, to } = edges[edge]
    const { sizes, lengths } = along[edge]
    const last = lengths.length
    sizes[0] = Math.min(sizes[0], atVertices[from])
    sizes[last] = Math.min(sizes[last], atVertices[to])
    for (let i = 0; i < last; i++) sizes[i + 1] = Math.min(sizes[i + 1], sizes[i] + GROWTH * lengths[i])
    for (let i = last - 1; i >= 0; i--) sizes[i] = Math.min(sizes[i], sizes[i + 1] + GROWTH * lengths[i])
    waiting.delete(edge)
    lower(from, sizes[0])
    lower(to, sizes[last])
  }
}

/** The number of segments for a demand, which is the length over the size wanted. */
export const countFor = (demand: number): number => Math.max(1, Math.ceil(demand - 0.2))

/** The demand ∫ ds/size along an edge, as a function of its parameter, and the inverse. */
export class Demand {
  private readonly totals = [0]

  constructor(private readonly edge: EdgeSizes) {
    edge.chords.forEach((_, i) => this.totals.push(this.totals[i] + this.within(i, 1)))
  }

  upTo(t: number): number {
    const { chords } = this.edge
    const i = lastWhere(chords.length, (j) => chords[j].from <= t)
    return this.totals[i] + this.within(i, (t - chords[i].from) / (chords[i].to - chords[i].from))
  }

  parameterAt(demand: number): number {
    const { chords, lengths, sizes } = this.edge
    const i = lastWhere(chords.length, (j) => this.totals[j] <= demand)
    const even = ((demand - this.totals[i]) * sizes[i]) / lengths[i]
    const rise = sizes[i + 1] / sizes[i] - 1
    const share = rise === 0 ? even : Math.expm1(even * rise) / rise
    return chords[i].from + share * (chords[i].to - chords[i].from)
  }

  sizeAt(t: number): number {
    const { chords, sizes } = this.edge
    const i = lastWhere(chords.length, (j) => chords[j].from <= t)
    return sizes[i] + ((sizes[i + 1] - sizes[i]) * (t - chords[i].from)) / (chords[i].to - chords[i].from)
  }

  private within(chord: number, share: number): number {
    const { lengths, sizes } = this.edge
    const rise = sizes[chord + 1] / sizes[chord] - 1
    return (lengths[chord] / sizes[chord]) * (rise === 0 ? share : Math.log1p(share * rise) / rise)
  }
}

/** The last index below `count` for which something holds, if it holds up to there and no further; 0 if for none. */
export function lastWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0
  let high = count
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (holds(middle)) low = middle
    else high = middle
  }
  return low
}
