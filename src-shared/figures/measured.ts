import type { MeasuredCurve } from '@shared/analyses/saved'
import type { Series } from './chart'
import { measuredSeries, type MeasuredPoints } from './strokes'

/** Whether a curve measures one of a plot's readings. One that names no reading lies over any. */
export const measures = ({ reading }: MeasuredCurve, readings: string[]): boolean =>
  reading === undefined || readings.includes(reading)

/** The points of the curves that are shown over a plot, for one that must first put them into its own units. */
export function measuredPoints(curves: MeasuredCurve[] = [], readings: string[]): MeasuredPoints[] {
  return curves
    .filter((curve) => measures(curve, readings) && !curve.hidden)
    .map(({ name, points }) => ({ name, x: points.map(([x]) => x), y: points.map(([, y]) => y) }))
}

/** The curves that lie over a plot. Each keeps its marker when another is hidden. */
export function measuredOver(curves: MeasuredCurve[], readings: string[]): Series[] {
  return curves
    .filter((curve) => measures(curve, readings))
    .flatMap(({ name, hidden, points }, index) =>
      hidden ? [] : measuredSeries({ name, x: points.map(([x]) => x), y: points.map(([, y]) => y) }, index),
    )
}
