import type { Layout, LayoutAxis } from 'plotly.js-dist'
import { angleAxisOver, extremesOf, type Axis, type Chart, type PolarChart } from '@shared/figures/chart'
import { angleFrom, WHOLE_TURN } from '@shared/results/subject'
import { multiples } from '@shared/units/rounding'
import { plainText } from './plotly'
import type { ScreenStyle } from './screen-style'

/** Where the plots lie: margins in pixels, and spans as shares of the height between them, from the bottom. */
export interface PlotFrame {
  margin: { l: number; r: number; t: number; b: number }
  valueSpan: [number, number]
  stripSpan: [number, number]
}

/** `em` is the font's size. */
export function frameOf(chart: Chart, em: number): PlotFrame {
  const isPolar = chart.kind === 'polar'
  const hasStrip = chart.kind !== 'map' && chart.strip !== undefined
  const margin =
    isPolar && !hasStrip
      ? { l: 3 * em, r: 3 * em, t: 2.1 * em, b: 2.1 * em }
      : { l: 5 * em, r: (chart.kind === 'map' ? 6 : 2) * em, t: (isPolar ? 2.1 : 0.8) * em, b: 3.6 * em }
  return { margin, valueSpan: [hasStrip ? (isPolar ? 0.31 : 0.34) : 0, 1], stripSpan: [0, isPolar ? 0.22 : 0.28] }
}

const ruledIn = ({ rule }: ScreenStyle): { gridcolor: string; linecolor: string; ticks: '' } => ({
  gridcolor: rule,
  linecolor: rule,
  ticks: '',
})

function boxedAxis({ title, range, log, step, ticks }: Axis, style: ScreenStyle): Partial<LayoutAxis> {
  return {
    ...ruledIn(style),
    title: { text: plainText(title), font: { size: style.fontSize }, standoff: 0.5 * style.fontSize },
    showline: true,
    mirror: true,
    zeroline: false,
    automargin: true,
    ticklabelstandoff: 3,
    exponentformat: 'power',
    ...(log && { type: 'log' }),
    ...(range && { range: log ? [Math.log10(range[0]), Math.log10(range[1])] : [...range] }),
    ...(step && { tick0: 0, dtick: step }),
    ...(log && !step && range && range[1] < 1e3 * range[0] && { dtick: 'D2', minorloglabels: 'complete' }),
    ...(ticks && {
      tickmode: 'array',
      tickvals: ticks.map(({ value }) => value),
      ticktext: ticks.map(({ text }) => plainText(text)),
    }),
  }
}

/** Between two spokes, and steep enough that the labels stack without touching. */
const LABEL_ANGLES = [105, 75, 255, 285]
/** In degrees on each side of the labels' ray, and as a share of the radial range on each side of a label. */
const LABEL_REACH = { angle: 12, value: 0.06 }

/** The ray on which the curves pass by the fewest labels. */
function clearestAngle({ radial: { range, step }, series, sector = WHOLE_TURN }: PolarChart): number {
  const angles = LABEL_ANGLES.map((angle) => angleFrom(sector[0], angle)).filter((angle) => angle < sector[1])
  const labels = multiples(step, ...range)
  const nearness = LABEL_REACH.value * (range[1] - range[0])
  const crossings = angles.map((angle) => {
    const spans = series
      .filter(({ axis }) => !axis)
      .map(({ x, y }) =>
        extremesOf(y.filter((_, i) => Math.abs(x[i] - angle) <= LABEL_REACH.angle).filter((value) => value !== null)),
      )
    return labels.filter((label) => spans.some(([least, most]) => label > least - nearness && label < most + nearness))
      .length
  })
  return angles[crossings.indexOf(Math.min(...crossings))]
}

function polarAxes(chart: PolarChart, span: [number, number], style: ScreenStyle): Layout['polar'] {
  const { range, step, unit } = chart.radial
  const angle = clearestAngle(chart)
  return {
    domain: { x: [0, 1], y: span },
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
      angle,
      tickangle: angle,
      showline: false,
    },
  }
}

export function axesOf(chart: Chart, style: ScreenStyle): Partial<Layout> {
  const { margin, valueSpan, stripSpan } = frameOf(chart, style.fontSize)
  if (chart.kind === 'map') {
    const bare = { showgrid: false, ticks: 'outside' } as const
    return {
      margin,
      xaxis: { ...boxedAxis(chart.x, style), ...bare },
      yaxis: { ...boxedAxis(chart.y, style), ...bare },
    }
  }
  const layout: Partial<Layout> = { margin }
  const x = chart.kind === 'line' ? chart.x : chart.strip && angleAxisOver(chart.sector ?? WHOLE_TURN)
  if (x) layout.xaxis = { ...boxedAxis(x, style), anchor: chart.strip ? 'y2' : 'y' }
  if (chart.strip) layout.yaxis2 = { ...boxedAxis(chart.strip, style), domain: stripSpan, fixedrange: true }
  if (chart.kind === 'polar') return { ...layout, polar: polarAxes(chart, valueSpan, style) }
  if (chart.right) {
    layout.yaxis3 = {
      ...boxedAxis(chart.right, style),
      overlaying: 'y',
      side: 'right',
      showgrid: false,
      tickmode: 'auto',
    }
  }
  return { ...layout, yaxis: { ...boxedAxis(chart.y, style), domain: valueSpan } }
}
