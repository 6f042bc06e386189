import type { Stage } from '../../src-shared/result'
import type { Progress } from '../../src-shared/solver-api'
import { formatScientific } from '../units/format'

const STAGE_LABELS: Record<Stage, string> = {
  grid: 'building grids',
  assembly: 'assembling',
  factorisation: 'factoring',
  coupling: 'coupling obstacles',
  fields: 'evaluating fields',
}

export function describeProgress(progress: Progress | null): string {
  if (!progress) return 'Starting'
  const { pass, stage, errorEstimate } = progress
  const error = errorEstimate === undefined ? '' : `, error ${formatScientific(errorEstimate, 1)}`
  return `Pass ${pass}: ${STAGE_LABELS[stage]}${error}`
}
