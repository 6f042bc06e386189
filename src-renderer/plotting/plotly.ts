import type PlotlyApi from 'plotly.js-dist'

export type Plotly = typeof PlotlyApi

/** Or a name with two dollar signs would be taken for TeX. */
export const AS_TYPED = { typesetMath: false }

/** Plotly is several megabytes, so nothing waits for it until there is something to plot. */
export async function loadPlotly(): Promise<Plotly> {
  return (await import('plotly.js-dist')).default
}
