import { isRevolved } from '@shared/document/quantities'
import type { Obstacle, Scene, WallSurface } from '@shared/document/schema'
import { diagonalOf } from '@shared/geometry/bounds'
import { placementOf, toScene } from '@shared/geometry/shapes'
import { numberedPieces, withEdges } from '@shared/geometry/sketch/edge-numbers'
import { distance, vec } from '@shared/geometry/vec'
import { shapeBounds } from './extents'

/** Of a shape's size: how far a piece's middle may lie from its mirror image's. */
const MIRROR_SLACK = 1e-3

/** The place among a body's `edges` of the one that decides a piece's surface, or −1 if it has the body's own. */
export const edgeOfPiece = ({ edges = [] }: Obstacle, piece: number): number =>
  edges.findLastIndex(({ pieces }) => pieces.includes(piece))

/** The edge that is just these pieces, or −1. */
export function edgeOfExactly(body: Obstacle, pieces: readonly number[]): number {
  const edge = edgeOfPiece(body, pieces[0])
  const isWhole = body.edges?.[edge]?.pieces.length === pieces.length
  return isWhole && pieces.every((piece) => edgeOfPiece(body, piece) === edge) ? edge : -1
}

/** Null gives the pieces the body's own surface again. */
export function withEdgeSurface(body: Obstacle, pieces: readonly number[], surface: WallSurface | null): Obstacle {
  const { edges = [] } = body
  const own = edgeOfExactly(body, pieces)
  if (surface && own >= 0) return withEdges(body, edges.with(own, { ...edges[own], surface }))
  const others = edges.flatMap((edge) => {
    const left = edge.pieces.filter((piece) => !pieces.includes(piece))
    return left.length === edge.pieces.length ? edge : left.length > 0 ? { ...edge, pieces: left } : []
  })
  return withEdges(body, surface ? [...others, { pieces: pieces.toSorted((a, b) => a - b), surface }] : others)
}

/** A piece, and on a body of revolution its mirror image too, since the two are one wall. */
export function withMirrorPiece(scene: Scene, body: Obstacle, piece: number): number[] {
  if (!isRevolved(scene)) return [piece]
  const middles = numberedPieces(body.shape).map((one) => ({
    number: one.number,
    point: toScene(placementOf(body), one.piece.at(0.5)),
  }))
  const { x = NaN, y = NaN } = middles.find(({ number }) => number === piece)?.point ?? {}
  const reach = MIRROR_SLACK * diagonalOf(shapeBounds(body.shape))
  const image = middles.find(({ number, point }) => number !== piece && distance(point, vec(x, -y)) <= reach)
  return image ? [piece, image.number] : [piece]
}
