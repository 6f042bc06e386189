import type { Layout, LayoutAxis } from 'plotly.js-dist'
import {
  angleAxisOver,
  discExtent,
  extremesOf,
  isPlainSpan,
  type Axis,
  type Chart,
  type PolarChart,
} from '@shared/figures/chart'
import { WHOLE_TURN } from '@shared/results/subject'
import { formatNumber } from '@shared/units/format'
import { plainText } from './plotly'
import type { ScreenStyle } from './screen-style'

/** Where the plots lie: margins in pixels, and spans as shares of the height between them, from the bottom. */
export interface PlotFrame {
  margin: { l: number; r: number; t: number; b: number }
  valueSpan: [number, number]
  stripSpan: [number, number]
}

/** In pixels. */
export interface PlotSize {
  width: number
  height: number
}

/** In font sizes: the room for an angle beside a disc, and for a radial label beyond that. */
const ANGLE_LABEL_WIDTH = 3
const RADIAL_LABEL_WIDTH = 3.6

/** In font sizes, for the upright axis's title and its longest label, which a fixed margin must keep apart. */
function leftMarginOf(chart: Chart): number {
  if (chart.kind === 'polar') return ANGLE_LABEL_WIDTH + RADIAL_LABEL_WIDTH
  const characters = Math.max(0, ...(chart.y.range ?? []).map((end) => formatNumber(end / 4, 2).length))
  return Math.max(5, 2.6 + 0.6 * characters)
}

/** `em` is the font's size. */
export function frameOf(chart: Chart, em: number): PlotFrame {
  const isPolar = chart.kind === 'polar'
  const hasStrip = chart.kind !== 'map' && chart.strip !== undefined
  const l = leftMarginOf(chart) * em
  const margin =
    isPolar && !hasStrip
      ? { l, r: ANGLE_LABEL_WIDTH * em, t: 2.1 * em, b: 2.1 * em }
      : { l, r: (chart.kind === 'map' ? 6 : 2) * em, t: (isPolar ? 2.1 : 0.8) * em, b: 3.6 * em }
  return { margin, valueSpan: [hasStrip ? (isPolar ? 0.31 : 0.34) : 0, 1], stripSpan: [0, isPolar ? 0.22 : 0.28] }
}

const ruledIn = ({ rule }: ScreenStyle): { gridcolor: string; linecolor: string; ticks: '' } => ({
  gridcolor: rule,
  linecolor: rule,
  ticks: '',
})

/** `values` are those along the axis, which set its ends if it has no range. */
function boxedAxis(
  { title, range, log, step, ticks }: Axis,
  style: ScreenStyle,
  values: number[] = [],
): Partial<LayoutAxis> {
  const [least, most] = range ?? extremesOf(log ? values.filter((value) => value > 0) : [])
  const hasEnds = log && least <= most
  return {
    ...ruledIn(style),
    title: { text: plainText(title), font: { size: style.fontSize }, standoff: 0.5 * style.fontSize },
    showline: true,
    mirror: true,
    zeroline: false,
    automargin: true,
    ticklabelstandoff: 3,
    exponentformat: hasEnds && isPlainSpan(least, most) ? 'none' : 'power',
    ...(log && { type: 'log' }),
    ...(range && { range: log ? [Math.log10(range[0]), Math.log10(range[1])] : [...range] }),
    ...(step && { tick0: 0, dtick: step }),
    ...(hasEnds && !step && most < 1e3 * least && { dtick: 'D2', minorloglabels: 'complete' }),
    ...(ticks && {
      tickmode: 'array',
      tickvals: ticks.map(({ value }) => value),
      ticktext: ticks.map(({ text }) => plainText(text)),
    }),
  }
}

/**
 * The radial labels stand to the left of the disc, as on paper, so that none can cover a curve. They are those of an
 * upright axis whose ticks are long enough to leave the disc. This gives that length in pixels.
 */
function radialTickLength({ sector }: PolarChart, frame: PlotFrame, size: PlotSize, em: number): number {
  const { margin, valueSpan } = frame
  const { left, right, bottom, top } = discExtent(sector)
  const width = size.width - margin.l - margin.r
  const height = (size.height - margin.t - margin.b) * (valueSpan[1] - valueSpan[0])
  const radius = Math.max(0, Math.min(width / (right - left), height / (top - bottom)))
  return left < -0.5 ? -left * radius + ANGLE_LABEL_WIDTH * em : em
}

function polarAxes(chart: PolarChart, style: ScreenStyle, size: PlotSize): Layout['polar'] {
  const { range, step, unit } = chart.radial
  const frame = frameOf(chart, style.fontSize)
  return {
    domain: { x: [0, 1], y: frame.valueSpan },
    bgcolor: style.paper,
    ...(chart.sector && { sector: [...chart.sector] }),
    angularaxis: { ...ruledIn(style), dtick: 30, direction: 'counterclockwise' },
    radialaxis: {
      ...ruledIn(style),
      range: [...range],
      tick0: 0,
      dtick: step,
      exponentformat: 'power',
      ticksuffix: ` ${unit.split(' ')[0]}`,
      showticksuffix: 'last',
      tickfont: { size: style.fontSize - 1 },
      layer: 'below traces',
      angle: 90,
      tickangle: 90,
      side: 'counterclockwise',
      ticks: 'outside',
      tickcolor: style.rule,
      ticklen: radialTickLength(chart, frame, size, style.fontSize),
      showline: false,
    },
  }
}

export function axesOf(chart: Chart, style: ScreenStyle, size: PlotSize): Partial<Layout> {
  const { margin, valueSpan, stripSpan } = frameOf(chart, style.fontSize)
  if (chart.kind === 'map') {
    const bare = { showgrid: false, ticks: 'outside' } as const
    return {
      margin,
      xaxis: { ...boxedAxis(chart.x, style, chart.columns), ...bare },
      yaxis: { ...boxedAxis(chart.y, style, chart.rows), ...bare },
    }
  }
  const layout: Partial<Layout> = { margin }
  const valuesOf = (along: 'x' | 'y'): number[] =>
    chart.series.flatMap((series) => (series.axis ? [] : [...series[along]])).filter((value) => value !== null)
  const x = chart.kind === 'line' ? chart.x : chart.strip && angleAxisOver(chart.sector ?? WHOLE_TURN)
  if (x) layout.xaxis = { ...boxedAxis(x, style, valuesOf('x')), anchor: chart.strip ? 'y2' : 'y' }
  if (chart.strip) layout.yaxis2 = { ...boxedAxis(chart.strip, style), domain: stripSpan, fixedrange: true }
  if (chart.kind === 'polar') return { ...layout, polar: polarAxes(chart, style, size) }
  if (chart.right) {
    layout.yaxis3 = {
      ...boxedAxis(chart.right, style),
      overlaying: 'y',
      side: 'right',
      showgrid: false,
      tickmode: 'auto',
    }
  }
  return { ...layout, yaxis: { ...boxedAxis(chart.y, style, valuesOf('y')), domain: valueSpan } }
}
