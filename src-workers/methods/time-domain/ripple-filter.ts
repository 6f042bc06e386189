/** The share of a zigzag's velocity that is lost in each radian of its own oscillation. */
const LOSS = 0.5

/**
 * Damps the velocity's ripples along each ring by a sixth difference, which errs by h⁵. Where the grid is skew, the
 * one-sided differences of order 4 beside the wall would let such ripples grow.
 */
export class RippleFilter {
  /** A ring, with three more nodes at each end. */
  private readonly line: Float64Array

  /** `frequencies` is the highest that the differences at each node allow. */
  constructor(
    private readonly rays: number,
    private readonly frequencies: Float64Array,
  ) {
    this.line = new Float64Array(rays + 6)
  }

  apply(velocity: Float64Array, step: number): void {
    const { rays, line, frequencies } = this
    for (let first = rays; first < velocity.length; first += rays) {
      for (let i = 0; i < rays; i++) line[i + 3] = velocity[first + i]
      line.copyWithin(0, rays, rays + 3).copyWithin(rays + 3, 3, 6)
      for (let i = 0; i < rays; i++) {
        const ripple =
          20 * line[i + 3] - 15 * (line[i + 2] + line[i + 4]) + 6 * (line[i + 1] + line[i + 5]) - line[i] - line[i + 6]
        velocity[first + i] -= (Math.min(1, LOSS * step * frequencies[first + i]) / 64) * ripple
      }
    }
  }
}
