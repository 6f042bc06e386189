import type { SolveResult } from '@shared/result'
import { csvOf } from './csv'

/** One row for each probe. Fields are multiples of the source's amplitude, so their unit is 1. */
export function probesCsv({ probes }: SolveResult): string {
  return csvOf([
    { heading: 'x (m)', values: probes.map(({ position }) => position[0]) },
    { heading: 'y (m)', values: probes.map(({ position }) => position[1]) },
    { heading: 'Re scattered (1)', values: probes.map(({ scattered }) => scattered?.[0]) },
    { heading: 'Im scattered (1)', values: probes.map(({ scattered }) => scattered?.[1]) },
    { heading: 'Re total (1)', values: probes.map(({ total }) => total?.[0]) },
    { heading: 'Im total (1)', values: probes.map(({ total }) => total?.[1]) },
    { heading: 'error estimate (1)', values: probes.map(({ errorEstimate }) => errorEstimate) },
  ])
}
