import type { Obstacle, Shape } from '@shared/document/schema'
import { closeOutline, type Outline } from '@shared/geometry/outline'
import { moved, type Piece } from '@shared/geometry/piece'
import { add, fromPair, radians, rotate, subtract, type Vec } from '@shared/geometry/vec'
import { curvePieces } from './curve'
import { circlePieces, ellipsePieces } from './ellipse'
import { pathPieces } from './path'
import { polygonPieces } from './polygon'
import { splinePieces } from './spline'

/** A shape's pieces in the order drawn, unchecked: they may cross or stay open. */
export function piecesOf(shape: Shape): Piece[] {
  switch (shape.type) {
    case 'circle':
      return circlePieces(shape)
    case 'ellipse':
      return ellipsePieces(shape)
    case 'polygon':
      return polygonPieces(shape)
    case 'spline':
      return splinePieces(shape)
    case 'curve':
      return curvePieces(shape)
    case 'path':
      return pathPieces(shape)
  }
}

const REMEMBERED = 64
const recent = new Map<string, Outline>()

/** The outline in the shape's own coordinates. Throws an InputError whose path starts inside the shape. */
export function outlineOf(shape: Shape): Outline {
  const key = JSON.stringify(shape)
  const outline = recent.get(key) ?? closeOutline(piecesOf(shape))
  recent.delete(key)
  recent.set(key, outline)
  if (recent.size > REMEMBERED) recent.delete([...recent.keys()][0])
  return outline
}

/** A shape is turned about its own origin, then shifted. */
export interface Placement {
  angle: number
  shift: Vec
}

export function placementOf({ rotation = 0, position = [0, 0] }: Pick<Obstacle, 'rotation' | 'position'>): Placement {
  return { angle: radians(rotation % 360), shift: fromPair(position) }
}

export const toScene = ({ angle, shift }: Placement, point: Vec): Vec => add(rotate(point, angle), shift)
export const toShape = ({ angle, shift }: Placement, point: Vec): Vec => rotate(subtract(point, shift), -angle)

export type PlacedShape = Pick<Obstacle, 'shape' | 'rotation' | 'position'>

/** The outline in scene coordinates. */
export function placedOutline(obstacle: PlacedShape): Outline {
  const { pieces, chords, size, drawn } = outlineOf(obstacle.shape)
  const placement = placementOf(obstacle)
  const placed = new Map(pieces.map((piece) => [piece, moved(piece, placement.angle, placement.shift)]))
  return {
    pieces: [...placed.values()],
    chords: chords.map((chord) => ({
      ...chord,
      piece: placed.get(chord.piece) ?? chord.piece,
      start: toScene(placement, chord.start),
      end: toScene(placement, chord.end),
    })),
    size,
    drawn,
  }
}
