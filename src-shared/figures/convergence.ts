import type { Scene } from '@shared/document/schema'
import { couplingSummary, type Coupled } from '@shared/io/export/residuals'
import type { GridPreview } from '@shared/solver-api'
import { GENERATOR_NAMES } from '@shared/text/method-names'
import { obstacleName } from '@shared/text/scene-names'
import { caption } from './captions'
import { extremesOf, type LineChart } from './chart'
import type { Figure } from './figure'
import { MOST_CURVES, styledCurves } from './line-plot'

/** On a logarithmic axis, where a steady rate is a straight line. */
function historiesChart(histories: { name: string; values: number[] }[], title: string): LineChart {
  const curves = histories.map(({ name, values }) => ({ name, x: values.map((_, i) => i + 1), y: values }))
  const longest = Math.max(1, ...histories.map(({ values }) => values.length))
  const logarithms = histories.flatMap(({ values }) => values.map(Math.log10).filter(Number.isFinite))
  const [least, most] = extremesOf(logarithms)
  const foot = logarithms.length > 0 ? Math.floor(least - 0.05) : -16
  const top = logarithms.length > 0 ? Math.ceil(most + 0.05) : 0
  return {
    kind: 'line',
    x: { title: 'Iteration', range: [0, 1.04 * longest], step: longest < 8 ? 1 : undefined },
    y: { title, log: true, range: [10 ** foot, 10 ** top], step: Math.ceil((top - foot) / 5) },
    series: styledCurves(curves),
  }
}

export function residualsFigure(coupled: Coupled): Figure<LineChart> {
  const history = { name: 'Residual', values: coupled.result.residualHistory ?? [] }
  return {
    id: 'residuals',
    label: 'Residuals',
    caption: couplingSummary(coupled)?.text ?? '',
    plot: historiesChart([history], 'Relative residual'),
  }
}

/** Of the grids that took longest. Null for patches, whose generator keeps no history. */
export function gridConvergenceFigure(previews: GridPreview[], { obstacles, solver }: Scene): Figure<LineChart> | null {
  const histories = previews
    .map(({ history }, i) => ({ name: obstacleName(obstacles[i], i), values: history }))
    .filter(({ values }) => values.length > 0)
    .sort((a, b) => b.values.length - a.values.length)
    .slice(0, MOST_CURVES)
  if (histories.length === 0) return null
  const { grid = 'winslow' } = solver ?? {}
  return {
    id: 'grid-convergence',
    label: 'Grid convergence',
    caption: caption(
      `Convergence of the ${GENERATOR_NAMES[grid].label} grid`,
      ...(previews.some(({ foldedCells }) => foldedCells.length > 0) ? ['folded'] : []),
    ),
    plot: historiesChart(histories, 'Correction / body radius'),
  }
}
