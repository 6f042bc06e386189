import { parameterAtDistance } from '@shared/geometry/outline'
import { directionAt, reversed, type Piece } from '@shared/geometry/piece'
import { cross, distance, dot, radians, subtract } from '@shared/geometry/vec'
import { resolve } from '@workers/grid/lattice/wall/divide'
import { wallSegment } from '@workers/grid/lattice/wall/segment'
import { UNGRIDDED, type Partition, type PartitionSpacing } from '@workers/grid/regions/partition'
import { boxesNear, MISMATCH, opposite } from './facing'
import { countFor, Demand, isGridded, lastWhere, partitionSizes, type PartitionSizes } from './sizes'

/** For each edge, the rising parameters of its vertices from 0 to 1. Twins have one list between them. */
export type Cuts = number[][]

/** A cut is repeated on a wall that faces it from within this many of its segments' lengths. */
const ROW_HEIGHT = 1.3
/** A gap narrower than this share of the segments' length is thin: its walls need not be parallel to be cut alike. */
const THIN = 0.35
const PARALLEL = Math.cos(radians(15))
const FACING = Math.cos(radians(50))

/** Cuts every edge into segments that follow its curvature and the spacing, and alike on the two walls of a gap. */
export function divideEdges(partition: Partition, spacing: PartitionSpacing): Cuts {
  const division = new Division(partition, partitionSizes(partition, spacing))
  return division.run(spacing)
}

export function addCut(cuts: number[], t: number): void {
  const before = lastWhere(cuts.length, (i) => cuts[i] <= t)
  if (cuts[before] < t) cuts.splice(before + 1, 0, t)
}

class Division {
  private readonly cuts: Cuts = []
  private readonly demands: Demand[]
  /** The parameters between which each edge may still be cut: outside its fans, and beyond where it is done. */
  private readonly open: { from: number; to: number }[] = []
  /** Edges that were given cuts. They are divided next, so that a stack of layers is cut alike throughout. */
  private readonly waiting: number[] = []

  constructor(
    private readonly partition: Partition,
    private readonly sizes: PartitionSizes,
  ) {
    this.demands = sizes.edges.map((edge) => new Demand(edge))
    partition.edges.forEach((edge, i) => {
      const first = Math.min(i, edge.twin ?? i)
      this.open[i] = this.open[first] ?? (isGridded(edge) ? this.outsideFans(i) : { from: 1, to: 1 })
      this.cuts[i] =
        this.cuts[first] ?? (isGridded(edge) ? [...new Set([0, this.open[i].from, this.open[i].to, 1])] : [])
    })
  }

  run(spacing: PartitionSpacing): Cuts {
    const { edges } = this.partition
    const finest = this.sizes.edges.map(({ sizes }) => sizes.reduce((least, size) => Math.min(least, size), Infinity))
    // The finest edges go first. Of two concentric walls that is the longer, whose cuts also suit the other.
    const rank = this.sizes.edges.map(({ length }, i) => finest[i] / length ** 0.1)
    const order = edges.flatMap((edge, i) => (isGridded(edge) ? [i] : [])).sort((a, b) => rank[a] - rank[b])
    const fixed = this.cuts.map((cuts) => [...cuts])
    for (const edge of order) {
      const { curve } = edges[edge]
      for (const t of fixed[edge]) {
        const { fanRadii, edges: along } = this.sizes
        const radius = t === 0 ? fanRadii[edges[edge].from] : t === 1 ? fanRadii[edges[edge].to] : Infinity
        const size = radius < Infinity ? radius : this.demands[edge].sizeAt(t)
        this.repeatAcross(edge, t, Math.min(size, along[edge].length), curve)
      }
    }
    this.waiting.length = 0
    for (const edge of order)
      for (let next: number | undefined = edge; next !== undefined; next = this.waiting.pop()) this.divide(next)
    return this.cuts.map((cuts, edge) => {
      const { curve } = edges[edge]
      if (curve.steps === 0 || cuts.length === 0) return cuts
      const segments = cuts.slice(1).flatMap((to, i) => resolve(wallSegment(curve, cuts[i], to, null), spacing))
      return [0, ...segments.map(({ to }) => to)]
    })
  }

