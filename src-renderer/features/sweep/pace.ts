import { pointCosts } from '@shared/analyses/sweep/shares'
import type { Sweep } from '@shared/analyses/sweep/sweep'

/** The time left is estimated only after this many seconds. */
const LEAST_RECORD = 0.5

/** Tells the time left from the work done. The first batch is left out, since it pays for starting and factoring. */
export class Pace {
  private readonly costs: number[]
  private left: number
  private first: { left: number; seconds: number } | null = null

  constructor(sweep: Sweep, indices: number[]) {
    this.costs = pointCosts(sweep)
    this.left = this.costOf(indices)
  }

  /** Notes the points that were finished at a time, and gives the seconds left once they can be told. */
  after(indices: number[], seconds: number): number | null {
    this.left -= this.costOf(indices)
    this.first ??= { left: this.left, seconds }
    const work = this.first.left - this.left
    const time = seconds - this.first.seconds
    return work > 0 && time >= LEAST_RECORD ? (Math.max(0, this.left) * time) / work : null
  }

  private costOf(indices: number[]): number {
    return indices.reduce((sum, index) => sum + this.costs[index], 0)
  }
}
