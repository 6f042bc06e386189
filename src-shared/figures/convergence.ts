import type { Coupled } from '@shared/io/export/residuals'
import type { Scene } from '@shared/document/schema'
import type { GridPreview } from '@shared/solver-api'
import { obstacleName } from '@shared/text/scene-names'
import { extremesOf, type Figure, type FigureStyle } from '@renderer/plotting/plotly-plot'
import { drawLines } from './line-plot'

/** As many as there are styles of line. */
const MOST_HISTORIES = 9

/** On a logarithmic axis, where a steady rate is a straight line. */
function drawHistories(histories: { name: string; values: number[] }[], title: string, style: FigureStyle): Figure {
  const lines = histories.map(({ name, values }) => ({ name, x: values.map((_, i) => i + 1), y: values }))
  const longest = Math.max(...histories.map(({ values }) => values.length))
  const logarithms = histories.flatMap(({ values }) => values.map(Math.log10).filter(Number.isFinite))
  const [least, most] = extremesOf(logarithms)
  const [foot, top] = logarithms.length > 0 ? [Math.floor(least - 0.05), Math.ceil(most + 0.05)] : [-16, 0]
  return drawLines(
    lines,
    { title: 'Iteration', rangemode: 'tozero', ...(longest < 8 && { dtick: 1 }) },
    { title, type: 'log', range: [foot, top], dtick: Math.ceil((top - foot) / 5) },
    style,
  )
}

export function drawResiduals({ result }: Coupled, style: FigureStyle): Figure {
  return drawHistories([{ name: 'Residual', values: result.residualHistory ?? [] }], 'Relative residual', style)
}

/** Of the grids that took longest. Null for patches, whose generator keeps no history. */
export function drawGridConvergence(previews: GridPreview[], { obstacles }: Scene, style: FigureStyle): Figure | null {
  const histories = previews
    .map(({ history }, i) => ({ name: obstacleName(obstacles[i], i), values: history }))
    .filter(({ values }) => values.length > 0)
    .sort((a, b) => b.values.length - a.values.length)
    .slice(0, MOST_HISTORIES)
  return histories.length > 0 ? drawHistories(histories, 'Correction / body radius', style) : null
}
