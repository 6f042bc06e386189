import type { Data } from 'plotly.js-dist'
import { scatteringWidthDb, type FarField } from '../../src-shared/result'
import { baseLayout, plainText, type Figure, type FigureStyle } from './figure'

export interface Pattern {
  name: string
  farField: FarField
  /** A reference is drawn as a broad band under the result, so that both show where they agree. */
  role: 'result' | 'reference'
}

export interface FarFieldPlot {
  patterns: Pattern[]
  /** The way a plane wave travels, in degrees. */
  incidence?: number
}

const STEP_DB = 10
const LEAST_SPAN_DB = 20
const MOST_SPAN_DB = 50
/** Between two spokes, and steep enough that the level labels stack without touching. */
const LABEL_ANGLE = 105

/** The levels at the centre and the rim. A null is −∞ dB, so the range has to stop somewhere. */
export function levelRange(levels: readonly number[]): [number, number] {
  const finite = levels.filter(Number.isFinite)
  if (finite.length === 0) return [-MOST_SPAN_DB, 0]
  const peak = finite.reduce((a, b) => Math.max(a, b))
  const trough = levels.reduce((a, b) => (b < a ? b : a), peak)
  const rim = 5 * Math.ceil((peak + 0.5) / 5)
  const span = STEP_DB * Math.ceil((rim - trough) / STEP_DB)
  return [rim - Math.min(MOST_SPAN_DB, Math.max(LEAST_SPAN_DB, span)), rim]
}

const levelsOf = ({ re, im }: FarField): number[] => re.map((_, i) => scatteringWidthDb(re[i], im[i]))
const closed = (values: number[]): number[] => [...values, values[0]]

/** Scattering width in dB against angle. */
export function farFieldPolar({ patterns, incidence }: FarFieldPlot, style: FigureStyle): Figure {
  const levels = patterns.map(({ farField }) => levelsOf(farField))
  const [centre, rim] = levelRange(levels.flat())
  const traces = patterns.map(({ name, farField, role }, i): Data => ({
    type: 'scatterpolar',
    mode: 'lines',
    name: plainText(name),
    legendrank: i,
    theta: closed(farField.angles),
    // Plotly would draw a level below the centre's out through the opposite side.
    r: closed(levels[i].map((level) => Math.max(level, centre))),
    customdata: closed(levels[i]),
    line: { color: style.series[i % style.series.length], width: role === 'reference' ? 4.5 : 1.5 },
    opacity: role === 'reference' ? 0.6 : 1,
    hovertemplate: '%{theta:.1f}°: %{customdata:.2f} dB<extra></extra>',
  }))
  const step = rim - centre > LEAST_SPAN_DB ? STEP_DB : STEP_DB / 2
  const axis = { gridcolor: style.rule, linecolor: style.rule, ticks: '' } as const
  const margin = 2.7 * style.fontSize
  return {
    data: [...traces.toReversed(), ...(incidence === undefined ? [] : [incidenceArrow(incidence, centre, rim, style)])],
    layout: {
      ...baseLayout(style),
      margin: { l: margin, r: margin, t: margin - 6, b: 2 * margin - 6 },
      dragmode: false,
      showlegend: true,
      legend: { orientation: 'h', x: 0.5, xanchor: 'center', y: 0.012, yref: 'container', yanchor: 'bottom' },
      polar: {
        bgcolor: style.paper,
        angularaxis: { ...axis, dtick: 30, direction: 'counterclockwise' },
        radialaxis: {
          ...axis,
          range: [centre, rim],
          tick0: 0,
          dtick: step,
          ticksuffix: ' dB',
          showticksuffix: 'last',
          tickfont: { size: style.fontSize - 1, shadow: haloOf(style.paper) },
          angle: LABEL_ANGLE,
          tickangle: LABEL_ANGLE,
          showline: false,
        },
      },
    },
  }
}

/** Keeps the curve off a label: a minus sign that it crosses would read as a plus. */
function haloOf(colour: string): string {
  const offsets = [-2, 0, 2]
  return offsets.flatMap((x) => offsets.map((y) => `${x}px ${y}px 1px ${colour}`)).join(', ')
}

function incidenceArrow(direction: number, centre: number, rim: number, style: FigureStyle): Data {
  const from = (((direction + 180) % 360) + 360) % 360
  return {
    type: 'scatterpolar',
    mode: 'lines+markers',
    name: 'Incident wave',
    showlegend: false,
    hoverinfo: 'name',
    theta: [from, from],
    r: [rim, rim - 0.14 * (rim - centre)],
    line: { color: style.text, width: 1.5 },
    marker: { color: style.text, symbol: 'arrow', angleref: 'previous', size: [0, 10], opacity: 1, line: { width: 0 } },
  }
}
