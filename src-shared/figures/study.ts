import type { Data } from 'plotly.js-dist'
import { isMeasured, type StudyAxis, type StudyResult } from '@shared/analyses/study/study'
import type { Figure, FigureStyle } from '@renderer/plotting/plotly-plot'
import { drawLines, type LineAxis } from './line-plot'

export const UNMEASURABLE_MARK = 'An open circle'

const axisOf = ({ label, logarithmic }: StudyAxis): LineAxis => ({
  title: label,
  ...(logarithmic && { type: 'log' }),
})

/** A line for each series. Failed rows are left out. */
export function drawStudy({ series, xAxis, yAxis }: StudyResult, style: FigureStyle): Figure {
  const plotted = series.map(({ rows }) => rows.filter(isMeasured).filter(({ error }) => error > 0))
  const lines = series.map(({ name }, i) => ({
    name,
    x: plotted[i].map(({ x }) => x),
    y: plotted[i].map(({ error }) => error),
  }))
  const { data, layout } = drawLines(lines, axisOf(xAxis), axisOf(yAxis), style)
  const marked = data.map((line, i): Data => {
    if (line.type !== 'scatter') return line
    const symbol = plotted[i].map(({ belowReference }) => (belowReference ? 'circle-open' : 'circle'))
    return { ...line, mode: 'lines+markers', showlegend: true, marker: { size: 6, symbol } }
  })
  return { data: marked, layout: { ...layout, legend: { x: 1.02, y: 1 } } }
}
