import type { Data } from 'plotly.js-dist'
import { measuresOf, type Measures } from '@shared/results/measures'
import type { FarField } from '@shared/results/result'
import { axesOf } from '@renderer/plotting/plotly-axes'
import { lineOf, phaseCurve, valueCurve, type Pattern } from './curves'
import { valueAxisOf, type FarFieldView, type ValueAxis } from './view'
import { baseLayout, finiteOrNull, plainText, type Figure, type FigureStyle } from '@renderer/plotting/plotly-plot'

export interface FarFieldPlot {
  /** The first is drawn on top. */
  patterns: Pattern[]
  /** The way that the incident wave travels, in degrees. */
  incidence?: number
  /** Set if some of the patterns, or all, come from enclosed sources and so are not scattered. */
  radiated?: 'some' | 'all'
  /** Those of the plane, if left out. */
  measures?: Measures
}

/** `others` are far fields that the axis must hold too. */
export function axisOfPlot(
  { patterns, radiated, measures = measuresOf() }: FarFieldPlot,
  view: FarFieldView,
  others: FarField[] = [],
): ValueAxis {
  const axis = valueAxisOf([...patterns.map(({ farField }) => farField), ...others], view, measures)
  if (!radiated) return axis
  const symbol = view.scale === 'amplitude' ? '|F|' : measures.linearSymbol
  return { ...axis, quantity: radiated === 'all' ? `Radiated ${symbol}` : symbol }
}

/** Far fields against angle, with a legend underneath. */
export function drawFarField(
  plot: FarFieldPlot,
  view: FarFieldView,
  style: FigureStyle,
  axis = axisOfPlot(plot, view),
): Figure {
  const traces = plot.patterns.flatMap((pattern, rank) => tracesOf(pattern, rank, view, axis, style))
  const mark = plot.incidence === undefined ? [] : [incidenceMark(plot.incidence, view, axis, style)]
  return {
    data: [...traces.toReversed(), ...mark],
    layout: {
      ...baseLayout(style),
      ...axesOf(view, axis, style),
      dragmode: false,
      showlegend: true,
      legend: { orientation: 'h', x: 0.5, xanchor: 'center', y: 0.012, yref: 'container', yanchor: 'bottom' },
    },
  }
}

function tracesOf(pattern: Pattern, rank: number, view: FarFieldView, axis: ValueAxis, style: FigureStyle): Data[] {
  const { colour, width, dashes, opacity } = lineOf(pattern, style)
  // Plotly takes a list of lengths, though its types know only the named dashes, whose long gaps swallow lobes.
  const dash: object = { dash: dashes.map((length) => `${length}px`).join(',') || 'solid' }
  // Plotly makes a class of the uid, by which the window fades an outdated curve.
  const uid = pattern.role === 'pin' ? `pin${pattern.index}` : pattern.role
  const name = plainText(pattern.name)
  const common = {
    mode: 'lines',
    name,
    legendrank: rank,
    legendgroup: uid,
    opacity,
    line: { color: colour, width, ...dash },
  } as const
  const hover = (angle: string, value: string): string =>
    `%{${angle}:.1f}°: ${value}<br>%{fullData.name}<extra></extra>`
  const reading = `%{customdata:${view.scale === 'decibels' ? '.2f' : '.4~g'}} ${axis.unit}`
  const { angles, values, drawn } = valueCurve(pattern.farField, axis)
  const shown = { ...common, uid, customdata: values.map(finiteOrNull) }
  const traces: Data[] = [
    view.form === 'polar'
      ? { ...shown, type: 'scatterpolar', theta: angles, r: drawn, hovertemplate: hover('theta', reading) }
      : { ...shown, type: 'scatter', x: angles, y: drawn, hovertemplate: hover('x', reading) },
  ]
  if (view.phase) {
    const { angles: x, values: y } = phaseCurve(pattern.farField)
    const strip = { uid: `${uid}-phase`, x, y, yaxis: 'y2' as const, showlegend: false }
    traces.push({ ...common, ...strip, type: 'scatter', hovertemplate: hover('x', 'phase %{y:.1f}°') })
  }
  return traces
}

/** An arrow at the angle that the wave comes from, which is that of backscatter. */
function incidenceMark(direction: number, { form }: FarFieldView, { range }: ValueAxis, style: FigureStyle): Data {
  const from = (((direction + 180) % 360) + 360) % 360
  const [foot, top] = range
  const reach = [top, top - (form === 'polar' ? 0.14 : 0.08) * (top - foot)]
  const arrow = {
    uid: 'incidence',
    mode: 'lines+markers',
    name: 'Incident wave',
    showlegend: false,
    hoverinfo: 'name',
    line: { color: style.text, width: 1.5 },
    marker: { color: style.text, symbol: 'arrow', angleref: 'previous', size: [0, 10], opacity: 1, line: { width: 0 } },
  } satisfies Data
  return form === 'polar'
    ? { ...arrow, type: 'scatterpolar', theta: [from, from], r: reach }
    : { ...arrow, type: 'scatter', x: [from, from], y: reach, cliponaxis: false }
}
