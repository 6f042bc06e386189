import { inputError, within } from '@shared/input-error'
import type { ShapeOf } from '@shared/document/schema'
import { pathSegments } from '@shared/geometry/path-data'
import type { Piece } from '@shared/geometry/piece'
import { extentOf, pieceOf } from '@shared/geometry/segment'

export function pathPieces({ d }: ShapeOf<'path'>): Piece[] {
  const parts = within(['d'], () => pathSegments(d)).filter((segments) => extentOf(segments) > 0)
  if (parts.length === 0) throw inputError('the path draws nothing', ['d'])
  if (parts.length > 1)
    throw inputError(`the path has ${parts.length} separate parts; give each its own obstacle`, ['d'])
  return parts[0].map(pieceOf)
}

/** For each drawing command, whether it is in the outline and not in a stray part of the path that draws nothing. */
export function commandsInOutline({ d }: ShapeOf<'path'>): boolean[] {
  return pathSegments(d).flatMap((segments) => Array<boolean>(segments.length).fill(extentOf(segments) > 0))
}
