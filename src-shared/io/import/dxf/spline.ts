import { distance, norm, unit, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { spanSegments, type Nurbs } from '@shared/io/import/splines/nurbs'
import { splineThrough } from '@shared/io/import/splines/through-points'
import type { Segment } from '@shared/geometry/segment'
import type { DxfRecord } from './records'

const CLOSED_OR_PERIODIC = 1 | 2

export const hasOnlyFitPoints = (entity: DxfRecord): boolean =>
  entity.type === 'SPLINE' && entity.numbers(10).length === 0

export function spline(entity: DxfRecord): Segment[] {
  if (hasOnlyFitPoints(entity)) return throughFitPoints(entity)
  const segments: Segment[] = []
  for (const span of spanSegments(nurbsOf(entity))) {
    if (segments.push(...span) > LIMITS.outlinePieces) {
      throw inputError(`${entity.source} needs more pieces than the limit of ${LIMITS.outlinePieces}`)
    }
  }
  return segments
}

function nurbsOf(entity: DxfRecord): Nurbs {
  const refuse = (cause: string): never => {
    throw inputError(`${entity.source} ${cause}`)
  }
  const degree = entity.number(71, 3)
  const points = entity.points(10)
  const weights = entity.numbers(41)
  const count = points.length
  if (!Number.isInteger(degree) || degree < 1 || degree > LIMITS.splineDegree) {
    refuse(`has degree ${degree}; it must be from 1 to ${LIMITS.splineDegree}`)
  }
  if (weights.length > 0 && weights.length !== count)
    refuse(`has ${weights.length} weights for ${count} control points`)
  if (weights.some((weight) => weight <= 0)) refuse('has a weight that is not positive')
  const controls = points.map((point, i) => ({ point, weight: weights.at(i) ?? 1 }))
  const knots = entity.numbers(40)
  if (knots.some((knot, i) => i > 0 && knot < knots[i - 1])) refuse('has knots that decrease')

  // Some programs write only one period of a closed spline.
  if (entity.hasFlag(CLOSED_OR_PERIODIC) && knots.length === count + 1 && count >= degree) {
    const period = knots[count] - knots[0]
    const before = knots.slice(count - degree, count).map((knot) => knot - period)
    const after = knots.slice(1, degree + 1).map((knot) => knot + period)
    return { degree, knots: [...before, ...knots, ...after], controls: [...controls, ...controls.slice(0, degree)] }
  }
  if (count <= degree) refuse(`has ${count} control points, too few for degree ${degree}`)
  if (knots.length !== count + degree + 1) {
    refuse(`has ${knots.length} knots, but ${count} control points of degree ${degree} need ${count + degree + 1}`)
  }
  return { degree, knots, controls }
}

function throughFitPoints(entity: DxfRecord): Segment[] {
  const closed = entity.hasFlag(CLOSED_OR_PERIODIC)
  const given = entity.points(11)
  const points = (closed ? [...given, ...given.slice(0, 1)] : given).filter(
    (point, i, all) => i === 0 || distance(point, all[i - 1]) > 1e-12 * norm(point),
  )
  if (points.length < 2) throw inputError(`${entity.source} has neither control points nor two fit points`)
  const direction = (code: number): Vec | undefined => {
    const tangent = entity.point(code, 0)
    return norm(tangent) > 0 ? unit(tangent) : undefined
  }
  const start = direction(12)
  const end = direction(13)
  return splineThrough(points, closed && !(start && end) ? 'periodic' : { start, end })
}
