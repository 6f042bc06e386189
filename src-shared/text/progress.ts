import type { Stage } from '@shared/results/result'
import type { Progress } from '@shared/solver-api'
import { formatScientific, formatWait } from '@shared/units/format'

const STAGE_LABELS: Record<Stage, string> = {
  grid: 'building grids',
  assembly: 'assembling',
  factorisation: 'factoring',
  coupling: 'coupling obstacles',
  fields: 'evaluating fields',
}

/** The expected time is shown only for solves longer than this. */
const NOTABLE_SECONDS = 3

export function describeProgress(progress: Progress | null): string {
  if (!progress) return 'Starting'
  const { pass, stage, activity, errorEstimate, expectedSeconds = 0, secondsLeft } = progress
  const error = errorEstimate === undefined ? '' : `, error ${formatScientific(errorEstimate, 1)}`
  const left = secondsLeft === undefined ? '' : `. About ${formatWait(secondsLeft)} left in this stage`
  const wait = expectedSeconds > NOTABLE_SECONDS ? `. Roughly ${formatWait(expectedSeconds)} in all` : ''
  return `Pass ${pass}: ${activity ?? STAGE_LABELS[stage]}${error}${left}${wait}`
}
