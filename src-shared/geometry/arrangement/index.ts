import { boundsMeet, forMeetingPairs, padded } from '@shared/geometry/bounds'
import { gentleChords } from '@shared/geometry/chord'
import { encloses, footOn, treeOf } from '@shared/geometry/chord-tree'
import type { Outline } from '@shared/geometry/outline'
import { line, pinned, portion, type Piece } from '@shared/geometry/piece'
import { distance, dot, type Vec } from '@shared/geometry/vec'
import { SNAP, snapBetween } from './contacts'
import { COMPARED_AT, markJunctions, SNAP_SLACK, snappedPoint, type Ends, type Junction } from './junctions'

/** The stretch of an outline that runs along an edge. */
export interface EdgeSource {
  outline: number
  /** Its index in the outline's pieces. */
  piece: number
  /** The piece's parameters at the edge's start and end. */
  from: number
  to: number
  isInsideLeft: boolean
}

export interface ArrangedEdge {
  /** Indices of vertices. They are one where a closed curve has no other. */
  from: number
  to: number
  curve: Piece
  /** Every outline that runs along it, rising. */
  sources: EdgeSource[]
  /** The outlines that contain each side, rising. */
  left: number[]
  right: number[]
}

export interface Arrangement {
  vertices: Vec[]
  edges: ArrangedEdge[]
}

/**
 * Cuts outlines into edges that meet only at vertices: the ends of their pieces, and the places where they cross or
 * touch. Points and stretches that agree to `SNAP` of the smaller outline become one.
 */
export function arrange(outlines: Outline[]): Arrangement {
  const neighbours = neighboursOf(outlines)
  const arrangement = edgesOf(outlines, neighbours)
  for (const edge of arrangement.edges) findSides(edge, outlines, neighbours)
  return arrangement
}

/** The same for open curves, which have no sides. Each counts as an outline of the given size. */
export function arrangeCurves(curves: Piece[], size: number): Arrangement {
  const outlines = curves.map((curve) => ({ pieces: [curve], chords: gentleChords(curve), size }))
  return edgesOf(outlines, neighboursOf(outlines), 'open')
}

function neighboursOf(outlines: Outline[]): number[][] {
  const neighbours = outlines.map((): number[] => [])
  forMeetingPairs(
    outlines.map((outline) => padded(treeOf(outline).bounds, SNAP * outline.size)),
    (i, j) => {
      neighbours[i].push(j)
      neighbours[j].push(i)
    },
  )
  return neighbours
}

function edgesOf(outlines: Outline[], neighbours: number[][], ends: Ends = 'closed'): Arrangement {
  const vertices: Vec[] = []
  const edges: ArrangedEdge[] = []
  const numbers = new Map<Junction, number>()
  const between = new Map<string, ArrangedEdge[]>()

  function vertexOf(junction: Junction): number {
    const number = numbers.get(junction) ?? vertices.push(snappedPoint(junction, outlines)) - 1
    numbers.set(junction, number)
    return number
  }

  function addStretch(source: EdgeSource, from: number, to: number): void {
    const outline = outlines[source.outline]
    const stretch = portion(outline.pieces[source.piece], source.from, source.to)
    const hasNoLength = (t: number): boolean => distance(stretch.at(t), vertices[from]) < 10 * SNAP * outline.size
    if (from === to && (stretch.steps === 0 || COMPARED_AT.every(hasNoLength))) return
    const curve = pinned(stretch, vertices[from], vertices[to])
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`
    const others = between.get(key) ?? []
    const shared = others.find((edge) => runsAlong(edge, source, outlines))
    if (!shared) {
      const edge = { from, to, curve, sources: [source], left: [], right: [] }
      between.set(key, [...others, edge])
      edges.push(edge)
      return
    }
    const isForward = from === to ? haveOneSense(shared.curve, curve) : from === shared.from
    shared.sources.push(isForward ? source : { ...source, from: source.to, to: source.from, isInsideLeft: false })
    if (curve.steps === 0) shared.curve = line(vertices[shared.from], vertices[shared.to])
  }

  for (const marks of markJunctions(outlines, neighbours, ends).flat()) {
    for (let i = 1; i < marks.length; i++) {
      const { outline, piece, t, junction } = marks[i - 1]
      const source = { outline, piece, from: t, to: marks[i].t, isInsideLeft: true }
      addStretch(source, vertexOf(junction), vertexOf(marks[i].junction))
    }
  }
  return { vertices, edges }
}

const haveOneSense = (a: Piece, b: Piece): boolean => dot(a.tangent(1e-3), b.tangent(1e-3)) > 0

/** Whether a stretch that has an edge's two vertices also has its course. */
function runsAlong({ sources }: ArrangedEdge, source: EdgeSource, outlines: Outline[]): boolean {
  if (sources.some(({ outline }) => outline === source.outline)) return false
  const piece = outlines[source.outline].pieces[source.piece]
  return sources.some((other) => {
    const outline = outlines[other.outline]
    const reach = SNAP_SLACK * snapBetween(outline, outlines[source.outline])
    return COMPARED_AT.every((share) => {
      const point = piece.at(source.from + share * (source.to - source.from))
      const foot = footOn(treeOf(outline), point, reach, (index) => index === other.piece)
      if (!foot || outline.pieces[other.piece].steps === 0) return foot !== null
      const ends = [other.from, other.to].map((t) => outline.pieces[other.piece].at(t))
      return (foot.t - other.from) * (foot.t - other.to) <= 0 || ends.some((end) => distance(end, point) <= reach)
    })
  })
}

function findSides({ curve, sources, left, right }: ArrangedEdge, outlines: Outline[], neighbours: number[][]): void {
  for (const { outline, isInsideLeft } of sources) (isInsideLeft ? left : right).push(outline)
  const own = sources[0].outline
  const middle = curve.at(0.5)
  const box = { left: middle.x, right: middle.x, bottom: middle.y, top: middle.y }
  for (const other of neighbours[own]) {
    const tree = treeOf(outlines[other])
    const snap = snapBetween(outlines[own], outlines[other])
    if (!boundsMeet(tree.bounds, box, snap) || sources.some(({ outline }) => outline === other)) continue
    // Snapping may have moved the edge across the other outline where it is that close.
    const clear = [...COMPARED_AT, 0, 1].find((t) => !footOn(tree, curve.at(t), snap)) ?? 0.5
    if (!encloses(tree, curve.at(clear))) continue
    left.push(other)
    right.push(other)
  }
  left.sort((a, b) => a - b)
  right.sort((a, b) => a - b)
}
