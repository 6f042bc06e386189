import { sourcePoints } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { COINCIDENT, formatPlace, type Outline } from '@shared/geometry/outline'
import { asymmetricPlace, MOST_ASYMMETRY, profileOf } from '@shared/geometry/profile'
import { toPair } from '@shared/geometry/vec'
import { placedOutline, type PlacedShape } from '@shared/geometry/shapes'
import { InputError, rethrowUnless, type Issue } from '@shared/input-error'

/** What keeps a scene from being one body and its source, revolved about the x axis. */
export function revolvedIssues({ source, obstacles }: Scene, bodies: { outline: Outline }[]): Issue[] {
  if (bodies.length !== 1) {
    return [{ path: ['obstacles'], message: `an axisymmetric scene has one body, and this has ${bodies.length}` }]
  }
  const [{ outline }] = bodies
  const stray = sourcePoints(source).find(([, y]) => y !== 0)
  if (stray)
    return [
      {
        path: ['source'],
        message: 'in an axisymmetric scene a point source must lie on the axis, at y = 0',
        place: stray,
      },
    ]
  // A sphere is checked against its series, so it must be one exactly.
  const place = asymmetricPlace(outline, obstacles[0].shape.type === 'circle' ? COINCIDENT : MOST_ASYMMETRY)
  if (place) {
    const message = `the section must be symmetric about the x axis, and ${formatPlace(place)} has no mirror image; draw both halves`
    return [{ path: ['obstacles', 0], message, place: toPair(place) }]
  }
  try {
    profileOf(outline)
    return []
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return error.issues.map((issue) => ({ ...issue, path: ['obstacles', 0] }))
  }
}

/** Whether a shape lies wholly above the axis. One that has no outline is not a ring. */
export function isRing(shape: PlacedShape): boolean {
  try {
    const { chords, size } = placedOutline(shape)
    return chords.every(({ start }) => start.y >= -COINCIDENT * size)
  } catch (error) {
    rethrowUnless(InputError, error)
    return false
  }
}
