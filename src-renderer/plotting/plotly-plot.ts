import type { Data, Layout } from 'plotly.js-dist'
import {
  cellEdges,
  plottable,
  uprightAxisOf,
  type Chart,
  type LineChart,
  type MapChart,
  type PolarChart,
  type Series,
} from '@shared/figures/chart'
import { plainText } from './plotly'
import { axesOf, type PlotSize } from './plotly-axes'
import type { ScreenStyle } from './screen-style'

export interface PlotlyPlot {
  data: Data[]
  layout: Partial<Layout>
}

export const LEGEND_ABOVE: Layout['legend'] = {
  orientation: 'h',
  x: 0.5,
  xanchor: 'center',
  y: 1,
  yanchor: 'bottom',
  bgcolor: 'rgba(0,0,0,0)',
}

const SYMBOLS = { circle: 'circle', square: 'square', triangle: 'triangle-up', cross: 'x' } as const
const AXIS_NAMES = { strip: 'y2', right: 'y3' } as const

/** A chart as Plotly takes it. */
export function plotlyPlot(chart: Chart, style: ScreenStyle, size: PlotSize = { width: 0, height: 0 }): PlotlyPlot {
  const { font, fontSize, paper, colourOf } = style
  const traces = chart.series.map((series, rank) => traceOf(series, rank, chart, style)).reverse()
  const data = chart.kind === 'map' ? [heatmapOf(chart, style), ...traces] : [...traces, ...arrowOf(chart, style)]
  return {
    // Plotly lays out no axes without a trace.
    data: data.length > 0 ? data : [{ type: chart.kind === 'polar' ? 'scatterpolar' : 'scatter' }],
    layout: {
      font: { family: font, size: fontSize, color: colourOf('text') },
      paper_bgcolor: paper,
      plot_bgcolor: paper,
      ...axesOf(chart, style, size),
      hovermode: 'closest',
      dragmode: false,
      showlegend: chart.series.some(({ unlisted }) => !unlisted),
      legend: LEGEND_ABOVE,
    },
  }
}

function traceOf(series: Series, rank: number, chart: Chart, { colourOf }: ScreenStyle): Data {
  const { id, name, stroke, marker, axis, readout, keys } = series
  const isPolar = chart.kind === 'polar' && !axis
  const x = plottable(series.x, chart.kind === 'polar' ? {} : chart.x)
  const y = plottable(series.y, uprightAxisOf(chart, series))
  const symbolOf = (isOpen?: boolean): string => `${SYMBOLS[marker?.symbol ?? 'circle']}${isOpen ? '-open' : ''}`
  const coordinates = isPolar ? '%{theta:.4~g}°: %{r:.3~g}' : '%{x:.4~g}: %{y:.3~g}'
  // Plotly takes a list of lengths and a list of symbols, though its types know only single names.
  const look: object = {
    mode: stroke && marker ? 'lines+markers' : stroke ? 'lines' : 'markers',
    opacity: stroke?.opacity ?? 1,
    ...(stroke && {
      line: {
        color: colourOf(stroke.colour),
        width: stroke.width,
        simplify: false,
        dash: stroke.dashes.map((length) => `${length}px`).join(',') || 'solid',
      },
    }),
    ...(marker && {
      marker: {
        color: colourOf(marker.colour),
        size: marker.size,
        symbol: Array.isArray(marker.open) ? marker.open.map(symbolOf) : symbolOf(marker.open),
        line: { width: marker.open ? marker.size / 6 : 0, color: colourOf(marker.colour) },
      },
    }),
  }
  const hover = series.inert
    ? ({ hoverinfo: 'skip' } as const)
    : readout
      ? ({ hoverinfo: 'text', hovertext: x.map((_, i) => readout(i).map(plainText).join('<br>')) } as const)
      : { hovertemplate: `${coordinates}<br>%{fullData.name}<extra></extra>` }
  // Plotly makes a class of the uid, by which the window fades an outdated curve.
  const common = {
    ...look,
    ...hover,
    ...(id && { uid: id }),
    ...(keys && { customdata: keys }),
    name: plainText(name),
    legendrank: rank,
    showlegend: !series.unlisted,
  }
  if (isPolar) return { ...common, type: 'scatterpolar', theta: series.x, r: y }
  return {
    ...common,
    type: 'scatter',
    x,
    y,
    ...(axis && { yaxis: AXIS_NAMES[axis] }),
    cliponaxis: chart.kind !== 'map',
  }
}

const COLOUR_STOPS = 16

function heatmapOf({ x, y, columns, rows, values, scale, readout }: MapChart, { fontSize }: ScreenStyle): Data {
  const [xUnit, yUnit, unit] = (readout?.units ?? ['', '', '']).map((symbol) =>
    plainText(symbol === '°' ? symbol : ` ${symbol}`),
  )
  const error = readout ? `<br>Error ${readout.errors ? '%{customdata:.1e}' : 'not estimated'}` : ''
  return {
    type: 'heatmap',
    uid: 'map',
    // Plotly takes a list that is one longer than the cells for their edges.
    x: x.log ? cellEdges(columns, x) : columns,
    y: y.log ? cellEdges(rows, y) : rows,
    z: values,
    zmin: scale.range[0],
    zmax: scale.range[1],
    colorscale: Array.from({ length: COLOUR_STOPS + 1 }, (_, i): [number, string] => [
      i / COLOUR_STOPS,
      scale.colours(i / COLOUR_STOPS),
    ]),
    colorbar: {
      title: { text: plainText(scale.title), side: 'right', font: { size: fontSize } },
      thickness: fontSize,
      outlinewidth: 0,
      ypad: 0,
    },
    ...(readout?.errors && { customdata: readout.errors }),
    hoverongaps: false,
    hovertemplate: `%{x:.6~g}${xUnit}, %{y:.6~g}${yUnit}<br>%{z:.4~g}${unit}${error}<extra></extra>`,
  }
}

function arrowOf(chart: LineChart | PolarChart, { colourOf }: ScreenStyle): Data[] {
  const { range } = chart.kind === 'polar' ? chart.radial : chart.y
  if (chart.arrow === undefined || !range) return []
  const [foot, top] = range
  const at = [chart.arrow, chart.arrow]
  const reach = [top, top - (chart.kind === 'polar' ? 0.14 : 0.08) * (top - foot)]
  const color = colourOf('text')
  const arrow = {
    uid: 'incidence',
    mode: 'lines+markers',
    name: 'Incident wave',
    showlegend: false,
    hoverinfo: 'name',
    line: { color, width: 1.5 },
    marker: { color, symbol: 'arrow', angleref: 'previous', size: [0, 10], opacity: 1, line: { width: 0 } },
  } satisfies Data
  return [
    chart.kind === 'polar'
      ? { ...arrow, type: 'scatterpolar', theta: at, r: reach }
      : { ...arrow, type: 'scatter', x: at, y: reach, cliponaxis: false },
  ]
}

/** Equal for plots to which the same zoom and the same hidden curves apply: Plotly's `uirevision`. */
export function viewKey({ data, layout: { xaxis, yaxis, yaxis2, polar } }: PlotlyPlot): string {
  const axes = [xaxis, yaxis, yaxis2, polar?.radialaxis].map((axis) => [axis?.title?.text, axis?.range])
  return JSON.stringify([axes, data.flatMap((trace) => trace.name || [])])
}
