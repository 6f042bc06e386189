import type { Layout, LayoutAxis } from 'plotly.js-dist'
import type { FarFieldView, ValueAxis } from '@shared/figures/far-field/view'
import type { FigureStyle } from './plotly-plot'

/** Where the plots lie: margins in pixels, and spans as shares of the height between them, from the bottom. */
export interface PlotFrame {
  margin: { l: number; r: number; t: number; b: number }
  valueSpan: [number, number]
  phaseSpan: [number, number]
}

export const PHASE_RANGE: [number, number] = [-190, 190]
/** Between two spokes, and steep enough that the level labels stack without touching. */
const LABEL_ANGLE = 105

export function frameOf({ form, phase }: FarFieldView, { fontSize: em }: FigureStyle): PlotFrame {
  const margin =
    form === 'polar' && !phase
      ? { l: 3 * em, r: 3 * em, t: 2.1 * em, b: 2.1 * em }
      : { l: 5 * em, r: 2 * em, t: (form === 'polar' ? 2.1 : 0.8) * em, b: 3.6 * em }
  const foot = form === 'polar' ? 0.31 : 0.36
  return { margin, valueSpan: [phase ? foot : 0, 1], phaseSpan: [0, form === 'polar' ? 0.22 : 0.3] }
}

const ruledIn = ({ rule }: FigureStyle): { gridcolor: string; linecolor: string; ticks: '' } => ({
  gridcolor: rule,
  linecolor: rule,
  ticks: '',
})

export function boxedAxis(title: string, style: FigureStyle): Partial<LayoutAxis> {
  return {
    ...ruledIn(style),
    title: { text: title, font: { size: style.fontSize }, standoff: 0.5 * style.fontSize },
    showline: true,
    mirror: true,
    zeroline: false,
    ticklabelstandoff: 3,
  }
}

export function axesOf(view: FarFieldView, axis: Omit<ValueAxis, 'valuesOf'>, style: FigureStyle): Partial<Layout> {
  const { margin, valueSpan, phaseSpan } = frameOf(view, style)
  const ruled = ruledIn(style)
  // A copy, since Plotly writes a zoom into the range that it is given.
  const range: [number, number] = [...axis.range]
  const scale = { range, tick0: 0, dtick: axis.step, exponentformat: 'power' as const }
  const layout: Partial<Layout> = { margin }
  if (view.form === 'cartesian' || view.phase) {
    const anchor = view.phase ? 'y2' : 'y'
    layout.xaxis = { ...boxedAxis('Angle (°)', style), range: [0, 360], tickmode: 'array', anchor }
    layout.xaxis.tickvals = [0, 45, 90, 135, 180, 225, 270, 315, 360]
  }
  if (view.phase) {
    const ticks = { tick0: 0, dtick: 180 }
    layout.yaxis2 = {
      ...boxedAxis('Phase (°)', style),
      ...ticks,
      range: [...PHASE_RANGE],
      domain: phaseSpan,
      fixedrange: true,
    }
  }
  if (view.form === 'cartesian') {
    return { ...layout, yaxis: { ...boxedAxis(`${axis.quantity} (${axis.unit})`, style), ...scale, domain: valueSpan } }
  }
  return {
    ...layout,
    polar: {
      domain: { x: [0, 1], y: valueSpan },
      bgcolor: style.paper,
      angularaxis: { ...ruled, dtick: 30, direction: 'counterclockwise' },
      radialaxis: {
        ...ruled,
        ...scale,
        ticksuffix: ` ${axis.unit.split(' ')[0]}`,
        showticksuffix: 'last',
        tickfont: { size: style.fontSize - 1, shadow: haloOf(style.paper) },
        angle: LABEL_ANGLE,
        tickangle: LABEL_ANGLE,
        showline: false,
      },
    },
  }
}

/** Keeps the curve off a label: a minus sign that it crosses would read as a plus. */
function haloOf(colour: string): string {
  const offsets = [-2, 0, 2]
  return offsets.flatMap((x) => offsets.map((y) => `${x}px ${y}px 1px ${colour}`)).join(', ')
}
