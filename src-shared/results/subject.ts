import { isRevolved, waveKindOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { isGuide } from '@shared/model/surroundings'

/** What a scene is about, which decides the results that come first. */
export type Subject = 'guide' | 'radiator' | 'water' | 'barrier' | 'scatterer'

/** Whether it is in a duct or a periodic row, and so has a transfer in place of a far field. */
export const isGuided = ({ surroundings }: Scene): boolean => surroundings !== undefined && isGuide(surroundings)

export const NO_FAR_FIELD = 'A duct or a periodic row has no far field.'

/** Whether it stands on an open ground, or before a baffle. */
export const isOverGround = ({ surroundings }: Scene): boolean => surroundings?.type === 'ground'

export const isInFreeSpace = ({ surroundings }: Scene): boolean => (surroundings?.type ?? 'free') === 'free'

/** Nothing passes a row on a wall. */
export const transmits = ({ surroundings }: Scene): boolean =>
  surroundings?.type === 'duct' || (surroundings?.type === 'periodic' && !surroundings.ground)

export function subjectOf(scene: Scene): Subject {
  if (isGuided(scene)) return 'guide'
  if (scene.source.type === 'none') return 'radiator'
  if (waveKindOf(scene.wave) === 'water') return 'water'
  return isOverGround(scene) && scene.probes?.length ? 'barrier' : 'scatterer'
}

/** Directions from the first angle counter-clockwise to the second, in degrees. */
export type Sector = readonly [number, number]

export const WHOLE_TURN: Sector = [0, 360]
const ABOVE_GROUND: Sector = [0, 180]
const BEFORE_BAFFLE: Sector = [-90, 90]

/** The directions that lie in the fluid. */
export const sectorOf = (scene: Scene): Sector =>
  !isOverGround(scene) ? WHOLE_TURN : isRevolved(scene) ? BEFORE_BAFFLE : ABOVE_GROUND

/** The same direction, from `start` up to a turn beyond it. */
export const angleFrom = (start: number, angle: number): number =>
  angle >= start && angle < start + 360 ? angle : start + ((((angle - start) % 360) + 360) % 360)

/** Why the results of an analysis of another scene cannot be laid over a scene's own, if they cannot. */
export function whyIncomparable(other: Scene, own: Scene): string | null {
  if (isRevolved(other) !== isRevolved(own)) return 'it has the other geometry'
  if (other.source.type !== own.source.type) return 'it has another kind of source'
  return isGuided(other) === isGuided(own) ? null : 'it has other surroundings'
}
