import type { ObstaclePart, Shape } from '@shared/document/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { COINCIDENT } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import { piecesOf } from '@shared/geometry/shapes'
import { distance, type Vec } from '@shared/geometry/vec'
import { InputError, rethrowUnless } from '@shared/input-error'
import { nearestOnEdges } from './vertices'

export type Edges = NonNullable<ObstaclePart['edges']>

/** A piece of an outline, with the number by which `edges` name it. */
export interface NumberedPiece {
  number: number
  piece: Piece
}

/** Of an outline's size. It is well over the error of `nearestOnEdges`. */
const ON_OUTLINE = 1e-3

const sizeOf = (pieces: Piece[]): number =>
  diagonalOf(boundsOf(pieces.flatMap((piece) => [0, 0.25, 0.5, 0.75].map((t) => piece.at(t)))))

/** In the order drawn, less those of no length, such as the Z of a path that is already closed. */
export function numberedPieces(shape: Shape): NumberedPiece[] {
  try {
    const pieces = piecesOf(shape)
    const least = COINCIDENT * sizeOf(pieces)
    return pieces.flatMap((piece, number) => (distance(piece.at(0), piece.at(0.5)) > least ? { number, piece } : []))
  } catch (error) {
    rethrowUnless(InputError, error)
    return []
  }
}

/** The edges with each piece's number replaced by those that it has become. One that has none left is dropped. */
function renumbered(edges: Edges, origins: Map<number, number | undefined>): Edges {
  const kept = edges.flatMap((edge) => {
    const own = new Set<number | undefined>(edge.pieces)
    const pieces = [...origins].flatMap(([number, origin]) => (own.has(origin) ? number : []))
    if (pieces.length === own.size && pieces.every((number) => own.has(number))) return edge
    return pieces.length > 0 ? { ...edge, pieces } : []
  })
  return kept.length === edges.length && kept.every((edge, i) => edge === edges[i]) ? edges : kept
}

function nearestTo(point: Vec, old: NumberedPiece[]): { number: number; gap: number } {
  const pieces = old.map(({ piece }) => piece)
  const { edge, point: foot } = nearestOnEdges(pieces, point, 96)
  return { number: old[edge].number, gap: distance(foot, point) }
}

/**
 * Keeps each edge's surface on its stretch of wall through an edit of the shape. `toOld` takes a point of the new shape
 * to where it was. Where no point came or went the pieces keep their order; otherwise each takes after the one that it
 * lies on, or shares an end with, or is nearest to.
 */
export function edgesAfterEdit(edges: Edges, before: Shape, after: Shape, toOld = (point: Vec): Vec => point): Edges {
  const old = numberedPieces(before)
  const now = numberedPieces(after)
  // A shape that cannot be read for the moment keeps its numbers.
  if (old.length === 0 || now.length === 0) return edges
  const size = sizeOf(old.map(({ piece }) => piece))
  const meets = (a: Piece, b: Piece, t: number): boolean => distance(a.at(t), toOld(b.at(t))) <= 100 * COINCIDENT * size
  const sharing = (piece: Piece, t: number): NumberedPiece | undefined => old.find((was) => meets(was.piece, piece, t))
  const isReordered =
    old.length !== now.length ||
    now.some(({ piece }, i) => !meets(old[i].piece, piece, 0.5) && sharing(piece, 0.5) !== undefined)

  function originOf(piece: Piece): number {
    const nearest = nearestTo(toOld(piece.at(0.5)), old)
    if (nearest.gap <= ON_OUTLINE * size) return nearest.number
    return (sharing(piece, 0) ?? sharing(piece, 1) ?? nearest).number
  }
  return renumbered(
    edges,
    new Map(now.map(({ number, piece }, i) => [number, isReordered ? originOf(piece) : old[i].number])),
  )
}

/** For a shape made from others: only the pieces that lie on the old outline take its edges' surfaces. */
export function edgesLyingOn(edges: Edges, before: Shape, after: Shape, toOld: (point: Vec) => Vec): Edges {
  const old = numberedPieces(before)
  const reach = ON_OUTLINE * sizeOf(old.map(({ piece }) => piece))
  const origins = numberedPieces(after).map(({ number, piece }): [number, number | undefined] => {
    const nearest = nearestTo(toOld(piece.at(0.5)), old)
    return [number, nearest.gap <= reach ? nearest.number : undefined]
  })
  return renumbered(edges, new Map(origins))
}

/** The field is left out when there are none. */
export function withEdges<Form extends { edges?: Edges }>(form: Form, edges: Edges | undefined): Form {
  if (edges === form.edges) return form
  const next = { ...form, edges }
  if (!edges?.length) delete next.edges
  return next
}
