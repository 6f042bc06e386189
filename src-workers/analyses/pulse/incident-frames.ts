import { vec } from '@shared/geometry/vec'
import type { FluidPixels } from '@workers/fields/field-map'
import type { PulseProblem } from './problem'

/** Of the table: in radians of the highest frequency, and as a share of the range from a point. */
const SPACING = 0.3
const GROWTH = 0.08

/** Gives the incident pulse at each fluid pixel, by cubic interpolation in a table of ranges. */
export function incidentFrames(
  { source, timeline }: PulseProblem,
  { x, y }: FluidPixels,
): (time: number) => Float32Array {
  const ranges = x.map((_, i) => source.rangeOf(vec(x[i], y[i])))
  const usable = ranges.filter((range) => range > 0 || !source.isPoint).sort()
  const knots = [usable.length > 0 ? usable[0] : 1]
  const longest = SPACING / timeline.signal.highest
  for (let last = knots[0]; knots.length <= usable.length && (knots.length < 4 || last < usable[usable.length - 1]);) {
    knots.push((last += source.isPoint ? Math.min(longest, GROWTH * last) : longest))
  }
  const exact = (time: number): Float32Array => Float32Array.from(ranges, (range) => source.value(range, time))
  if (knots.length > usable.length) return exact

  const starts = new Int32Array(ranges.length)
  const weights = new Float64Array(4 * ranges.length)
  ranges.forEach((range, i) => {
    const start = (starts[i] = Math.max(0, Math.min(knots.length - 4, intervalOf(knots, range) - 1)))
    for (let a = 0; a < 4; a++) {
      let weight = range < knots[0] ? NaN : 1
      for (let b = 0; b < 4; b++)
        if (b !== a) weight *= (range - knots[start + b]) / (knots[start + a] - knots[start + b])
      weights[4 * i + a] = weight
    }
  })
  return (time) => {
    const table = Float64Array.from(knots, (range) => source.value(range, time))
    const values = new Float32Array(ranges.length)
    for (let i = 0; i < values.length; i++) {
      let sum = 0
      for (let a = 0; a < 4; a++) sum += weights[4 * i + a] * table[starts[i] + a]
      values[i] = sum
    }
    return values
  }
}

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
