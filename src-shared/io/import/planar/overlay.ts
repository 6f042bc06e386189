import { gentleChords, sideOf } from '@shared/geometry/chord'
import { areaOf, perimeterOf } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import { extentOf, pieceOf, type Segment } from '@shared/geometry/segment'
import { add, scale, vec } from '@shared/geometry/vec'
import { WELD, weld } from '@shared/io/import/strokes/weld'
import { planarGraph, simpleLoops, twinOf, walksAlong, type HalfEdge } from './graph'

/** Tangent curves stay within the tolerance of each other for about 1 % of their length, and that is no shared edge. */
const LEAST_SHARED = 0.03

export interface Overlay {
  /** The boundaries of the solid region, holes included. */
  boundaries: Segment[][]
  /** For each given loop, the share of its length that runs along another. */
  shared: number[]
  /** Whether loops pass through each other, other than by rounding where they are tangent. */
  crosses: boolean
}

/** Combines closed loops. `isSolid` is given each loop's winding number, 1, −1 or 0, about a point. */
export function overlay(loops: Segment[][], isSolid: (windings: number[]) => boolean): Overlay | undefined {
  const tolerance = WELD * loops.reduce((least, loop) => Math.min(least, extentOf(loop)), Infinity)
  const segments = loops.flat()
  const graph = planarGraph(segments, tolerance)
  if (!graph) return undefined
  const curves = loops.map((loop) => ({ chords: loop.map(pieceOf).flatMap(gentleChords) }))

  function hasSolidOnLeft(walk: HalfEdge[]): boolean {
    const piece = pieceOf(walk.reduce((best, half) => (half.edge.length > best.edge.length ? half : best)).segment)
    const along = directionAt(piece, 0.5)
    const point = add(piece.at(0.5), scale(vec(-along.y, along.x), 3 * tolerance))
    return isSolid(
      curves.map((curve) => (sideOf(curve.chords, point, tolerance / 10) === 'inside' ? Math.sign(areaOf(curve)) : 0)),
    )
  }
  const solid = new Set(walksAlong(graph.halfEdges).filter(hasSolidOnLeft).flat())
  const boundaries = walksAlong([...solid].filter((half) => !solid.has(twinOf(half))))
    .flatMap(simpleLoops)
    .map((loop) => weld(loop.map(({ segment }) => segment)).segments)

  const loopOf = loops.flatMap((loop, i) => loop.map(() => i))
  const lengths = loops.map(() => ({ straight: 0, curved: 0 }))
  for (const { edge, segment } of graph.halfEdges) {
    const sharers = new Set(edge.owners.map((owner) => loopOf[owner]))
    const isStraight = segment.kind === 'line' && edge.owners.every((owner) => segments[owner].kind === 'line')
    if (sharers.size > 1) for (const i of sharers) lengths[i][isStraight ? 'straight' : 'curved'] += edge.length / 2
  }
  const shared = lengths.map(({ straight, curved }, i) => {
    const share = (straight + curved) / perimeterOf(curves[i])
    return straight > 0 || share >= LEAST_SHARED ? share : 0
  })
  return { boundaries, shared, crosses: graph.crossings > 0 && lengths.every(({ curved }) => curved === 0) }
}
