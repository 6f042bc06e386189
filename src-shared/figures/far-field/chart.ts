import { angleAxisOver, type LineChart, type PolarChart, type Series } from '@shared/figures/chart'
import { measuredSeries, type MeasuredPoints } from '@shared/figures/strokes'
import { measuresOf, type Measures } from '@shared/results/measures'
import type { FarField } from '@shared/results/result'
import { angleFrom, WHOLE_TURN, type Sector } from '@shared/results/subject'
import { formatFixed, formatNumber } from '@shared/units/format'
import { phaseCurve, strokeOf, valueCurve, type Pattern } from './curves'
import { FAR_FIELD_SCALES, valueAxisOf, type FarFieldView, type ValueAxis } from './view'

export interface FarFieldPlot {
  /** The first is drawn on top. */
  patterns: Pattern[]
  /** The way that the incident wave travels, in degrees. */
  incidence?: number
  /** Set if some of the patterns, or all, have no incident wave and so are not scattered. */
  radiated?: 'some' | 'all'
  /** Set if some come from point sources. They are not divided by the incident level, and so are no true widths. */
  fromPoints?: boolean
  /** The directions that are drawn. A whole turn, if left out. */
  sector?: Sector
  /** Those of the plane, if left out. */
  measures?: Measures
  /** Against the angle in degrees: in decibels, or in SI units on the other scales. */
  measured?: MeasuredPoints[]
}

/** `others` are far fields that the axis must hold too. */
export function axisOfPlot(
  { patterns, radiated, fromPoints, measures = measuresOf(), measured = [] }: FarFieldPlot,
  view: FarFieldView,
  others: FarField[] = [],
): ValueAxis {
  const axis = valueAxisOf(
    [...patterns.map(({ farField }) => farField), ...others],
    view,
    measures,
    measured.flatMap(({ y }) => y),
  )
  if (view.scale === 'relative' || !(radiated || (fromPoints && view.scale !== 'amplitude'))) return axis
  const symbol = view.scale === 'amplitude' ? '|F|' : measures.linearSymbol
  return { ...axis, quantity: radiated === 'all' ? `Radiated ${symbol}` : symbol }
}

export const PHASE_RANGE: [number, number] = [-190, 190]

/** Far fields against angle. The arrow stands at the angle that the wave comes from, which is that of backscatter. */
export function farFieldChart(
  plot: FarFieldPlot,
  view: FarFieldView,
  axis = axisOfPlot(plot, view),
): LineChart | PolarChart {
  const { quantity, unit, range, step, size } = axis
  const { sector = WHOLE_TURN } = plot
  const withinTurn = (angle: number): number => angleFrom(sector[0], angle)
  const measured = (plot.measured ?? []).map(({ name, x, y }, index) => {
    const angles = view.form === 'polar' ? x : x.map((angle) => (angle === sector[1] ? angle : withinTurn(angle)))
    const order = [...x.keys()].sort((a, b) => angles[a] - angles[b])
    const values = order.map((i) => Math.max(range[0], y[i] / size))
    return measuredSeries({ name, x: order.map((i) => angles[i]), y: values }, index)
  })
  const common = {
    series: [...plot.patterns.flatMap((pattern) => seriesOf(pattern, view, axis, sector[0])), ...measured],
    strip: view.phase ? { title: 'Phase (°)', range: PHASE_RANGE, step: 180 } : undefined,
    arrow: plot.incidence === undefined ? undefined : withinTurn(plot.incidence + 180),
  }
  const values = { title: `${quantity} (${unit})`, range, step }
  if (view.form === 'polar')
    return { kind: 'polar', radial: { ...values, unit }, ...(sector !== WHOLE_TURN && { sector }), ...common }
  return { kind: 'line', x: angleAxisOver(sector), y: values, ...common }
}

function seriesOf(pattern: Pattern, view: FarFieldView, axis: ValueAxis, start: number): Series[] {
  const { name, farField } = pattern
  const id = 'index' in pattern ? `${pattern.role}${pattern.index}` : pattern.role
  const stroke = strokeOf(pattern)
  const { angles, values, drawn } = valueCurve(farField, axis, start)
  const written = (value: number): string =>
    FAR_FIELD_SCALES[view.scale].isLevel ? formatFixed(value, 2) : formatNumber(value)
  const readout = (i: number): string[] => [`${formatFixed(angles[i], 1)}°: ${written(values[i])} ${axis.unit}`, name]
  const curve: Series = { id, name, x: angles, y: drawn, stroke, readout }
  if (!view.phase) return [curve]
  const { angles: x, values: y } = phaseCurve(farField, start)
  const phaseReadout = (i: number): string[] => [`${formatFixed(x[i], 1)}°: phase ${formatFixed(y[i] ?? 0, 1)}°`, name]
  return [curve, { id: `${id}-phase`, name, x, y, stroke, axis: 'strip', unlisted: true, readout: phaseReadout }]
}
