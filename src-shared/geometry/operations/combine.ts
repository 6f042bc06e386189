import type { Shape } from '@shared/document/schema'
import { compose, rotation, scaling, translation } from '@shared/geometry/affine'
import { arrange } from '@shared/geometry/arrangement'
import { gentleChords } from '@shared/geometry/chord'
import { areaOf, closeOutline } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import { arcSegment, mapSegment, pieceOf, reverseSegment, type Segment } from '@shared/geometry/segment'
import { outlineOf, placementOf, type PlacedShape } from '@shared/geometry/shapes'
import { hasPoints, segmentsOf } from '@shared/geometry/sketch/segments'
import { inputError } from '@shared/input-error'
import { fitCubics } from './fit-cubics'
import { figuresOf, type Border, type Figure } from './loops'

/** Of its size: how closely cubics follow a shape that is given by formulas. */
const CURVE_TOLERANCE = 1e-6

/** The union, in the frame in which the shapes are placed. Throws InputError if one of them has no outline. */
export function unite(shapes: PlacedShape[]): Figure[] {
  return combined(shapes, (containing) => containing.length > 0)
}

/** What the cutters leave of a shape, in the frame in which all are placed. Throws InputError if that is nothing. */
export function subtract(from: PlacedShape, cutters: PlacedShape[]): Figure[] {
  const figures = combined([from, ...cutters], (containing) => containing.length === 1 && containing[0] === 0)
  if (figures.length === 0) throw inputError('nothing is left of the shape')
  return figures
}

function combined(shapes: PlacedShape[], keeps: (containing: number[]) => boolean): Figure[] {
  const loops = shapes.map(placedSegments)
  const outlines = loops.map((segments) => closeOutline(segments.map(pieceOf)))
  const { edges, vertices } = arrange(outlines)
  const borders = edges.flatMap(({ from, to, left, right, sources: [source] }): Border[] => {
    if (keeps(left) === keeps(right)) return []
    const segment = loops[source.outline][outlines[source.outline].drawn?.[source.piece] ?? source.piece]
    return keeps(left)
      ? [{ from, to, segment, start: source.from, end: source.to }]
      : [{ from: to, to: from, segment, start: source.to, end: source.from }]
  })
  return figuresOf(borders, vertices)
}

/** Counter-clockwise. */
function placedSegments(placed: PlacedShape): Segment[] {
  const { angle, shift } = placementOf(placed)
  const map = compose(translation(shift), rotation(angle))
  const segments = ownSegments(placed.shape).map((segment) => mapSegment(map, segment))
  return areaOf({ chords: segments.map(pieceOf).flatMap(gentleChords) }) > 0
    ? segments
    : segments.map(reverseSegment).reverse()
}

function ownSegments(shape: Shape): Segment[] {
  const { pieces, size } = outlineOf(shape)
  if (hasPoints(shape)) return segmentsOf(shape)
  if (shape.type === 'circle') return [arcSegment(scaling(shape.radius), 0, 2 * Math.PI)]
  if (shape.type === 'ellipse') return [arcSegment(scaling(...shape.semiAxes), 0, 2 * Math.PI)]
  return pieces.flatMap((piece) =>
    fitCubics({ ...piece, direction: (t) => directionAt(piece, t) }, 0, 1, CURVE_TOLERANCE * size),
  )
}
