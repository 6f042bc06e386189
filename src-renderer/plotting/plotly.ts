import type PlotlyApi from 'plotly.js-dist'

export type Plotly = typeof PlotlyApi

/** Disables TeX, so that $ is shown as typed. */
export const AS_TYPED = { typesetMath: false }

/** Plotly is several megabytes, so nothing waits for it until there is something to plot. */
export async function loadPlotly(): Promise<Plotly> {
  return (await import('plotly.js-dist')).default
}

/** Plotly reads labels as a subset of HTML; users' text must come out as typed. */
export function plainText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}
