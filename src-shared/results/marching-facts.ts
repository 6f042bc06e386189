import { INTEGRATOR_NAMES } from '@shared/text/method-names'
import type { MarchingReport } from './result'
import { formatCount } from '@shared/units/format'

/** For the results panel and the report alike. */
export function marchingFacts(marching: MarchingReport): [name: string, value: string][] {
  return [
    ['Integrator', INTEGRATOR_NAMES[marching.integrator].label],
    ['Steps per period', formatCount(marching.stepsPerPeriod)],
    ['Fewest that are stable', formatCount(marching.leastStepsPerPeriod)],
    ['Periods marched', formatCount(marching.periods)],
    ['Small patches marched implicitly', formatCount(marching.stiffPatches)],
  ]
}