  private outsideFans(edge: number): { from: number; to: number } {
    const { from, to, curve } = this.partition.edges[edge]
    const { length } = this.sizes.edges[edge]
    const [first, last] = [from, to]
      .map((vertex) => this.sizes.fanRadii[vertex])
      .map((radius) => (radius < Infinity ? radius : 0))
    const reach = (piece: Piece, radius: number): number =>
      radius === 0 ? 0 : piece.steps === 0 ? radius / length : firstAtDistance(piece, radius)
    // What two fans leave between them, or one leaves of its edge, may be too short for a segment.
    if (first > 0 && last > 0 && length < 1.25 * (first + last)) {
      const t = reach(curve, (length * first) / (first + last))
      return { from: t, to: t }
    }
    if (length < 1.3 * (first + last)) return { from: 1, to: 1 }
    return { from: reach(curve, first), to: 1 - reach(reversed(curve), last) }
  }

  /** Gives the segments between each two cuts equal shares of the demand. An edge may face itself, so it goes cut by cut. */
  private divide(edge: number): void {
    const { curve, twin } = this.partition.edges[edge]
    const cuts = this.cuts[edge]
    const open = this.open[edge]
    const demand = this.demands[edge]
    for (let i = cuts.indexOf(open.from); cuts[i] < open.to; i++) {
      const passed = demand.upTo(cuts[i])
      const ahead = demand.upTo(cuts[i + 1]) - passed
      const count = countFor(ahead)
      if (count > 1) cuts.splice(i + 1, 0, demand.parameterAt(passed + ahead / count))
      const t = (open.from = cuts[i + 1])
      if (t === open.to) break
      const length = distance(curve.at(cuts[i]), curve.at(t))
      this.repeatAcross(edge, t, length, curve)
      if (twin !== undefined) this.repeatAcross(twin, t, length, this.partition.edges[twin].curve)
    }
  }

  /** Repeats a cut on the nearest wall to either side, if segments of the given length could span the gap in one row. */
  private repeatAcross(edge: number, t: number, length: number, curve: Piece): void {
    const { edges } = this.partition
    const point = curve.at(t)
    const direction = directionAt(curve, t)
    // Across a body without cells, matched cuts only keep the chords of its curved walls from crossing.
    const nearest = [edges[edge].left, edges[edge].right].map((region) => ({
      gap: length * (region !== UNGRIDDED ? ROW_HEIGHT : curve.steps > 0 ? THIN / 2 : 0),
      edge: -1,
      t: 0,
    }))
    for (const near of boxesNear(this.sizes.index, point, Math.max(nearest[0].gap, nearest[1].gap))) {
      const { chord, edge: other } = this.sizes.chords[near]
      if (other === edge && (curve.steps === 0 || (chord.from <= t && t <= chord.to))) continue
      if (Math.abs(dot(direction, subtract(chord.end, chord.start))) < 0.5 * distance(chord.start, chord.end)) continue
      const there = opposite(chord, point, direction)
      if (there === null) continue
      const offset = subtract(chord.piece.at(there), point)
      const gap = Math.hypot(offset.x, offset.y)
      const side = cross(direction, offset) > 0 ? 0 : 1
      if (gap > 1e-11 && gap < nearest[side].gap) nearest[side] = { gap, edge: other, t: there }
    }
    for (const { gap, edge: other, t: there } of nearest) {
      if (other < 0 || there <= this.open[other].from || there >= this.open[other].to) continue
      const wall = edges[other].curve
      const alignment = Math.abs(dot(direction, directionAt(wall, there)))
      const isRow = alignment > PARALLEL && this.demands[other].sizeAt(there) > 0.8 * length
      if (!isRow && !(gap < THIN * length && alignment > FACING)) continue
      const cuts = this.cuts[other]
      const before = lastWhere(cuts.length, (i) => cuts[i] <= there)
      const room = Math.min(...[before, before + 1].map((i) => distance(wall.at(cuts[i]), wall.at(there))))
      if (room < MISMATCH * gap) continue
      cuts.splice(before + 1, 0, there)
      if (other !== edge) this.waiting.push(other)
    }
  }
}

/** A curve may come back toward its start, so the search is kept to where it first gets that far. */
function firstAtDistance(piece: Piece, reach: number): number {
  const steps = 4 * piece.steps
  const start = piece.at(0)
  for (let step = 1; step <= steps; step++) {
    if (distance(piece.at(step / steps), start) >= reach) return parameterAtDistance(piece, reach, step / steps)
  }
  return 0.5
}
