/** The most that the knots are apart, as a share of the range from a point. */
const GROWTH = 0.08

/** Gives a function of the range at many ranges, by cubic interpolation in a table. */
export class RangeTable {
  private readonly knots: number[]
  private readonly table: Float64Array
  private readonly starts: Int32Array
  private readonly weights: Float32Array

  /** The knots are at most `longest` apart. If `isPoint`, it has no value at range zero. */
  constructor(ranges: Float64Array, isPoint: boolean, longest: number) {
    const nearest = ranges.reduce((least, range) => (range > 0 || !isPoint ? Math.min(least, range) : least), Infinity)
    const farthest = ranges.reduce((most, range) => Math.max(most, range), -Infinity)
    const knots = [Number.isFinite(nearest) ? nearest : 1]
    for (let last = knots[0]; knots.length <= ranges.length && (knots.length < 4 || last < farthest);)
      knots.push((last += isPoint ? Math.min(longest, GROWTH * last) : longest))
    // With fewer ranges than knots, each is its own knot.
    const isExact = knots.length > ranges.length
    this.knots = isExact ? Array.from(ranges) : knots
    this.table = new Float64Array(this.knots.length)
    this.starts = new Int32Array(isExact ? 0 : ranges.length)
    this.weights = new Float32Array(4 * this.starts.length)
    for (let i = 0; i < this.starts.length; i++) {
      const start = (this.starts[i] = Math.max(0, Math.min(knots.length - 4, intervalOf(knots, ranges[i]) - 1)))
      for (let a = 0; a < 4; a++) {
        let weight = ranges[i] < knots[0] ? NaN : 1
        for (let b = 0; b < 4; b++)
          if (b !== a) weight *= (ranges[i] - knots[start + b]) / (knots[start + a] - knots[start + b])
        this.weights[4 * i + a] = weight
      }
    }
  }

  /** Adds the function to `sums`, times `factors` if there are any. */
  add(valueAt: (range: number) => number, sums: Float64Array, factors?: Float64Array): void {
    const { knots, table, starts, weights } = this
    for (let i = 0; i < table.length; i++) table[i] = valueAt(knots[i])
    if (table.every((value) => value === 0)) return
    for (let i = 0; i < sums.length; i++) {
      const value = starts.length === 0 ? table[i] : cubic(weights, 4 * i, table, starts[i])
      sums[i] += factors ? factors[i] * value : value
    }
  }
}

const cubic = (weights: Float32Array, at: number, table: Float64Array, start: number): number =>
  weights[at] * table[start] +
  weights[at + 1] * table[start + 1] +
  weights[at + 2] * table[start + 2] +
  weights[at + 3] * table[start + 3]

function intervalOf(knots: number[], value: number): number {
  let low = 0
  let high = knots.length - 1
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (knots[middle] <= value) low = middle
    else high = middle
  }
  return low
}
