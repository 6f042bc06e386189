import type { SolveResult, Verification } from '../../src-shared/result'
import { formatNumber } from '../units/format'

export interface Verdict {
  tone: 'good' | 'caution'
  headline: string
  detail: string
}

/** An honest estimate is never exceeded by more than this factor. */
const ESTIMATE_MARGIN = 3
/** Below this, two methods differ by round-off alone. */
const ROUND_OFF = 1e-12

/** A relative error in words, rounded toward caution. */
export function describeError(error: number): string {
  if (!(error < 0.5)) return 'The pattern cannot be relied on.'
  if (error > 1e-3) return `The far field may be off by about ${formatNumber(100 * error, 2)} %.`
  return `The far field is good to about ${Math.min(14, Math.floor(-Math.log10(error)))} digits.`
}

/** How far a result can be trusted. A measured error overrules an estimate that it contradicts. */
export function verdictOn({ errorEstimate, converged }: SolveResult, reference: Verification | null): Verdict {
  if (errorEstimate === null) {
    const detail = reference ? describeError(reference.difference) : 'The scene fixes the grid, so it was not refined.'
    return { tone: 'caution', headline: 'Error not estimated', detail }
  }
  if (reference && !(reference.difference <= ESTIMATE_MARGIN * (errorEstimate + reference.errorEstimate) + ROUND_OFF)) {
    return { tone: 'caution', headline: 'The reference disagrees', detail: describeError(reference.difference) }
  }
  const detail = describeError(Math.max(errorEstimate, reference?.difference ?? 0))
  return converged
    ? { tone: 'good', headline: 'Within tolerance', detail }
    : { tone: 'caution', headline: 'Tolerance not met', detail }
}
