import type PlotlyApi from 'plotly.js-dist'
import type { Figure } from './figure'

export type Plotly = typeof PlotlyApi
export type ImageFormat = 'svg' | 'png'

/** Plotly is several megabytes, so nothing waits for it until there is something to plot. */
export async function loadPlotly(): Promise<Plotly> {
  return (await import('plotly.js-dist')).default
}

const EXPORT_SIZE = { width: 680, height: 740 }
/** 300 dots to the inch, for a figure 173 mm wide. */
const PNG_SCALE = 3

/** The content of an image file. */
export async function renderFigure(figure: Figure, format: ImageFormat): Promise<string | Uint8Array> {
  const plotly = await loadPlotly()
  const url = await plotly.toImage(figure, { format, ...EXPORT_SIZE, scale: format === 'png' ? PNG_SCALE : 1 })
  const payload = url.slice(url.indexOf(',') + 1)
  return format === 'svg' ? decodeURIComponent(payload) : Uint8Array.from(atob(payload), (byte) => byte.charCodeAt(0))
}
