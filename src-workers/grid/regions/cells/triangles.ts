import { boundsOf, centreOf, diagonalOf } from '@shared/geometry/bounds'
import { orientation } from '@shared/geometry/polygon'
import { add, distance, polar, subtract, turn, type Vec } from '@shared/geometry/vec'
import { constrainedDelaunay, firstEdge, nextEdge, previousEdge, tooClose } from './half-edges'
import { GridFailure, tooManyCells } from '@workers/grid/lattice/lattice'
import type { Chains, Segment } from '@workers/grid/regions/edges/segments'
import { UNGRIDDED, type PartitionEdge } from '@workers/grid/regions/partition'

/** The triangles that a new vertex would replace, each by its first half-edge, and the half-edges around them. */
export interface Cavity {
  triangles: number[]
  rim: number[]
}

export const MOST_VERTICES = 400_000

/**
 * A constrained Delaunay triangulation of the plane about a partition, which takes new vertices one by one (Bowyer and
 * Watson). Half-edge e leaves vertex `corners[e]` with its triangle to the left; a triangle goes by its first half-edge.
 */
export class Triangles {
  readonly vertices: Vec[]
  readonly corners: number[]
  readonly twins: number[]
  /** The segment along each half-edge. */
  readonly segments: (Segment | null)[]
  /** The region to the left of each half-edge. */
  readonly regions: number[]
  /** A half-edge that leaves each vertex. */
  readonly leaving: number[]
  /** Whether each vertex lies on an edge of the partition. */
  readonly isOnWall: boolean[]
  /** The last search that reached each half-edge's triangle. */
  private readonly visits: number[]
  private search = 0

  constructor({ vertices, segments }: Chains, edges: PartitionEdge[]) {
    // Far corners keep the walls off the hull, where nearly collinear points make slivers.
    const box = boundsOf(vertices)
    const frame = [0, 1, 2].map((i) => add(centreOf(box), polar(3 * diagonalOf(box), 0.3 + 2.1 * i)))
    this.vertices = [...vertices, ...frame]
    const delaunay = constrainedDelaunay(
      this.vertices,
      segments.map(({ first, last }) => [first, last]),
    )
    this.corners = Array.from(delaunay.corners)
    this.twins = Array.from(delaunay.twins)
    this.segments = this.corners.map(() => null)
    this.regions = this.corners.map(() => UNGRIDDED)
    this.visits = this.corners.map(() => 0)
    this.isOnWall = this.vertices.map((_, vertex) => vertex < vertices.length)
    this.leaving = this.vertices.map(() => -1)
    this.corners.forEach((vertex, edge) => (this.leaving[vertex] = edge))
    for (const segment of segments) {
      const edge = this.halfEdgeOf(segment)
      if (this.segments[edge]) throw tooClose(segment.start)
      this.segments[edge] = this.segments[this.twins[edge]] = segment
    }
    this.label(edges)
  }

  pointAt(edge: number): Vec {
    return this.vertices[this.corners[edge]]
  }

  lengthOf(edge: number): number {
    return distance(this.pointAt(edge), this.pointAt(nextEdge(edge)))
  }

  /** The next half-edge counter-clockwise about the vertex that this one leaves. */
  around(edge: number): number {
    return this.twins[previousEdge(edge)]
  }

  /** The way in which a half-edge leaves its vertex, along its curve if it has one. */
  heading(edge: number): Vec {
    const segment = this.segments[edge]
    if (!segment) return subtract(this.pointAt(nextEdge(edge)), this.pointAt(edge))
    return segment.first === this.corners[edge] ? segment.fromFirst : segment.fromLast
  }

  /** The angle between a triangle's exact sides, where a half-edge starts. */
  angleAt(edge: number): number {
    const angle = turn(this.heading(edge), this.heading(this.around(edge)))
    return angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle
  }

  /** At a vertex on a wall, the half-edges along the walls before and after a triangle there, and the angle between. */
  sectorOf(edge: number): { first: number; last: number; angle: number } {
    let first = edge
    while (!this.segments[first]) first = nextEdge(this.twins[first])
    let last = first
    let angle = 0
    do {
      angle += this.angleAt(last)
      last = this.around(last)
    } while (!this.segments[last])
    return { first, last, angle }
  }

  /** The half-edge that runs along a segment in its direction. */
  halfEdgeOf({ first, last, start }: Segment): number {
    let edge = this.leaving[first]
    while (edge >= 0 && this.corners[nextEdge(edge)] !== last) {
      edge = this.around(edge)
      if (edge === this.leaving[first]) edge = -1
    }
    if (edge < 0) throw tooClose(start)
    return edge
  }

  /** The triangles that have a region. */
  gridded(): number[] {
    const triangles: number[] = []
    for (let t = 0; t < this.corners.length; t += 3) if (this.regions[t] !== UNGRIDDED) triangles.push(t)
    return triangles
  }

  /** Walks from a triangle to the one that holds a point; −1 if there is none. */
  find(point: Vec, start: number): number {
    let triangle = firstEdge(start)
    for (let step = 0; step < this.corners.length && triangle >= 0; step++) {
      // The side that is tried first varies irregularly, so that the walk cannot go round in a circle.
      let edge = triangle + ((Math.imul(step, 0x9e3779b1) >>> 16) % 3)
      let passed = 0
      for (; passed < 3; passed++, edge = nextEdge(edge)) {
        if (this.sideOf(edge, point) < 0 && (this.twins[edge] < 0 || this.sideOf(this.twins[edge], point) > 0)) break
      }
      if (passed === 3) return triangle
      triangle = this.twins[edge] < 0 ? -1 : firstEdge(this.twins[edge])
    }
    return -1
  }

