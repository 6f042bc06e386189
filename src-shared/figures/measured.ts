import type { MeasuredCurve } from '@shared/analyses/saved'
import type { Series } from './chart'
import { measuredSeries } from './strokes'

/** Whether a curve measures one of a plot's readings. One that names no reading lies over any. */
export const measures = ({ reading }: MeasuredCurve, readings: string[]): boolean =>
  reading === undefined || readings.includes(reading)

/** The curves that lie over a plot. Each keeps its marker when another is hidden. */
export function measuredOver(curves: MeasuredCurve[], readings: string[]): Series[] {
  return curves
    .filter((curve) => measures(curve, readings))
    .flatMap(({ name, hidden, points }, index) =>
      hidden ? [] : measuredSeries({ name, x: points.map(([x]) => x), y: points.map(([, y]) => y) }, index),
    )
}
