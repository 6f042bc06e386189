import type { Data, Layout } from 'plotly.js-dist'

/** What Plotly draws. Figures are pure functions from results and a style to one of these. */
export interface Figure {
  data: Data[]
  layout: Partial<Layout>
}

export interface FigureStyle {
  font: string
  fontSize: number
  paper: string
  text: string
  rule: string
  /** For the traces, in order. */
  series: string[]
}

/** For exports: on white whatever the theme, in the font that they embed or one of the same widths. */
export const PRINT_STYLE: FigureStyle = {
  font: 'Arimo, Arial, Helvetica, Liberation Sans, sans-serif',
  fontSize: 14,
  paper: '#ffffff',
  text: '#1a1a1a',
  rule: '#d0d0d0',
  series: ['#1558b0', '#f0a030'],
}

/** Plotly reads labels as a subset of HTML; users' text must come out as typed. */
export function plainText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

/** The inverse of `plainText`. */
export function textOf(label: string): string {
  return label.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')
}

/** A null is a gap in a curve or a map. The level of a zero is −∞, and an error may be beyond estimating. */
export const finiteOrNull = (value: number | null): number | null => (Number.isFinite(value) ? value : null)

/** The least and the greatest, of more values than can be spread into a call. NaN is passed over. */
export function extremesOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => (b < a ? b : a), Infinity), values.reduce((a, b) => (b > a ? b : a), -Infinity)]
}

/** Equal for figures to which the same zoom and the same hidden curves apply: Plotly's `uirevision`. */
export function viewKey({ data, layout: { xaxis, yaxis, yaxis2, polar } }: Figure): string {
  const axes = [xaxis, yaxis, yaxis2, polar?.radialaxis].map((axis) => [axis?.title?.text, axis?.range])
  return JSON.stringify([axes, data.flatMap((trace) => trace.name ?? [])])
}

export function baseLayout({ font, fontSize, paper, text }: FigureStyle): Partial<Layout> {
  return { font: { family: font, size: fontSize, color: text }, paper_bgcolor: paper, plot_bgcolor: paper }
}
