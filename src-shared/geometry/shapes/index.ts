import type { Obstacle, Shape } from '@shared/document/schema'
import { closeOutline, type Outline } from '@shared/geometry/outline'
import { moved, type Piece } from '@shared/geometry/piece'
import { add, fromPair, radians, rotate, subtract, type Vec } from '@shared/geometry/vec'
import { curvePieces } from './curve'
import { circlePieces, ellipsePieces } from './ellipse'
import { commandsInOutline, pathPieces } from './path'
import { polygonPieces } from './polygon'
import { splineNumbers, splinePieces } from './spline'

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

/** The number by which `edges` names each of `piecesOf`, where that is not its place among them. */
function drawnNumbers(shape: Shape): number[] | undefined {
  if (shape.type === 'spline') return splineNumbers(shape)
  if (shape.type === 'path') return commandsInOutline(shape).flatMap((isIn, i) => (isIn ? i : []))
  return undefined
}

/** How many pieces `edges` can name, those of no length included. */
export function drawnCount(shape: Shape): number {
  if (shape.type === 'path') return commandsInOutline(shape).length
  return 'points' in shape ? shape.points.length : piecesOf(shape).length
}

function numberedOutline(shape: Shape): Outline {
  const outline = closeOutline(piecesOf(shape))
  const numbers = drawnNumbers(shape)
  return numbers ? { ...outline, drawn: outline.drawn?.map((i) => numbers[i]) } : outline
}

const REMEMBERED = 64
const recent = new Map<string, Outline>()

/** The outline in the shape's own coordinates. Throws an InputError whose path starts inside the shape. */
export function outlineOf(shape: Shape): Outline {
  const key = JSON.stringify(shape)
  const outline = recent.get(key) ?? numberedOutline(shape)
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
