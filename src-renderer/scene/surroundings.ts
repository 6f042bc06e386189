import { hasPointSources, isRevolved, waveKindOf, wavelengthOf, withSourcePoints } from '@shared/document/quantities'
import type { GroundSurface, Scene, SceneSurroundings, Source, Wave } from '@shared/document/schema'
import { boundsOf } from '@shared/geometry/bounds'
import { surroundingWalls } from '@shared/geometry/surrounding-walls'
import { outlinePoints } from '@shared/geometry/traced-outlines'
import { radians } from '@shared/geometry/vec'
import { isGuided, isInFreeSpace, isOverGround } from '@shared/results/subject'
import { roundUpNicely } from '@shared/units/rounding'
import { dropUnworkable } from './advanced'

export type SurroundingsType = SceneSurroundings['type']

export const usualGround = (wave: Wave): GroundSurface => ({
  type: waveKindOf(wave) === 'electromagnetic' ? 'conductor' : 'hard',
})

/** A new duct or cell leaves about this much room for each unit that the obstacles take. */
const CLEARANCE = 1.25
const ROUND_SIZES = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8]

function surroundingsFor(scene: Scene, type: Exclude<SurroundingsType, 'free'>): SceneSurroundings {
  if (type === 'ground') return { type, surface: usualGround(scene.wave) }
  const { left, right, bottom, top } = boundsOf(outlinePoints(scene))
  const taken = type === 'duct' ? 2 * Math.max(top, -bottom) : right - left
  const size = roundUpNicely(taken > 0 ? CLEARANCE * taken : 0.4 * wavelengthOf(scene), ROUND_SIZES)
  return type === 'duct' ? { type, width: size } : { type, period: size }
}

/** The direction itself if the surroundings take it, and else the one that meets them squarely. */
export function directionFor(scene: Scene, direction: number): number {
  if (isInFreeSpace(scene)) return direction
  if (scene.surroundings?.type === 'duct') return direction % 180 === 0 ? direction : 0
  const inward = isRevolved(scene) ? 180 : -90
  return Math.cos(radians(direction - inward)) > 1e-6 ? direction : inward
}

/** The nearest source that the surroundings take. A point beyond the ground goes to its mirror image. */
export function sourceFor(scene: Scene, source: Source): Source {
  if (isOverGround(scene) && hasPointSources(source)) {
    return withSourcePoints(source, ([x, y]) => (isRevolved(scene) ? [Math.abs(x), y] : [x, Math.abs(y)]))
  }
  if (source.type !== 'plane' && (isInFreeSpace(scene) || (source.type === 'none' && isOverGround(scene))))
    return source
  return { type: 'plane', direction: directionFor(scene, source.type === 'plane' ? source.direction : 0) }
}

/** For after a change of the surroundings or the geometry: what they would refuse gives way. */
export function suitSurroundings(draft: Scene): void {
  if (isRevolved(draft) && draft.surroundings?.type === 'periodic') delete draft.surroundings
  const source = sourceFor(draft, draft.source)
  if (JSON.stringify(source) !== JSON.stringify(draft.source)) draft.source = source
  if (isGuided(draft) && 'air' in draft.wave) delete draft.wave.air
  if (surroundingWalls(draft).length === 0) for (const obstacle of draft.obstacles) delete obstacle.cut
  dropUnworkable(draft)
}

/** `scene` is the one that the draft was made from. */
export function setSurroundings(draft: Scene, scene: Scene, type: SurroundingsType): void {
  if (type === 'free') delete draft.surroundings
  else draft.surroundings = surroundingsFor(scene, type)
  suitSurroundings(draft)
}
