import { interpolateYlOrRd } from 'd3-scale-chromatic'
import type { GridView } from '@shared/solver-api'

/** A measure of the shape of a patch or a cell. */
export interface GridMeasure {
  label: string
  meaning: string
  unit: string
  best: number
  worst: number
  of(grid: Pick<GridView, 'skew' | 'leastJacobian'>): Float32Array
}

const MEASURES = {
  skew: {
    label: 'Skew',
    meaning: 'Greatest departure of the grid lines from a right angle',
    unit: '°',
    best: 0,
    worst: 90,
    of: ({ skew }) => skew,
  },
  jacobian: {
    label: 'Jacobian',
    meaning: 'Least Jacobian over the mean: 1 on a parallelogram, 0 where a cell folds',
    unit: '',
    best: 1,
    worst: 0,
    of: ({ leastJacobian }) => leastJacobian,
  },
} satisfies Record<string, GridMeasure>

export type GridMeasureId = keyof typeof MEASURES
export const GRID_MEASURES: Record<GridMeasureId, GridMeasure> = MEASURES

/** From 0, the best, to 1. It darkens steadily, so the worst patches stand out in greyscale too. */
export const qualityColours = interpolateYlOrRd

export function qualityColour({ best, worst }: GridMeasure, value: number): string {
  return qualityColours(Math.min(1, Math.max(0, (value - best) / (worst - best))))
}