  /** Positive if a point lies to the left of a half-edge. */
  sideOf(edge: number, point: Vec): number {
    return orientation(this.pointAt(edge), this.pointAt(nextEdge(edge)), point)
  }

  /** The given triangles, and those reached from them across no segment whose circles hold a point. */
  cavityOf(point: Vec, triangles: number[]): Cavity {
    const { visits, twins } = this
    const search = ++this.search
    const rim: number[] = []
    for (const triangle of triangles) visits[triangle] = search
    for (const triangle of triangles) {
      for (let edge = triangle; edge < triangle + 3; edge++) {
        const beyond = twins[edge] < 0 ? -1 : firstEdge(twins[edge])
        if (beyond < 0 || this.segments[edge]) rim.push(edge)
        else if (visits[beyond] === search) continue
        else if (this.encircles(beyond, point)) {
          visits[beyond] = search
          triangles.push(beyond)
        } else rim.push(edge)
      }
    }
    return { triangles, rim }
  }

  /** Joins a new vertex to the rim of its cavity. Returns the new triangles, or null if one would be inside out. */
  insert(point: Vec, { triangles, rim }: Cavity): number[] | null {
    if (rim.length !== triangles.length + 2) return null
    if (rim.some((edge) => !(this.sideOf(edge, point) > 1e-13 * this.lengthOf(edge) ** 2))) return null
    if (this.vertices.length > MOST_VERTICES) throw tooManyCells(point)
    const { corners, twins, segments, regions, leaving } = this
    const vertex = this.vertices.push(point) - 1
    this.isOnWall.push(false)
    const sides = rim.map((edge) => ({
      from: corners[edge],
      to: corners[nextEdge(edge)],
      twin: twins[edge],
      segment: segments[edge],
      region: regions[edge],
    }))
    const made = [...triangles, corners.length, corners.length + 3]
    for (let i = 0; i < 6; i++) {
      corners.push(vertex)
      twins.push(-1)
      segments.push(null)
      regions.push(UNGRIDDED)
      this.visits.push(0)
    }
    sides.forEach(({ from, to, twin, segment, region }, i) => {
      const edge = made[i]
      corners[edge] = from
      corners[edge + 1] = to
      corners[edge + 2] = vertex
      twins[edge] = twin
      if (twin >= 0) twins[twin] = edge
      segments[edge] = segment
      segments[edge + 1] = segments[edge + 2] = null
      regions[edge] = regions[edge + 1] = regions[edge + 2] = region
      leaving[from] = edge
    })
    for (const edge of made) {
      const next = leaving[corners[edge + 1]]
      twins[edge + 1] = next + 2
      twins[next + 2] = edge + 1
    }
    leaving.push(made[0] + 2)
    return made
  }

  /** Replaces a segment by two, which meet at the next vertex to be numbered. As `insert`, it may fail. */
  split(segment: Segment, parts: Segment[]): number[] | null {
    const edge = this.halfEdgeOf(segment)
    const twin = this.twins[edge]
    const point = parts[0].end
    this.segments[edge] = this.segments[twin] = null
    const made = this.insert(point, this.cavityOf(point, [firstEdge(edge), firstEdge(twin)]))
    if (made) this.isOnWall[parts[0].last] = true
    for (const part of made ? parts : [segment]) {
      const along = this.halfEdgeOf(part)
      this.segments[along] = this.segments[this.twins[along]] = part
    }
    return made
  }

  private encircles(triangle: number, { x, y }: Vec): boolean {
    const a = this.pointAt(triangle)
    const b = this.pointAt(triangle + 1)
    const c = this.pointAt(triangle + 2)
    const ax = a.x - x
    const ay = a.y - y
    const bx = b.x - x
    const by = b.y - y
    const cx = c.x - x
    const cy = c.y - y
    return (
      (ax * ax + ay * ay) * (bx * cy - by * cx) +
        (bx * bx + by * by) * (cx * ay - cy * ax) +
        (cx * cx + cy * cy) * (ax * by - ay * bx) >
      0
    )
  }

  /** Spreads each segment's regions over the triangles on its two sides. */
  private label(edges: PartitionEdge[]): void {
    const { regions, segments, twins, corners } = this
    const reached: number[] = []
    const search = ++this.search
    const reach = (edge: number, region: number, from: number): void => {
      const triangle = firstEdge(edge)
      const isKnown = edge < 0 || this.visits[triangle] === search
      if (isKnown && region !== (edge < 0 ? UNGRIDDED : regions[edge]))
        throw new GridFailure('its walls do not enclose their regions', false, this.pointAt(from))
      if (isKnown) return
      this.visits[triangle] = search
      regions.fill(region, triangle, triangle + 3)
      reached.push(triangle)
    }
    segments.forEach((segment, edge) => {
      if (segment) reach(edge, edges[segment.edge][segment.first === corners[edge] ? 'left' : 'right'], edge)
    })
    for (const triangle of reached) {
      for (let edge = triangle; edge < triangle + 3; edge++)
        if (!segments[edge]) reach(twins[edge], regions[edge], edge)
    }
  }
}
