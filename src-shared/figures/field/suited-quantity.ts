import { hasPointSources } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { subjectOf } from '@shared/results/subject'
import type { FieldQuantityId } from './quantities'

/** The real part of a spreading wave fades so fast that no shadow shows in it, so such a scene is shown in decibels. */
export function suitedQuantity(scene: Scene): FieldQuantityId {
  const subject = subjectOf(scene)
  if (subject === 'barrier') return 'loss'
  if (subject === 'water') return 'magnitude'
  return subject === 'radiator' || hasPointSources(scene.source) ? 'level' : 'real'
}
