import type { ResultTable } from '@shared/analyses/presentation'
import { METHOD_LABELS } from '@shared/text/method-names'
import { counted } from '@shared/text/wording'
import { formatFixed, formatLength, formatNumber, formatScientific } from '@shared/units/format'
import type { OptimiseResult } from './optimise'

const ENDINGS: Record<OptimiseResult['stoppedBy'], string> = {
  convergence: 'It ended when further steps gained nothing',
  steps: 'It ended at its limit of steps, and more may gain',
  request: 'It was stopped early',
}

export const scoreText = (score: number): string => formatFixed(score, 2)

export function searchText({ variables, history, stoppedBy }: OptimiseResult): string {
  return `The search took ${counted(history.length - 1, 'step')} in ${counted(variables, 'variable')}. ${ENDINGS[stoppedBy]}.`
}

/** How far the best score can be trusted. */
export function trustText({ errorEstimate, verification }: OptimiseResult): string {
  const estimate =
    errorEstimate === null ? 'with no error estimate' : `with errors of at most ${formatScientific(errorEstimate)}`
  const fresh = `The best design was solved afresh, ${estimate}.`
  if (!verification) return fresh
  const { method, score, agrees } = verification
  const verdict = agrees ? 'confirms it' : agrees === null ? 'is too rough to confirm it' : 'contradicts it'
  return `${fresh} A second method (${METHOD_LABELS[method].toLowerCase()}) gives ${scoreText(score)} dB, and ${verdict}.`
}

export function manufacturingText({ manufacturing, best }: OptimiseResult): string[] {
  if (!manufacturing) return []
  const { error, worst } = manufacturing
  const loss = scoreText(Math.abs(worst - best))
  return [
    `Walls that are ${formatLength(error)} out of place cost up to ${loss} dB, for a score of ${scoreText(worst)} dB.`,
  ]
}

const BEFORE_AND_AFTER = ['Before', 'After'].map((heading) => ({ heading, numeric: true }))

/** The score and its parts, and the parameters if any were varied. `unit` is the score's. */
export function optimiseTables({ conditions, start, best, parameters }: OptimiseResult, unit: string): ResultTable[] {
  const hasDirections = conditions.some(({ direction }) => direction !== undefined)
  const rows = conditions.map(({ frequency, wavenumber, direction, ...scores }) => [
    formatNumber(frequency ?? wavenumber, 6),
    ...(direction === undefined ? [] : [formatNumber(direction, 6)]),
    scoreText(scores.start),
    scoreText(scores.best),
  ])
  const mean = ['Mean power', ...(hasDirections ? [''] : []), scoreText(start), scoreText(best)]
  const scores: ResultTable = {
    caption: `Score (${unit})`,
    columns: [
      { heading: conditions[0].frequency === undefined ? 'Wavenumber (1/m)' : 'Frequency (Hz)' },
      ...(hasDirections ? [{ heading: 'Direction (°)', numeric: true }] : []),
      ...BEFORE_AND_AFTER,
    ],
    rows: rows.length > 1 ? [mean, ...rows] : rows,
  }
  const values: ResultTable = {
    caption: 'Parameters',
    columns: [{ heading: 'Name' }, ...BEFORE_AND_AFTER],
    rows: parameters.map((each) => [each.name, formatNumber(each.start, 5), formatNumber(each.best, 5)]),
  }
  return parameters.length > 0 ? [scores, values] : [scores]
}

/** Whether a fresh solve missed its tolerance, or a second method contradicts it. */
export const fellShort = ({ converged, verification }: OptimiseResult): boolean =>
  !converged || verification?.agrees === false
