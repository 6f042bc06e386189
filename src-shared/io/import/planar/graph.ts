import { gentleChords, sideOf } from '@shared/geometry/chord'
import { areaOf, parameterAtDistance, perimeterOf } from '@shared/geometry/outline'
import { signedArea } from '@shared/geometry/polygon'
import { extentOf, pieceOf, reverseSegment, type Segment } from '@shared/geometry/segment'
import { angleOf, distance, subtract, type Vec } from '@shared/geometry/vec'
import { findCuts, portionOf } from './cuts'

export interface Vertex {
  point: Vec
  /** In counter-clockwise order. */
  leaving: HalfEdge[]
}

/** A stretch of curve that no other meets between its ends. */
export interface Edge {
  /** The indices of the segments that run along it: more than one where it was drawn again. */
  owners: number[]
  length: number
}

/** An edge in one of its two directions. */
export interface HalfEdge {
  edge: Edge
  segment: Segment
  from: Vertex
  to: Vertex
  /** The area between the curve and its chord, positive where the curve bulges to the right. */
  bulge: number
}

export interface PlanarGraph {
  halfEdges: HalfEdge[]
  vertices: Vertex[]
  /** How often one curve passes through another. */
  crossings: number
}

/**
 * Cuts segments where they meet, without flattening them. Points within the tolerance become one vertex, and curves
 * within it one edge. Undefined if they meet too often.
 */
export function planarGraph(segments: Segment[], tolerance: number): PlanarGraph | undefined {
  const found = findCuts(segments, tolerance)
  if (!found) return undefined
  const { vertices, vertexAt } = vertexTable(tolerance)
  const halfEdges: HalfEdge[] = []

  function addEdge(segment: Segment, from: Vertex, to: Vertex, owner: number): void {
    if (from === to && extentOf([segment]) <= 3 * tolerance) return
    const piece = pieceOf(segment)
    const runsAlong = (other: HalfEdge): boolean => {
      const chords = gentleChords(pieceOf(other.segment))
      return [0.25, 0.5, 0.75].every((t) => sideOf(chords, piece.at(t), 2 * tolerance) === 'wall')
    }
    const same = from.leaving.find((other) => other.to === to && runsAlong(other))
    if (same) return void same.edge.owners.push(owner)
    const chords = gentleChords(piece)
    const edge = { owners: [owner], length: perimeterOf({ chords }) }
    const bulge = areaOf({ chords })
    const forward = { edge, segment, from, to, bulge }
    const backward = { edge, segment: reverseSegment(segment), from: to, to: from, bulge: -bulge }
    from.leaving.push(forward)
    to.leaving.push(backward)
    halfEdges.push(forward, backward)
  }

  // The file's own points come first, so that they are the ones kept.
  const ends = segments.map(({ from, to }) => [vertexAt(from), vertexAt(to)])
  segments.forEach((segment, owner) => {
    const cuts = found.cuts[owner].map(({ t, point }) => ({ t, vertex: vertexAt(point) })).sort((a, b) => a.t - b.t)
    let previous = { t: 0, vertex: ends[owner][0] }
    for (const stop of [...cuts, { t: 1, vertex: ends[owner][1] }]) {
      addEdge(portionOf(segment, previous.t, stop.t), previous.vertex, stop.vertex, owner)
      previous = stop
    }
  })
  for (const { leaving } of vertices) if (leaving.length > 2) sortByDirection(leaving)
  return { halfEdges, vertices, crossings: found.crossings }
}

function vertexTable(tolerance: number): { vertices: Vertex[]; vertexAt(point: Vec): Vertex } {
  const vertices: Vertex[] = []
  const cells = new Map<string, Vertex[]>()
  function vertexAt(point: Vec): Vertex {
    const key = (dx: number, dy: number): string =>
      `${Math.floor(point.x / tolerance) + dx} ${Math.floor(point.y / tolerance) + dy}`
    const neighbours = [0, -1, 1].flatMap((dx) => [0, -1, 1].flatMap((dy) => cells.get(key(dx, dy)) ?? []))
    const known = neighbours.find((vertex) => distance(vertex.point, point) <= tolerance)
    if (known) return known
    const vertex = { point, leaving: [] }
    cells.set(key(0, 0), [...(cells.get(key(0, 0)) ?? []), vertex])
    vertices.push(vertex)
    return vertex
  }
  return { vertices, vertexAt }
}

/** Directions are taken a little way along each curve, since tangent curves leave a vertex alike. */
function sortByDirection(leaving: HalfEdge[]): void {
  const reach = leaving.reduce((least, { segment }) => Math.min(least, extentOf([segment])), Infinity) / 4
  const directed = leaving.map((half) => {
    const piece = pieceOf(half.segment)
    return { half, angle: angleOf(subtract(piece.at(parameterAtDistance(piece, reach)), half.from.point)) }
  })
  directed.sort((a, b) => a.angle - b.angle).forEach(({ half }, i) => (leaving[i] = half))
}

export function twinOf(half: HalfEdge): HalfEdge {
  return half.to.leaving.find((other) => other !== half && other.edge === half.edge) ?? half
}

/** Closed walks along the given half-edges, turning as far left as possible. Given all, each walk has one face on its left. */
export function walksAlong(halfEdges: HalfEdge[]): HalfEdge[][] {
  const allowed = new Set(halfEdges)
  const unused = new Set(halfEdges)
  const after = (half: HalfEdge): HalfEdge | undefined => {
    const { leaving } = half.to
    const back = leaving.indexOf(twinOf(half))
    return [...leaving.slice(back), ...leaving.slice(0, back)].findLast((other) => allowed.has(other))
  }
  const walks: HalfEdge[][] = []
  for (const first of unused) {
    const walk: HalfEdge[] = []
    for (let half: HalfEdge | undefined = first; half && unused.delete(half); half = after(half)) walk.push(half)
    walks.push(walk)
  }
  return walks
}

/** Positive when counter-clockwise, as round a bounded face. */
export const areaWithin = (walk: HalfEdge[]): number =>
  walk.reduce((sum, { bulge }) => sum + bulge, signedArea(walk.map(({ from }) => from.point)))

export const lengthOf = (walk: HalfEdge[]): number => walk.reduce((sum, { edge }) => sum + edge.length, 0)

/** Parts a walk into loops that pass each vertex once, and leaves out what it only runs along and back. */
export function simpleLoops(walk: HalfEdge[]): HalfEdge[][] {
  const loops: HalfEdge[][] = []
  const path: HalfEdge[] = []
  const leftAt = new Map<Vertex, number>()
  for (const half of walk) {
    leftAt.set(half.from, path.push(half) - 1)
    const start = leftAt.get(half.to)
    if (start === undefined) continue
    const loop = path.splice(start)
    for (const { from } of loop) leftAt.delete(from)
    if (loop.length !== 2 || loop[0].edge !== loop[1].edge) loops.push(loop)
  }
  return loops
}

/** The same loop the other way round. */
export const turnedRound = (loop: HalfEdge[]): HalfEdge[] => loop.map(twinOf).reverse()
