import { line, type Piece } from '@shared/geometry/piece'
import { nearestFraction } from '@shared/geometry/polygon'
import { pieceOf, type Segment } from '@shared/geometry/segment'
import { piecesOf } from '@shared/geometry/shapes'
import { distance, fromPair, lerp, type Vec } from '@shared/geometry/vec'
import { tidy } from '@shared/io/import/candidate'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { Pair, Shape } from '@shared/document/schema'
import { moveControl, moveJoint, removeJoint, sharpenJoint, smoothJoint, splitSegment, type Side } from './path-edits'
import { before, isCorner, segmentsOf, shapeOfSegments, type PointShape } from './segments'

export interface Vertex {
  point: Vec
  corner: boolean
}

/** A place on the edge that leaves a vertex. */
export interface EdgePlace {
  edge: number
  t: number
  point: Vec
}

export function verticesOf(shape: PointShape): Vertex[] {
  if (shape.type === 'path')
    return segmentsOf(shape).map(({ from }, i, loop) => ({ point: from, corner: isCorner(loop, i) }))
  const corners = shape.type === 'spline' ? new Set(shape.corners) : null
  return shape.points.map((point, i) => ({ point: fromPair(point), corner: corners?.has(i) ?? true }))
}

/** A polygon if every vertex is a corner, else a spline. */
export function shapeThrough(vertices: Vertex[]): PointShape {
  const points = vertices.map(({ point }): Pair => [tidy(point.x), tidy(point.y)])
  const corners = vertices.flatMap(({ corner }, i) => (corner ? [i] : []))
  if (corners.length === points.length) return { type: 'polygon', points }
  return corners.length > 0 ? { type: 'spline', points, corners } : { type: 'spline', points }
}

/** One piece for each vertex. */
export function edgesOf(shape: PointShape): Piece[] {
  if (shape.type === 'path') return segmentsOf(shape).map(pieceOf)
  const { points } = shape
  const pieces = piecesOf(shape)
  // A spline skips a repeated point.
  if (pieces.length === points.length) return pieces
  return points.map((point, i) => line(fromPair(point), fromPair(points[(i + 1) % points.length])))
}

function edited(shape: PointShape, path: (loop: Segment[]) => Segment[], points: (all: Vertex[]) => Vertex[]): Shape {
  return shape.type === 'path' ? shapeOfSegments(path(segmentsOf(shape))) : shapeThrough(points(verticesOf(shape)))
}

export function moveVertex(shape: PointShape, i: number, point: Vec): Shape {
  return edited(
    shape,
    (loop) => moveJoint(loop, i, point),
    (all) => all.with(i, { ...all[i], point }),
  )
}

/** The new vertex is number `edge` + 1. Polygons and paths keep their outline exactly. */
export function insertVertex(shape: PointShape, edge: number, t: number): Shape {
  const edges = edgesOf(shape)
  if (edges.length >= LIMITS.outlinePieces)
    throw inputError(`an outline can have ${LIMITS.outlinePieces} points at most`)
  return edited(
    shape,
    (loop) => splitSegment(loop, edge, t),
    (all) => all.toSpliced(edge + 1, 0, { point: edges[edge].at(t), corner: edges[edge].steps === 0 }),
  )
}

export function removeVertex(shape: PointShape, i: number): Shape {
  if (verticesOf(shape).length <= 3) throw inputError('an outline needs at least three points')
  return edited(
    shape,
    (loop) => removeJoint(loop, i),
    (all) => all.toSpliced(i, 1),
  )
}

export function setCorner(shape: PointShape, i: number, corner: boolean): Shape {
  return edited(
    shape,
    (loop) => (corner ? sharpenJoint : smoothJoint)(loop, i),
    (all) => all.with(i, { ...all[i], corner }),
  )
}

/** The Bézier control points beside a path's vertex. */
export function controlsAt(shape: PointShape, i: number): { side: Side; point: Vec }[] {
  if (shape.type !== 'path') return []
  const loop = segmentsOf(shape)
  const arriving = loop[before(i, loop.length)]
  const leaving = loop[i]
  return [
    ...(arriving.kind === 'cubic' ? [{ side: 'arriving', point: arriving.controls[1] } as const] : []),
    ...(leaving.kind === 'cubic' ? [{ side: 'leaving', point: leaving.controls[0] } as const] : []),
  ]
}

export function moveVertexControl(shape: PointShape, i: number, side: Side, point: Vec): Shape {
  return shapeOfSegments(moveControl(segmentsOf(shape), i, side, point))
}

/** The nearest place on some edges, taking each curve as so many chords. */
export function nearestOnEdges(edges: Piece[], target: Vec, chords = 24): EdgePlace {
  let best = { edge: 0, t: 0, gap: Infinity }
  edges.forEach((piece, edge) => {
    const count = piece.steps === 0 ? 1 : chords
    let start = piece.at(0)
    for (let k = 0; k < count; k++) {
      const end = piece.at((k + 1) / count)
      const along = nearestFraction(start, end, target)
      const gap = distance(lerp(start, end, along), target)
      if (gap < best.gap) best = { edge, t: (k + along) / count, gap }
      start = end
    }
  })
  return { edge: best.edge, t: best.t, point: edges[best.edge].at(best.t) }
}
