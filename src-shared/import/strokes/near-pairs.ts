import { boundsOf, forMeetingPairs } from '../../geometry/bounds'
import { distance, rotate, type Vec } from '../../geometry/vec'

/** Drawings line their points up along the axes, which would slow a sweep across x. */
const SWEEP_ANGLE = 0.6

/** Visits each pair of points that are within reach of each other, lower index first. */
export function forNearPairs(
  points: Vec[],
  reach: (index: number) => number,
  visit: (i: number, j: number, gap: number) => void,
): void {
  const boxes = points.map((point, i) => boundsOf([rotate(point, SWEEP_ANGLE)], reach(i)))
  forMeetingPairs(boxes, (i, j) => {
    const gap = distance(points[i], points[j])
    if (gap <= reach(i)) visit(i, j, gap)
  })
}
