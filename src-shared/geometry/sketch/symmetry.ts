import { compose, rotation, scaling, translation } from '@shared/geometry/affine'
import { COINCIDENT } from '@shared/geometry/outline'
import { asymmetricPlace, MOST_ASYMMETRY } from '@shared/geometry/profile'
import { extentOf, mapSegment, pieceOf, reverseSegment, type Segment } from '@shared/geometry/segment'
import { placedOutline, placementOf } from '@shared/geometry/shapes'
import { vec } from '@shared/geometry/vec'
import { tidy } from '@shared/io/import/candidate'
import { inputError, InputError } from '@shared/input-error'
import type { Obstacle } from '@shared/document/schema'
import { asPoints } from './fit-spline'
import { hasPoints, partOf, segmentsOf, shapeOfSegments } from './segments'

/** Above the x axis, or below it. */
export type Half = 1 | -1

/** A segment is searched for crossings of the axis in so many steps. */
const STEPS = 32

/** About the scene's x axis. An outline that cannot be read is neither. */
export function symmetryOf(obstacle: Obstacle): 'symmetric' | 'lopsided' | 'unreadable' {
  try {
    return asymmetricPlace(placedOutline(obstacle), MOST_ASYMMETRY) ? 'lopsided' : 'symmetric'
  } catch (error) {
    if (error instanceof InputError) return 'unreadable'
    throw error
  }
}

/** The obstacle with one half kept exactly, and that half's mirror image in place of the other. */
export function withHalfMirrored(obstacle: Obstacle, half: Half): Obstacle {
  const points = hasPoints(obstacle.shape) ? obstacle.shape : asPoints(obstacle.shape)
  if (!hasPoints(points)) throw inputError('this outline cannot be cut in half')
  const { angle, shift } = placementOf(obstacle)
  const upright = compose(scaling(1, half), translation(vec(0, shift.y)), rotation(angle))
  const upper = upperRun(segmentsOf(points).map((segment) => mapSegment(upright, segment)))
  const lower = upper.map((segment) => reverseSegment(mapSegment(scaling(1, -1), segment))).reverse()
  const whole: Obstacle = { ...obstacle, shape: shapeOfSegments([...upper, ...lower]), position: [tidy(shift.x), 0] }
  delete whole.rotation
  delete whole.preset
  return whole
}

/** The part of a loop above the axis, from one tip to the other. */
function upperRun(loop: Segment[]): Segment[] {
  const onAxis = 10 * COINCIDENT * extentOf(loop)
  const parts = loop.flatMap((segment) => cutAtAxis(segment, onAxis)).filter((part) => pieceOf(part).at(0.5).y > onAxis)
  const tips = parts.filter(({ from }) => from.y <= 2 * onAxis)
  if (tips.length !== 1)
    throw inputError('the half to be mirrored must meet the axis at its two ends, and nowhere else')
  const first = parts.indexOf(tips[0])
  const run = [...parts.slice(first), ...parts.slice(0, first)]
  return run.map((part, i) => ({
    ...part,
    from: i === 0 ? vec(part.from.x, 0) : part.from,
    to: i === run.length - 1 ? vec(part.to.x, 0) : part.to,
  }))
}

function cutAtAxis(segment: Segment, onAxis: number): Segment[] {
  const { at } = pieceOf(segment)
  const clear = Array.from({ length: STEPS + 1 }, (_, i) => i / STEPS).filter((t) => Math.abs(at(t).y) > onAxis)
  const cuts = clear.slice(1).flatMap((end, i) => {
    let near = clear[i]
    let far = end
    if (at(near).y * at(far).y > 0) return []
    for (let step = 0; step < 55; step++) {
      const middle = (near + far) / 2
      if (at(middle).y * at(end).y > 0) far = middle
      else near = middle
    }
    return [near]
  })
  return [0, ...cuts].map((from, i) => partOf(segment, from, cuts[i] ?? 1))
}
