import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { HEIGHT_TOLERANCE, QUALITY_MEASURES, SQUARE_TOLERANCE, type QualitySummary } from '@shared/grid/quality'

/** How one measure of one grid is coloured, on its map and its histogram alike. */
export interface QualityScale {
  /** The ends of the histogram. */
  range: [number, number]
  isLogarithmic: boolean
  /** The value at a place from 0 to 1 along the range, and the reverse. */
  valueAt(place: number): number
  placeOf(value: number): number
  /** From 0 for an ideal cell to 1 for the worst. */
  severityOf(value: number): number
}

/**
 * Each measure's distance from its ideal, in units of a distance that is worth a look, by rule of thumb. The strongest
 * colour is kept for a distance of at least 1, so that a good grid is not painted as a bad one.
 */
const DEPARTURES: Record<QualityMeasure, (value: number, wantedHeight: number) => number> = {
  skew: (angle) => angle / 30,
  wallAngle: (angle) => angle / (5 * SQUARE_TOLERANCE),
  firstHeight: (height, wanted) => Math.abs(height / wanted - 1) / (2 * HEIGHT_TOLERANCE),
  growth: (ratio) => (ratio - 1) / 0.5,
  aspectRatio: Math.log10,
  jacobian: (share) => (1 - share) / 0.5,
  areaJump: (ratio) => (ratio - 1) / 0.5,
}

export function qualityScale(grid: BodyFittedGrid, summary: QualitySummary, measure: QualityMeasure): QualityScale {
  const { edges } = summary[measure].histogram
  const least = edges[0]
  const most = edges[edges.length - 1]
  const isLogarithmic = QUALITY_MEASURES[measure].scale === 'logarithmic'
  const departureOf = (value: number): number => DEPARTURES[measure](value, grid.settings.firstHeight)
  const greatest = Math.max(1, departureOf(least), departureOf(most))
  return {
    range: [least, most],
    isLogarithmic,
    valueAt: (place) => (isLogarithmic ? least * (most / least) ** place : least + place * (most - least)),
    placeOf: (value) =>
      isLogarithmic ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least),
    severityOf: (value) => Math.max(0, Math.min(1, departureOf(value) / greatest)),
  }
}
