import { weightedSum, type ToneRule } from './tone-rule'

/** A number that depends on a band's tones, with what is needed to estimate its error to first order. */
export interface BandValue {
  value: number
  /** The weighted sum of these is how the value responds to the choice of tones. */
  influences: number[]
  /** A bound on what the errors of the solves add. */
  solveError: number
}

/** The mean of one value for each tone, each with a bound on its error. */
export function bandMean({ weights }: ToneRule, values: number[], errors: number[] = []): BandValue {
  return { value: weightedSum(weights, values), influences: values, solveError: weightedSum(errors, weights) }
}

/** A function of band values, given its own value and its derivative by each of them. */
export function derived(value: number, terms: [slope: number, of: BandValue][]): BandValue {
  const [[, first]] = terms
  return {
    value,
    influences: first.influences.map((_, tone) =>
      terms.reduce((sum, [slope, of]) => sum + slope * of.influences[tone], 0),
    ),
    solveError: terms.reduce((sum, [slope, of]) => sum + Math.abs(slope) * of.solveError, 0),
  }
}
