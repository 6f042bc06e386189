import { inputError } from '@shared/input-error'
import { scaling, type Affine } from '@shared/geometry/affine'
import { distanceToSegment } from '@shared/geometry/polygon'
import { extentOf, samplesOf, type Segment } from '@shared/geometry/segment'
import { distance, type Vec } from '@shared/geometry/vec'
import type { DxfRecord } from './records'

/** A tilt of this many radians foreshortens by 1e-9 at most. */
const GREATEST_TILT = 4e-5

/** 1 for an entity whose extrusion direction is +z, and −1 for one seen from below, as mirroring leaves it. */
export function facing(entity: DxfRecord): number {
  const { x, y } = entity.point(210, 0)
  const z = entity.number(230, 1)
  if (Math.hypot(x, y) > GREATEST_TILT * Math.abs(z)) {
    throw inputError(`${entity.source} is not parallel to the xy plane; export a flat view or section`)
  }
  return z < 0 ? -1 : 1
}

/** From an entity's own coordinates to the drawing's. Seen from below, DXF's arbitrary axis rule reverses x. */
export const objectCoordinates = (entity: DxfRecord): Affine => scaling(facing(entity), 1)

function heightsOf(entity: DxfRecord): number[] {
  if (entity.type === 'LINE') return [entity.number(30, 0), entity.number(31, 0)]
  if (entity.type === 'SPLINE') return [...entity.numbers(30), ...entity.numbers(31)]
  return entity.followers.flatMap((vertex) => vertex.numbers(30))
}

/** Whether an entity of this size in plan also rises or falls in z. */
export function slopes(entity: DxfRecord, size: number): boolean {
  const heights = heightsOf(entity)
  return heights.some((z) => Math.abs(z - heights[0]) > GREATEST_TILT * size)
}

/** Refuses curves that stand in a vertical plane, such as xz, whose plan view is a line. */
export function checkPlanView(curves: Map<DxfRecord, Segment[]>): void {
  const [sloping] = [...curves].find(([entity, segments]) => slopes(entity, extentOf(segments))) ?? []
  const points = [...curves.values()].flat().flatMap(samplesOf)
  if (!sloping || points.length === 0) return
  const farthestFrom = (from: Vec): Vec => points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a))
  const start = farthestFrom(points[0])
  const end = farthestFrom(start)
  if (points.some((point) => distanceToSegment(start, end, point) > GREATEST_TILT * distance(start, end))) return
  throw inputError(
    `${sloping.source} and the other curves stand in a vertical plane; turn the section into the xy plane`,
  )
}
