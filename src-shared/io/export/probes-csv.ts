import type { ProbeReading, SolveResult } from '@shared/results/result'
import { csvOf, type Column } from './csv'
import { fieldLevel, relativeLevel } from './probe-levels'

/** The total field in decibels, with a row for each reading. */
export function levelColumns(readings: Pick<ProbeReading, 'total' | 'insertionLoss'>[], prefix = ''): Column[] {
  const losses = readings.map(({ insertionLoss }) => insertionLoss)
  return [
    { heading: `${prefix}level (dB re 1)`, values: readings.map(({ total }) => fieldLevel(total)) },
    { heading: `${prefix}level (dB re incident)`, values: losses.map(relativeLevel) },
    { heading: `${prefix}insertion loss (dB)`, values: losses },
  ]
}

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
    ...levelColumns(probes),
  ])
}
