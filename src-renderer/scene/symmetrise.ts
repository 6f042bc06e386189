import { centreOf } from '@shared/geometry/bounds'
import { vec } from '@shared/geometry/vec'
import type { Obstacle } from '@shared/document/schema'
import { symmetryOf, withHalfMirrored, type Half } from '@shared/geometry/sketch/symmetry'
import { shifting, turning } from './arrange'
import { heightOf, obstacleBounds, obstaclePivot, obstacleVertices, widthOf } from './extents'

/** Of an outline's height: how far from level a hand may leave the flat side of a half. */
const SLACK = 0.05

export const isSymmetric = (obstacle: Obstacle): boolean => symmetryOf(obstacle) === 'symmetric'

const lowered = (obstacle: Obstacle, y: number): Obstacle =>
  y === 0 ? obstacle : shifting(vec(0, -y)).obstacle(obstacle)

export const centred = (obstacle: Obstacle): Obstacle => lowered(obstacle, centreOf(obstacleBounds(obstacle)).y)

/** The level sides along which an outline could be half of a body, the nearest to the axis first. */
function basesOf(obstacle: Obstacle): { y: number; half: Half }[] {
  const box = obstacleBounds(obstacle)
  const bases = ([1, -1] as const).flatMap((half) => {
    const edge = half > 0 ? box.bottom : box.top
    const level = obstacleVertices(obstacle).filter(({ y }) => Math.abs(y - edge) <= SLACK * heightOf(box))
    const along = level.toSorted((a, b) => a.x - b.x)
    const ends = [...along.slice(0, 1), ...along.slice(-1)]
    if (along.length < 2 || ends[1].x - ends[0].x < widthOf(box) / 2) return []
    // A finely sampled curve has points that are nearly level too, so the side lies at the extreme if it spans it.
    const exact = along.filter(({ y }) => Math.abs(y - edge) <= 1e-9 * heightOf(box))
    const isLevel = exact.length > 1 && exact[exact.length - 1].x - exact[0].x >= widthOf(box) / 2
    return [{ y: isLevel ? edge : half * Math.max(...ends.map(({ y }) => half * y)), half }]
  })
  return bases.sort((a, b) => Math.abs(a.y) - Math.abs(b.y))
}

export function restsOnAxis(obstacle: Obstacle): boolean {
  return basesOf(obstacle).some(({ y }) => Math.abs(y) <= SLACK * heightOf(obstacleBounds(obstacle)))
}

/**
 * Makes an outline symmetric about the axis with the least change. A half is completed, and a symmetric outline is
 * moved onto the axis. Of any other, the side that reaches further from the axis is mirrored. Throws an InputError if
 * it has no such half.
 */
export function symmetrised(obstacle: Obstacle): Obstacle {
  const base = basesOf(obstacle).at(0)
  if (base && restsOnAxis(obstacle)) return withHalfMirrored(lowered(obstacle, base.y), base.half)
  const { rotation = 0 } = obstacle
  const whole = [rotation, 180 * Math.round(rotation / 180), 90 + 180 * Math.floor(rotation / 180)]
    .map((angle) => centred(turning(obstaclePivot(obstacle), angle - rotation).obstacle(obstacle)))
    .find(isSymmetric)
  if (whole) return whole
  const { bottom, top } = obstacleBounds(obstacle)
  if (bottom < 0 && top > 0) return withHalfMirrored(obstacle, top >= -bottom ? 1 : -1)
  return base ? withHalfMirrored(lowered(obstacle, base.y), base.half) : withHalfMirrored(centred(obstacle), 1)
}
