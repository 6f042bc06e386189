/** A way to average over a band: where its tones lie, from 0 to 1 on a logarithmic scale, and what each weighs. */
export interface ToneRule {
  places: number[]
  /** They add up to one. */
  weights: number[]
  /** How far the weighted sum of one value for each tone may be from the mean over the whole band. */
  errorOf(values: number[]): number
}

/**
 * Values that vary faster than the tones can follow look like noise. The error of their mean then has the same spread
 * as each of their highest harmonics, so this is a count of standard deviations. Values that the tones do follow have
 * a far smaller error.
 */
const SPREADS = 3

const listOf = <T>(length: number, item: (i: number) => T): T[] => Array.from({ length }, (_, i) => item(i))

export const weightedSum = (weights: number[], values: number[]): number =>
  weights.reduce((sum, weight, i) => sum + weight * values[i], 0)

/** Each row gives one of the highest quarter of the harmonics, and there are at least two. */
const highestHarmonics = (count: number, row: (below: number) => number[]): number[][] =>
  listOf(Math.max(2, Math.ceil(count / 4)), row)

function spreadOf(harmonics: number[][], values: number[]): number {
  const squares = harmonics.reduce((sum, row) => sum + weightedSum(row, values) ** 2, 0)
  return SPREADS * Math.sqrt(squares / harmonics.length)
}

/** The middles of equal steps. Fewer than three say nothing of their error. */
export function midpointRule(count: number): ToneRule {
  const places = listOf(count, (i) => (i + 0.5) / count)
  const harmonics = highestHarmonics(count, (below) =>
    places.map((place) => (Math.SQRT2 / count) * Math.cos((count - 1 - below) * Math.PI * place)),
  )
  return {
    places,
    weights: places.map(() => 1 / count),
    errorOf: (values) => (count < 3 ? Infinity : spreadOf(harmonics, values)),
  }
}

const fejerAngles = (count: number): number[] => listOf(count, (i) => (Math.PI * (i + 1)) / (count + 1))

/** w = (2/(n + 1)) sin θ Σ sin(jθ)/j, over odd j up to n. */
function fejerWeights(count: number): number[] {
  const orders = listOf((count + 1) / 2, (i) => 2 * i + 1)
  return fejerAngles(count).map(
    (angle) => (2 / (count + 1)) * Math.sin(angle) * orders.reduce((sum, j) => sum + Math.sin(j * angle) / j, 0),
  )
}

/**
 * Fejér's second rule, for a count one short of a power of two. The rule of 2n + 1 tones has those of the rule of n at
 * its odd places, so no solve is wasted. It converges geometrically, and its uneven steps cannot all fall on the
 * crests of a ripple.
 */
export function fejerRule(count: number): ToneRule {
  const angles = fejerAngles(count)
  const weights = fejerWeights(count)
  const coarser = fejerWeights((count - 1) / 2)
  const change = weights.map((weight, i) => weight - (i % 2 === 1 ? coarser[(i - 1) / 2] : 0))
  const harmonics = highestHarmonics(count, (below) =>
    angles.map((angle) => (2 / (count + 1)) * Math.sin(angle) * Math.sin((count - below) * angle)),
  )
  return {
    places: angles.map((angle) => (1 - Math.cos(angle)) / 2),
    weights,
    errorOf: (values) => Math.max(Math.abs(weightedSum(change, values)), spreadOf(harmonics, values)),
  }
}
