import type { Scene } from '@shared/document/schema'
import { formatNumber, formatScientific } from '@shared/units/format'
import type { SolveResult, Verification } from './result'
import { isGuided } from './subject'

export interface Verdict {
  tone: 'good' | 'caution'
  headline: string
  detail: string
}

/** What the error estimate of a scene is an estimate of. */
export const errorMeaning = (scene: Scene): string =>
  isGuided(scene)
    ? 'Absolute error of the amplitudes of the waves that leave, for an arriving wave of amplitude 1'
    : 'Relative L2 error of the complex far field over all angles'

/** A relative error in words, rounded toward caution. */
export function describeError(error: number, isOfTransfer = false): string {
  if (!(error < 0.5)) return `The ${isOfTransfer ? 'result' : 'pattern'} cannot be relied on.`
  if (isOfTransfer) return `The amplitudes are good to about ${formatScientific(error, 1)} of the arriving wave’s.`
  if (error > 1e-3) return `The far field may be off by about ${formatNumber(100 * error, 2)} %.`
  return `The far field is good to about ${Math.min(14, Math.floor(-Math.log10(error)))} digits.`
}

/** A reference that is less accurate than the result measures its own error more than the result's. */
export function measuresError({ errorEstimate, tolerance }: SolveResult, reference: Verification): boolean {
  return reference.agrees !== null && reference.errorEstimate <= Math.max(errorEstimate ?? 0, tolerance)
}

/** How far a result can be trusted. A measured error overrules an estimate that it contradicts. */
export function verdictOn(result: SolveResult, reference: Verification | null): Verdict {
  const { errorEstimate, converged } = result
  if (errorEstimate === null) {
    const isCoarse = result.grids.some(({ underResolved }) => underResolved)
    const unchecked = isCoarse
      ? 'It has too few points per wavelength, so the pattern cannot be relied on.'
      : 'The scene fixes the grid, so it was not refined.'
    const detail = reference && reference.agrees !== null ? describeError(reference.difference) : unchecked
    return { tone: 'caution', headline: isCoarse ? 'The grid is under-resolved' : 'Error not estimated', detail }
  }
  if (reference?.agrees === false) {
    return { tone: 'caution', headline: 'The reference disagrees', detail: describeError(reference.difference) }
  }
  const measured = reference && measuresError(result, reference) ? reference.difference : 0
  const detail = describeError(Math.max(errorEstimate, measured), result.transfer !== undefined)
  return converged
    ? { tone: 'good', headline: 'Within tolerance', detail }
    : { tone: 'caution', headline: 'Tolerance not met', detail }
}

const REFERENCE_NAMES: Record<Verification['method'], string> = {
  'finite-difference': 'finite differences',
  'boundary-integral': 'boundary integrals',
  multipole: 'the multipole series',
  'time-domain': 'time marching',
  exact: 'the exact field',
}

/** What a second method says of a result. */
export function compareWith(result: SolveResult, reference: Verification): Verdict {
  const name = REFERENCE_NAMES[reference.method]
  const differ = `They differ by ${formatScientific(reference.difference)}`
  const allowance = result.errorEstimate === null ? 'the tolerance' : 'their error estimates'
  if (reference.agrees === false) {
    return { tone: 'caution', headline: `Disagrees with ${name}`, detail: `${differ}, beyond ${allowance}.` }
  }
  if (!measuresError(result, reference)) {
    const detail = `${differ}, but the error of ${name} is itself about ${formatScientific(reference.errorEstimate)}.`
    return { tone: 'caution', headline: 'No verdict: the reference is too rough', detail }
  }
  return { tone: 'good', headline: `Agrees with ${name}`, detail: `${differ}, which is within ${allowance}.` }
}
