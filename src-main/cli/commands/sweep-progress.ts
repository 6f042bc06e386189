import { pointCosts } from '@shared/analyses/sweep/shares'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import { formatWait } from '@shared/units/format'

/** The time left is not estimated from a shorter run than this. */
const LEAST_SAMPLE_SECONDS = 0.5

/** Turns each batch of the `pending` points, and the seconds since the start, into a line of progress. */
export function sweepProgress(
  sweep: Sweep,
  pending: number[],
  total: number,
): (points: SweepPoint[], seconds: number) => string {
  const costs = pointCosts(sweep)
  let left = pending.reduce((sum, index) => sum + costs[index], 0)
  let done = total - pending.length
  // The pace is taken after the first batch, whose time includes the grids, the factorisations and compiling.
  let first: { left: number; seconds: number } | undefined
  return (points, seconds) => {
    done += points.length
    for (const { index } of points) left -= costs[index]
    if (points.length > 0) first ??= { left, seconds }
    const count = `${done} of ${total} points`
    if (!first || done === total || left === first.left || seconds - first.seconds < LEAST_SAMPLE_SECONDS) return count
    return `${count}, about ${formatWait((left * (seconds - first.seconds)) / (first.left - left))} left`
  }
}
