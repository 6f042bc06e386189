import { boundsOf, forMeetingPairs } from '@shared/geometry/bounds'
import { distance, rotate, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'

/** Drawings line their points up along the axes, which would slow a sweep across x. */
const SWEEP_ANGLE = 0.6

/** Visits each pair of points that are within reach of each other, lower index first. */
export function forNearPairs(
  points: Vec[],
  reach: (index: number) => number,
  visit: (i: number, j: number, gap: number) => void,
): void {
  const boxes = points.map((point, i) => boundsOf([rotate(point, SWEEP_ANGLE)], reach(i)))
  let pairs = 0
  forMeetingPairs(boxes, (i, j) => {
    if (++pairs > LIMITS.coincidentPairs) {
      throw inputError(
        `more pairs of curves lie or end in one place than the limit of ${LIMITS.coincidentPairs}; delete the copies`,
      )
    }
    const gap = distance(points[i], points[j])
    if (gap <= reach(i)) visit(i, j, gap)
  })
}
