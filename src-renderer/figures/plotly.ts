import type PlotlyApi from 'plotly.js-dist'

export type Plotly = typeof PlotlyApi

/** Plotly is several megabytes, so nothing waits for it until there is something to plot. */
export async function loadPlotly(): Promise<Plotly> {
  return (await import('plotly.js-dist')).default
}
