import { radians, scale, vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { compose, scaling, translation, type Affine } from '@shared/geometry/affine'
import { arcSegment, lineSegment, type Segment } from '@shared/geometry/segment'
import { facing, objectCoordinates } from './plane'
import { lightPolyline, polyline } from './polyline'
import type { DxfRecord } from './records'
import { spline } from './spline'

const TURN = 2 * Math.PI
/** Files round 2π, to as few as four decimals. */
const NEARLY_A_TURN = 1e-4

/** The entities that can be part of an outline, and what each draws. */
export const CURVES = new Map<string, (entity: DxfRecord) => Segment[]>([
  ['LINE', (entity) => [lineSegment(entity.point(10), entity.point(11))]],
  ['CIRCLE', (entity) => [arcSegment(circleOf(entity), 0, TURN)]],
  ['ARC', (entity) => [arcBetween(circleOf(entity), radians(entity.number(50)), radians(entity.number(51)))]],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', polyline],
  ['SPLINE', spline],
])

function circleOf(entity: DxfRecord): Affine {
  const radius = entity.number(40)
  if (radius < 0) throw inputError(`${entity.source} has a negative radius`)
  return compose(objectCoordinates(entity), translation(entity.point(10)), scaling(radius))
}

/** Arcs run counter-clockwise in their own plane, through zero if need be. */
function arcBetween(ellipse: Affine, start: number, end: number): Segment {
  const sweep = end - start
  const isWhole = Math.abs(sweep - TURN) < NEARLY_A_TURN
  const rest = sweep % TURN
  return arcSegment(ellipse, start % TURN, isWhole ? TURN : rest < 0 ? rest + TURN : rest)
}

/** Unlike a circle it is given in the drawing's coordinates; its extrusion only sets which way it runs. */
function ellipse(entity: DxfRecord): Segment[] {
  const xAxis = entity.point(11)
  const yAxis = scale(vec(-xAxis.y, xAxis.x), facing(entity) * entity.number(40))
  const start = entity.number(41, 0)
  const end = entity.number(42, TURN)
  return [arcBetween({ xAxis, yAxis, origin: entity.point(10) }, start, end === start ? start + TURN : end)]
}
