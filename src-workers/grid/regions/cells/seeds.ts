import { boundsOf } from '@shared/geometry/bounds'
import { distanceToSegment, nearestFraction } from '@shared/geometry/polygon'
import { add, distance, lerp, norm, radians, rotate, scale, subtract, turn, vec, type Vec } from '@shared/geometry/vec'
import { firstEdge, nextEdge } from './half-edges'
import { countFor, sizeIn } from '@workers/grid/regions/edges/sizes'
import { UNGRIDDED, type PartitionSpacing } from '@workers/grid/regions/partition'
import { tooManyCells } from '@workers/grid/lattice/lattice'
import { MOST_VERTICES, type Triangles } from './triangles'

interface Seed {
  point: Vec
  size: number
  region: number
  /** A vertex near it. */
  near: number
  /** It is of use only as a neighbour of that vertex. */
  isTied: boolean
}

/** The widest cell that is planned in a fan. */
export const FAN_ANGLE = radians(91)
/** A seed keeps this share of its size clear of other vertices and of the walls. */
const ROOM = 0.6

/**
 * Adds inner vertices that lead to square cells: fans at the graded corners, a layer along the walls, and a rectangular
 * lattice in the open. Those that lack room are dropped.
 */
export function plantSeeds(mesh: Triangles, spacing: PartitionSpacing, isGraded: (vertex: number) => boolean): void {
  const { fans, layer, alongAxes } = wallSeeds(mesh, spacing, isGraded)
  const open = connectedParts(mesh).flatMap((triangles) => latticeSeeds(mesh, triangles, spacing))
  const bySize = (a: Seed, b: Seed): number => a.size - b.size
  for (const seed of [...fans.sort(bySize), ...layer.sort(bySize)]) plant(mesh, seed, seed.near)
  let last: Seed | null = null
  for (const seed of open) {
    const follows: boolean = last !== null && distance(last.point, seed.point) < 3 * seed.size
    if (plant(mesh, seed, follows ? mesh.vertices.length - 1 : seed.near)) last = seed
  }
  for (const seed of alongAxes) plant(mesh, seed, seed.near)
}

function plant(mesh: Triangles, { point, size, region, near, isTied }: Seed, start: number): boolean {
  const triangle = mesh.find(point, mesh.leaving[start])
  if (triangle < 0 || mesh.regions[triangle] !== region) return false
  const cavity = mesh.cavityOf(point, [triangle])
  if (isTied && !cavity.rim.some((edge) => mesh.corners[edge] === near)) return false
  const isCrowded = cavity.rim.some((edge) => {
    if (distance(mesh.pointAt(edge), point) < ROOM * size) return true
    const segment = mesh.segments[edge]
    if (!segment) return false
    const clearance = Math.min(
      distanceToSegment(segment.start, segment.end, point),
      distance(segment.curve.at(0.5), point),
    )
    return clearance < ROOM * Math.max(0.9 * size, 0.6 * segment.length)
  })
  return !isCrowded && !liesInRow(mesh, cavity.rim, point, size) && mesh.insert(point, cavity) !== null
}

/** Whether a point lies between two walls that one row of cells can span. */
function liesInRow(mesh: Triangles, rim: number[], point: Vec, size: number): boolean {
  const toWalls = rim.flatMap((edge) => {
    const segment = mesh.segments[edge]
    return segment
      ? subtract(lerp(segment.start, segment.end, nearestFraction(segment.start, segment.end, point)), point)
      : []
  })
  return toWalls.some((a) => toWalls.some((b) => Math.abs(turn(a, b)) > 2.6 && norm(a) + norm(b) < 1.3 * size))
}

