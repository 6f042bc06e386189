import type { Scene, Shape } from '@shared/document/schema'
import { compose, rotation, scaling, translation } from '@shared/geometry/affine'
import { portion, type Piece } from '@shared/geometry/piece'
import { arcSegment, extentOf, mapSegment, pieceOf, type Segment } from '@shared/geometry/segment'
import { outlineOf, placementOf } from '@shared/geometry/shapes'
import { asSegment, hasPoints, segmentsOf } from '@shared/geometry/sketch/segments'
import { distance } from '@shared/geometry/vec'
import { inputError, within } from '@shared/input-error'
import { partsOf } from '@shared/model/parts'

/** One closed outline where it stands in the scene, in millimetres. */
export interface OutlineLoop {
  /** The index of its obstacle. */
  obstacle: number
  segments: Segment[]
}

export const MILLIMETRES = 1000
/** Cubics follow a curve of formulas to this share of its size. Every other shape is written exactly. */
const CURVE_ERROR = 1e-7
const MOST_HALVINGS = 12

/** Those of every obstacle and of its parts. Throws InputError. */
export function outlineLoops({ obstacles, wave }: Scene): OutlineLoop[] {
  if (obstacles.length === 0) throw inputError('there is no outline to write', ['obstacles'])
  return obstacles.flatMap((own, obstacle) =>
    partsOf(own, obstacle, wave).map((part) => {
      const { angle, shift } = placementOf(part)
      const map = compose(scaling(MILLIMETRES, MILLIMETRES), compose(translation(shift), rotation(angle)))
      const segments = within([...part.path, 'shape'], () => exactSegments(part.shape))
      return { obstacle, segments: segments.map((segment) => mapSegment(map, segment)) }
    }),
  )
}

function exactSegments(shape: Shape): Segment[] {
  const { pieces, size } = outlineOf(shape)
  if (hasPoints(shape)) return segmentsOf(shape).filter((segment) => extentOf([segment]) > 0)
  if (shape.type === 'curve') return pieces.flatMap((piece) => cubicsAlong(piece, CURVE_ERROR * size, 0))
  const [a, b] = shape.type === 'circle' ? [shape.radius, shape.radius] : shape.semiAxes
  return [arcSegment(scaling(a, b), 0, 2 * Math.PI)]
}

function cubicsAlong(piece: Piece, tolerance: number, depth: number): Segment[] {
  const segment = asSegment(piece)
  const cubic = pieceOf(segment)
  const isClose = piece.steps <= 1 && [0.25, 0.5, 0.75].every((t) => distance(cubic.at(t), piece.at(t)) <= tolerance)
  if (isClose || depth === MOST_HALVINGS) return [segment]
  return [portion(piece, 0, 0.5), portion(piece, 0.5, 1)].flatMap((half) => cubicsAlong(half, tolerance, depth + 1))
}
