import { boundsOf, forMeetingPairs } from '@shared/geometry/bounds'
import { orientation, segmentGap } from '@shared/geometry/polygon'
import { dot, norm, polar, subtract, type Vec } from '@shared/geometry/vec'
import { GridFailure, sweepOf, type Rim, type RimEdge } from '@workers/grid/lattice/lattice'
import type { Spacing } from '@workers/grid/lattice/spacing'
import { matchAcuteJoints } from '@workers/grid/lattice/wall/divide'
import { halveSegment, type WallSegment } from '@workers/grid/lattice/wall/segment'
import { findRemedies } from './faults'
import { seedPoints } from './seeds'
import { triangulate, type Triangulation } from './triangulation'

const MOST_ROUNDS = 150
const MOST_VERTICES = 40_000

export interface Refined {
  rim: Rim
  inner: Vec[]
  mesh: Triangulation
}

/** Delaunay refinement after Ruppert and Chew, in rounds: it ends with no triangle too thin or too large. */
export function refineTriangles(start: Rim, spacing: Spacing): Refined {
  let rim = { ...start, wall: uncrossed(start.wall) }
  let inner = seedPoints(rim, spacing)
  for (let round = 0; round < MOST_ROUNDS && rim.wall.length + inner.length < MOST_VERTICES; round++) {
    const mesh = triangulate(rim, inner)
    const { splits, points } = findRemedies(rim, mesh, spacing)
    if (splits.length === 0 && points.length === 0) return { rim, inner, mesh }
    inner = [...inner, ...points]
    if (splits.length === 0) continue
    const ends = splits.map((edge) => endsOf(rim, edge))
    inner = inner.filter((point) => norm(point) < rim.radius && !ends.some(([a, b]) => crowds(a, b, point)))
    rim = splitRim(rim, splits)
  }
  throw new GridFailure('it has gaps so long and narrow that they need too many cells')
}

/** With the fluid to the left. */
function endsOf({ wall, angles, radius }: Rim, { on, index }: RimEdge): [Vec, Vec] {
  if (on === 'wall') return [wall[index].end, wall[index].start]
  return [polar(radius, angles[index]), polar(radius, angles[index] + sweepOf(angles, index))]
}

/** Whether a point is within the half circle on the fluid's side of an edge, or just behind the edge. */
function crowds(a: Vec, b: Vec, point: Vec): boolean {
  if ((a.x - point.x) * (b.x - point.x) + (a.y - point.y) * (b.y - point.y) >= 0) return false
  return orientation(a, b, point) > -1e-9 * dot(subtract(b, a), subtract(b, a))
}

function splitRim({ wall, radius, angles }: Rim, edges: RimEdge[]): Rim {
  const indices = (on: RimEdge['on']): Set<number> =>
    new Set(edges.filter((edge) => edge.on === on).map(({ index }) => index))
  const onCircle = indices('circle')
  return {
    wall: uncrossed(halved(wall, indices('wall'))),
    radius,
    angles: angles.flatMap((angle, i) => (onCircle.has(i) ? [angle, angle + sweepOf(angles, i) / 2] : angle)),
  }
}

function halved(wall: WallSegment[], indices: Set<number>): WallSegment[] {
  return matchAcuteJoints(wall.flatMap((segment, i) => (indices.has(i) ? halveSegment(segment) : segment)))
}

/** Halves segments until their chords form a simple polygon, as they may not across a thin, curved body. */
function uncrossed(wall: WallSegment[]): WallSegment[] {
  for (let round = 0; round < 30 && wall.length < MOST_VERTICES; round++) {
    const crossing = new Set<number>()
    forMeetingPairs(
      wall.map(({ start, end }) => boundsOf([start, end])),
      (i, j) => {
        const a = wall[i]
        const b = wall[j]
        if (j - i === 1 || j - i === wall.length - 1 || segmentGap(a.start, a.end, b.start, b.end).gap > 0) return
        for (const index of [i, j]) if (wall[index].piece.steps > 0) crossing.add(index)
      },
    )
    if (crossing.size === 0) return wall
    wall = halved(wall, crossing)
  }
  throw new GridFailure('parts of its wall lie too close together to be told apart')
}
