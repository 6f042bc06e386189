import { inputError } from '@shared/input-error'
import { scaling, type Affine } from '@shared/geometry/affine'
import type { DxfRecord } from './records'

/** A tilt of this many radians foreshortens by 1e-9 at most. */
const GREATEST_TILT = 4e-5

/** 1 for an entity whose extrusion direction is +z, and −1 for one seen from below, as mirroring leaves it. */
export function facing(entity: DxfRecord): number {
  const [{ x, y }, z] = [entity.point(210, 0), entity.number(230, 1)]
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
