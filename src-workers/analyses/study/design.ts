import type { StudyAxis } from '@shared/analyses/study/study'
import type { ScattererSpec } from '@workers/discretisation/scheme'
import type { HelmholtzSystem } from '@workers/methods/system'

/** One row of a study, before it is solved. */
export interface Trial {
  setting: string
  /** Left out where the axis counts unknowns. */
  x?: number
  /** `accuracy` is the error allowed in all that the study does not vary. */
  specs(accuracy: number): ScattererSpec<HelmholtzSystem>[]
}

export interface TrialSeries {
  name: string
  trials: Trial[]
  /** Only the cells shrink from one trial to the next, so the errors have an order. */
  hasOrder?: boolean
}

export interface Design {
  conditions: string
  xAxis: StudyAxis
  series: TrialSeries[]
}

/** At most `count` whole numbers, evenly spread from one end to the other. */
export function spread(from: number, to: number, count: number): number[] {
  return rising(Array.from({ length: count }, (_, i) => Math.round(from + ((to - from) * i) / (count - 1))))
}

export const rising = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b)
export const rounded = (value: number): number => Number(value.toPrecision(3))