/** Seeds that divide the angle at each vertex on a wall. Along the axes, the open lattice has the first choice. */
function wallSeeds(
  mesh: Triangles,
  spacing: PartitionSpacing,
  isGraded: (vertex: number) => boolean,
): Record<'fans' | 'layer' | 'alongAxes', Seed[]> {
  const seeds = { fans: [] as Seed[], layer: [] as Seed[], alongAxes: [] as Seed[] }
  mesh.segments.forEach((segment, edge) => {
    const region = mesh.regions[edge]
    if (!segment || region === UNGRIDDED) return
    const { last, angle } = mesh.sectorOf(edge)
    const near = mesh.corners[edge]
    const corner = mesh.pointAt(edge)
    const wanted = sizeIn(spacing, region, corner)
    const size = Math.min(wanted, Math.sqrt(segment.length * mesh.lengthOf(last)))
    const heading = mesh.heading(edge)
    const count = isGraded(near) ? Math.ceil(angle / FAN_ANGLE) : Math.round(angle / (Math.PI / 2))
    // A row of small cells along a flat wall would only put off their growth.
    const chordAngle = turn(
      subtract(corner, mesh.pointAt(nextEdge(last))),
      subtract(mesh.pointAt(nextEdge(edge)), corner),
    )
    if (!isGraded(near) && size < 0.5 * wanted && chordAngle > -0.25) return
    const isAlongAxis = segment.piece.steps === 0 && Math.abs(heading.x * heading.y) < 1e-9 && count === 2
    const group = isGraded(near) ? seeds.fans : isAlongAxis ? seeds.alongAxes : seeds.layer
    for (let i = 1; i < count; i++) {
      group.push({
        point: add(corner, scale(rotate(heading, (angle * i) / count), size)),
        size,
        region,
        near,
        isTied: true,
      })
    }
  })
  return seeds
}

/** The triangles of each part of the plane that walls enclose. */
function connectedParts(mesh: Triangles): number[][] {
  const isReached = new Uint8Array(mesh.corners.length)
  return mesh.gridded().flatMap((start) => {
    if (isReached[start]) return []
    isReached[start] = 1
    const part = [start]
    for (const triangle of part) {
      for (let edge = triangle; edge < triangle + 3; edge++) {
        const beyond = firstEdge(mesh.twins[edge])
        if (mesh.segments[edge] || isReached[beyond]) continue
        isReached[beyond] = 1
        part.push(beyond)
      }
    }
    return [part]
  })
}

/** The points, within some triangles, of a lattice that divides their bounding box as its sides would be divided. */
function latticeSeeds(mesh: Triangles, triangles: number[], spacing: PartitionSpacing): Seed[] {
  const cornersOf = (triangle: number): Vec[] => [0, 1, 2].map((i) => mesh.pointAt(triangle + i))
  const region = mesh.regions[triangles[0]]
  const longest = spacing.longest[region]
  const { left, right, bottom, top } = boundsOf(triangles.flatMap(cornersOf))
  const columns = countFor((right - left) / longest)
  const rows = countFor((top - bottom) / longest)
  const width = (right - left) / columns
  const height = (top - bottom) / rows
  const size = Math.min(width, height)
  const seeds = new Map<number, Seed>()
  for (const triangle of columns > 1 && rows > 1 ? triangles : []) {
    const points = cornersOf(triangle)
    const box = boundsOf(points, 1e-9 * size)
    for (
      let j = Math.max(1, Math.ceil((box.bottom - bottom) / height));
      j < rows && bottom + j * height <= box.top;
      j++
    ) {
      const y = bottom + j * height
      const crossings = points.flatMap((a, i) => {
        const b = points[(i + 1) % 3]
        const share = (y - a.y) / (b.y - a.y)
        return share > -1e-6 && share < 1 + 1e-6 ? [(a.x + share * (b.x - a.x) - left) / width] : []
      })
      const end = Math.min(columns - 1, Math.max(...crossings) + 1e-6)
      for (let i = Math.max(1, Math.ceil(Math.min(...crossings) - 1e-6)); i <= end; i++) {
        const point = vec(left + i * width, y)
        if (sizeIn(spacing, region, point) < 0.85 * size) continue
        if (seeds.size > MOST_VERTICES) throw tooManyCells(point)
        seeds.set(j * columns + i, { point, size, region, near: mesh.corners[triangle], isTied: false })
      }
    }
  }
  // Every 2ⁿth point goes in before those between, so that each changes only a few triangles.
  const coarseness = (key: number): number => {
    const bits = Math.floor(key / columns) | (key % columns)
    return bits & -bits
  }
  return [...seeds].sort(([a], [b]) => coarseness(b) - coarseness(a) || a - b).map(([, seed]) => seed)
}
