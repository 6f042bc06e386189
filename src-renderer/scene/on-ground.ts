import { isRevolved } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { vec } from '@shared/geometry/vec'
import { isOverGround } from '@shared/results/subject'
import { shifting } from './arrange'
import { heightOf, obstacleBounds } from './extents'

/** A body that stood on the ground, or was cut down from it, still does so after a change of its size. */
export function keptOnGround(scene: Scene, before: Obstacle, after: Obstacle): Obstacle {
  if (!isOverGround(scene) || isRevolved(scene)) return after
  const box = obstacleBounds(before)
  const side = (['bottom', 'top'] as const).find((side) => Math.abs(box[side]) <= 1e-9 * heightOf(box))
  return side ? shifting(vec(0, -obstacleBounds(after)[side])).obstacle(after) : after
}
