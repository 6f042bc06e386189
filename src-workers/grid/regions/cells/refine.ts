import { circumcircle } from '@shared/geometry/polygon'
import {
  add,
  cross,
  distance,
  lerp,
  radians,
  rotate,
  scale,
  subtract,
  turn,
  unit,
  vec,
  type Vec,
} from '@shared/geometry/vec'
import { firstEdge, nextEdge, previousEdge } from './half-edges'
import { wallSegment } from '@workers/grid/lattice/wall/segment'
import { addCut, type Cuts } from '@workers/grid/regions/edges/divide'
import { MISMATCH, opposite } from '@workers/grid/regions/edges/facing'
import { middleOf, segmentOf, type Segment } from '@workers/grid/regions/edges/segments'
import { sizeIn } from '@workers/grid/regions/edges/sizes'
import { UNGRIDDED, type PartitionSpacing } from '@workers/grid/regions/partition'
import { hasEvenWidth, layerCellOf } from './layers'
import { FAN_ANGLE, plantSeeds } from './seeds'
import type { Triangles } from './triangles'

/** With 18°, a star took 5 % fewer cells, but its error on cells cut 4 × 4 was four times as large. */
const LEAST_ANGLE = radians(21)
/** A new point sees the short edge that called for it under at least this angle (Üngör's off-centres). */
const APEX_ANGLE = radians(28)
/** Between the sides of a triangle in a hollow of a wall, which its chords do not show. */
const WIDEST_ANGLE = radians(150)
/** A segment is split when a vertex sees it under more than this. */
const ENCROACHING_ANGLE = radians(112)
/** Two walls that meet at less than this enclose a crevice, whose last triangle is as thin as it is. */
const CREVICE_ANGLE = radians(50)
/** The longest side of a cell, over the size wanted there. */
const OVERSIZE = 1.25

/**
 * Delaunay refinement after Ruppert and Chew. It ends with no triangle too thin or too large, but for those that pair up
 * across a thin gap or end a crevice. The walls' new vertices are added to `cuts`.
 */
export class Refinement {
  /** A curved wall's new vertex lay beyond another wall's chord, so the triangulation must be made afresh. */
  private isStale = false
  private readonly changed = new Set<number>()

  constructor(
    private readonly mesh: Triangles,
    private readonly cuts: Cuts,
    private readonly spacing: PartitionSpacing,
    private readonly isGraded: (vertex: number) => boolean,
  ) {}

  /** Whether it came to an end with these triangles. */
  run(): boolean {
    const { mesh, changed } = this
    this.matchWalls(mesh.gridded())
    if (this.isStale) return false
    plantSeeds(mesh, this.spacing, this.isGraded)
    for (const triangle of mesh.gridded()) changed.add(triangle)
    while (changed.size > 0) {
      const round = [...changed].map((triangle) => ({ triangle, length: mesh.lengthOf(this.shortestSide(triangle)) }))
      changed.clear()
      for (const { triangle } of round.sort((a, b) => a.length - b.length)) {
        if (!changed.has(triangle) && mesh.regions[triangle] !== UNGRIDDED) this.mend(triangle)
      }
    }
    return !this.isStale
  }

  /** Splits the segments that a vertex on another wall stands close to, opposite that vertex. */
  private matchWalls(triangles: number[]): void {
    const { mesh } = this
    for (let triangle = triangles.pop(); triangle !== undefined; triangle = triangles.pop()) {
      if (mesh.regions[triangle] === UNGRIDDED) continue
      for (let edge = triangle; edge < triangle + 3; edge++) {
        const segment = mesh.segments[edge]
        const t = segment && !segment.isSpent ? this.cutFacingApex(segment, edge) : null
        if (!segment || t === null) continue
        for (const made of this.split(segment, t)) triangles.push(made)
        break
      }
    }
  }

