import type { Data, Layout } from 'plotly.js-dist'
import { toleranceOf } from '@shared/document/quantities'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import { hasFailed } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import { roundUpNicely } from '@shared/units/rounding'
import { axesOf, boxedAxis } from '@renderer/plotting/plotly-axes'
import { DEFAULT_FAR_FIELD_VIEW, levelRange } from '@shared/figures/far-field/view'
import { baseLayout, extremesOf, finiteOrNull, plainText, type Figure, type FigureStyle } from '@renderer/plotting/plotly-plot'
import { pointing, sweepMarks, type Placing } from './marks'

/** Beyond so many, dots would only thicken the line. */
const MOST_DOTS = 120
/** A spectrum may span more than a pattern does, but a null is −∞ dB. */
const MOST_SPAN_DB = 100

function rangeOf(view: SweepView): [number, number] {
  const values = view.run.points.flatMap((point) => view.valueOf(point) ?? []).filter(Number.isFinite)
  if (view.polar && view.isLevel) return levelRange(values)
  if (values.length === 0) return [0, 1]
  const [lowest, most] = extremesOf(values)
  if (!view.isLevel) return [0, most > 0 ? 1.06 * most : 1]
  const least = Math.max(most - MOST_SPAN_DB, lowest)
  const margin = Math.max(0.06 * (most - least), (1 - (most - least)) / 2)
  return [least - margin, most + margin]
}

/** The points, with one that is null in every gap, so that the line does not bridge what is yet to come. */
function withGaps(points: SweepPoint[]): (SweepPoint | null)[] {
  return points.flatMap((point, i) => (i > 0 && points[i - 1].index < point.index - 1 ? [null, point] : [point]))
}

/** One reading against one axis. A failed point lies on the foot of a Cartesian plot, or the rim of a polar one. */
export function drawSweepCurve(view: SweepView, style: FigureStyle, present?: number): Figure {
  const { run, polar, reading, scales } = view
  const [foot, top] = rangeOf(view)
  const along = ({ values }: SweepPoint): number => values[0] / scales[0].size
  function heightOf(point: SweepPoint): number | null {
    const value = view.valueOf(point)
    return value === null ? null : finiteOrNull(Math.max(foot, value))
  }
  const at = (x: number[], y: (number | null)[]): ReturnType<Placing> =>
    polar ? { type: 'scatterpolar', theta: x, r: y } : { type: 'scatter', x, y, cliponaxis: true }
  const place: Placing = (points) => {
    const edge = foot + (polar ? 0.96 : 0.03) * (top - foot)
    return at(
      points.map(along),
      points.map((point) => (hasFailed(point) ? edge : heightOf(point))),
    )
  }

  const broken = withGaps(run.points)
  const filled = broken.map((point, i) => point ?? broken[i + 1]).filter((point) => point !== null)
  const look = { showlegend: false, line: { color: style.series[0], width: 1.5 }, marker: { size: 4 } }
  const common = {
    ...look,
    ...pointing(view, filled),
    mode: run.sweep.axes[0].values.length > MOST_DOTS ? 'lines' : 'lines+markers',
  } as const
  const curve: Data = {
    ...common,
    ...at(
      filled.map(along),
      broken.map((point) => point && heightOf(point)),
    ),
    uid: 'sweep',
    name: plainText(reading.label),
  }
  const data = [curve, ...sweepMarks(view, place, style, present)]
  const layout: Partial<Layout> = { ...baseLayout(style), hovermode: 'closest' }
  if (polar) {
    const axis = { quantity: reading.label, unit: view.unit, step: roundUpNicely((top - foot) / 5) }
    return { data, layout: { ...layout, ...axesOf(DEFAULT_FAR_FIELD_VIEW, { ...axis, range: [foot, top] }, style) } }
  }
  if (view.errors) {
    const y = broken.map((point) => finiteOrNull(point?.errorEstimate || null))
    data.push({ ...common, type: 'scatter', uid: 'errors', x: filled.map(along), y, yaxis: 'y2' })
  }
  return { data, layout: { ...layout, ...cartesianAxes(view, [foot, top], style) } }
}

function cartesianAxes(view: SweepView, range: [number, number], style: FigureStyle): Partial<Layout> {
  const { run, errors, reading, scales, unit } = view
  const { values } = run.sweep.axes[0]
  const [least, most] = [values[0], values[values.length - 1]].map((end) => end / scales[0].size).sort((a, b) => a - b)
  const margin = 0.015 * (most - least || Math.abs(most) || 1)
  const ticks =
    run.variables[0].quantity === 'angle' && most - least >= 180
      ? { tick0: 0, dtick: 45 * Math.ceil((most - least) / 360) }
      : {}
  const em = style.fontSize
  const axes: Partial<Layout> = {
    margin: { l: 5.2 * em, r: 1.5 * em, t: 0.8 * em, b: 3.6 * em },
    xaxis: {
      ...boxedAxis(plainText(scales[0].title), style),
      ...ticks,
      range: [least - margin, most + margin],
      anchor: errors ? 'y2' : 'y',
      exponentformat: 'e',
    },
    yaxis: {
      ...boxedAxis(`${reading.label} (${unit})`, style),
      range,
      domain: [errors ? 0.31 : 0, 1],
      exponentformat: 'e',
    },
  }
  if (!errors) return axes
  const tolerance = toleranceOf(run.scene)
  const decades = [tolerance, ...run.points.flatMap(({ errorEstimate }) => errorEstimate || [])].map(Math.log10)
  const [low, high] = extremesOf(decades.filter(Number.isFinite))
  const scale = { type: 'log', exponentformat: 'e', minexponent: 0, dtick: Math.ceil((high - low + 1) / 3) } as const
  const line = { color: style.series[1], width: 1, dash: 'dash' } as const
  return {
    ...axes,
    yaxis2: { ...boxedAxis('Error', style), ...scale, range: [low - 0.5, high + 0.5], domain: [0, 0.25] },
    shapes: [{ type: 'line', xref: 'paper', x0: 0, x1: 1, yref: 'y2', y0: tolerance, y1: tolerance, line }],
  }
}