  private cutFacingApex(segment: Segment, edge: number): number | null {
    const { mesh } = this
    const atApex = previousEdge(edge)
    if (!mesh.isOnWall[mesh.corners[atApex]]) return null
    const apex = mesh.pointAt(atApex)
    const seen = this.angleOver(edge, apex)
    if (seen < Math.PI / 3) return null
    const { first, angle } = mesh.sectorOf(atApex)
    const along = rotate(mesh.heading(first), (angle - Math.PI) / 2)
    const isFacing =
      Math.abs(angle - Math.PI) < 1 &&
      Math.abs(cross(along, subtract(segment.end, segment.start))) < 0.94 * segment.length
    const t = opposite(segment, apex, isFacing ? along : null)
    if (t === null) return null
    const place = segment.piece.at(t)
    const gap = distance(place, apex)
    // A foot sees the wall that it came from under a right angle, and must not call for another foot there.
    const isClose = seen > ENCROACHING_ANGLE || (segment.length > 3 * gap && (isFacing || seen > radians(100)))
    return isClose && Math.min(distance(place, segment.start), distance(place, segment.end)) > MISMATCH * gap ? t : null
  }

  private mend(triangle: number): void {
    const { mesh } = this
    const sides = [triangle, triangle + 1, triangle + 2]
    const a = mesh.pointAt(triangle)
    const b = mesh.pointAt(triangle + 1)
    const c = mesh.pointAt(triangle + 2)
    const size = sizeIn(this.spacing, mesh.regions[triangle], vec((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3))
    if (sides.some((edge) => mesh.segments[edge])) {
      if (sides.some((edge) => mesh.segments[edge]?.isSpent || this.endsCrevice(edge))) return
      const layer = layerCellOf(mesh, triangle, this.isGraded)
      if (layer && layer.sides.every((edge) => mesh.lengthOf(edge) < OVERSIZE * size)) {
        if (!hasEvenWidth(mesh, layer)) this.halve(layer.walls[0], triangle)
        return
      }
      for (const edge of sides) {
        const segment = mesh.segments[edge]
        if (!segment) continue
        const isTooLong = segment.length > 1.2 * OVERSIZE * size
        if (isTooLong || this.encroaches(mesh.pointAt(previousEdge(edge)), edge) || this.isPinched(edge))
          return this.halve(segment, triangle)
      }
    }
    const point = this.pointFor(triangle, size)
    if (!point) return
    const cavity = mesh.cavityOf(point, [triangle])
    if (cavity.rim.some((edge) => mesh.segments[edge]?.isSpent)) return
    const blocking = cavity.rim.flatMap((edge) =>
      mesh.segments[edge] && this.encroaches(point, edge) ? mesh.segments[edge] : [],
    )
    if (blocking.length > 0)
      this.halve(
        blocking.reduce((most, each) => (each.length > most.length ? each : most)),
        triangle,
      )
    else this.note(mesh.insert(point, cavity) ?? [])
  }

  /** The new vertex that a triangle calls for, if it is too thin or too large, or does not suit a fan. */
  private pointFor(triangle: number, size: number): Vec | null {
    const { mesh } = this
    let isTooWide = false
    let longSides = 0
    for (let edge = triangle; edge < triangle + 3; edge++) {
      if (mesh.lengthOf(edge) > OVERSIZE * size) longSides++
      isTooWide ||= mesh.segments[edge] !== null && mesh.angleAt(edge) > WIDEST_ANGLE
      if (!this.isGraded(mesh.corners[edge])) continue
      if (this.isGraded(mesh.corners[nextEdge(edge)]))
        return lerp(mesh.pointAt(edge), mesh.pointAt(nextEdge(edge)), 0.5)
      isTooWide ||= mesh.angleAt(edge) > 1.1 * FAN_ANGLE
    }
    const { centre, radius } = circumcircle(
      mesh.pointAt(triangle),
      mesh.pointAt(triangle + 1),
      mesh.pointAt(triangle + 2),
    )
    const shortest = this.shortestSide(triangle)
    const length = mesh.lengthOf(shortest)
    if (length >= 2 * radius * Math.sin(LEAST_ANGLE))
      return isTooWide || longSides > 1 || radius > 0.86 * size ? centre : null
    const foot = lerp(mesh.pointAt(shortest), mesh.pointAt(nextEdge(shortest)), 0.5)
    const height = Math.min(distance(foot, centre), length / (2 * Math.tan(APEX_ANGLE / 2)))
    return add(foot, scale(unit(subtract(centre, foot)), height))
  }

  /** Whether a half-edge leaves the tip of a crevice that its triangle fills, with no other corner that needs a fan. */
  private endsCrevice(edge: number): boolean {
    const { mesh } = this
    if (!mesh.segments[edge] || !mesh.segments[previousEdge(edge)] || mesh.angleAt(edge) > CREVICE_ANGLE) return false
    return [nextEdge(edge), previousEdge(edge)].every(
      (other) => !this.isGraded(mesh.corners[other]) && mesh.angleAt(other) < radians(140),
    )
  }

  private shortestSide(triangle: number): number {
    const { mesh } = this
    const shorter = mesh.lengthOf(triangle) < mesh.lengthOf(triangle + 1) ? triangle : triangle + 1
    return mesh.lengthOf(shorter) < mesh.lengthOf(triangle + 2) ? shorter : triangle + 2
  }

  private angleOver(edge: number, point: Vec): number {
    return turn(subtract(this.mesh.pointAt(edge), point), subtract(this.mesh.pointAt(nextEdge(edge)), point))
  }

  private encroaches(point: Vec, edge: number): boolean {
    return this.mesh.sideOf(edge, point) <= 0 || this.angleOver(edge, point) > ENCROACHING_ANGLE
  }

  /** Whether the curve along a half-edge takes up over half of the triangle's angle at either end. */
  private isPinched(edge: number): boolean {
    const { mesh } = this
    if (mesh.segments[edge]?.piece.steps === 0) return false
    const a = mesh.pointAt(edge)
    const b = mesh.pointAt(nextEdge(edge))
    const apex = mesh.pointAt(previousEdge(edge))
    return (
      turn(subtract(b, a), mesh.heading(edge)) > 0.5 * turn(subtract(b, a), subtract(apex, a)) ||
      turn(mesh.heading(mesh.twins[edge]), subtract(a, b)) > 0.5 * turn(subtract(apex, b), subtract(a, b))
    )
  }

  /** Halves a segment for the sake of a triangle, which is then looked at again. */
  private halve(segment: Segment, triangle: number): void {
    if (segment.isSpent) return
    this.changed.add(triangle)
    this.matchWalls(this.split(segment, middleOf(segment)))
  }

  /** Splits a segment and its twin, and returns the new triangles. */
  private split(segment: Segment, t: number): number[] {
    const { mesh } = this
    addCut(this.cuts[segment.edge], t)
    const made: number[] = []
    const [parts, twins] = [segment, segment.twin].map((whole) => {
      if (!whole) return null
      const { piece, from, to, edge, first, last } = whole
      const vertex = mesh.vertices.length
      const halves = [
        segmentOf(wallSegment(piece, from, t, null), edge, first, vertex),
        segmentOf(wallSegment(piece, t, to, null), edge, vertex, last),
      ]
      const triangles = mesh.split(whole, halves)
      if (triangles) made.push(...triangles)
      else this.isStale = whole.isSpent = true
      return halves
    })
    parts?.forEach((part, i) => {
      if (!twins) return
      part.twin = twins[i]
      twins[i].twin = part
      part.isSpent = twins[i].isSpent = segment.isSpent || segment.twin?.isSpent
    })
    this.note(made)
    return made
  }

  /** A neighbour of a new triangle may have lost its partner across a gap. */
  private note(made: number[]): void {
    const { mesh, changed } = this
    for (const triangle of made) {
      if (mesh.regions[triangle] === UNGRIDDED) continue
      changed.add(triangle)
      if (!mesh.segments[triangle]) changed.add(firstEdge(mesh.twins[triangle]))
    }
  }
}
