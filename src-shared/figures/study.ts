import { isMeasured, type StudyAxis, type StudyResult } from '@shared/analyses/study/study'
import { referenceNote } from '@shared/io/export/study-table'
import type { Axis, LineChart, Series } from './chart'
import type { Figure } from './figure'
import { styledCurves } from './line-plot'
import { comparisonStroke } from './strokes'

export const UNMEASURABLE_MARK = 'An open circle'

const axisOf = ({ label, logarithmic }: StudyAxis): Axis => ({ title: label, log: logarithmic })

/** A line for each series. Failed rows are left out. */
function errorCurves(result: StudyResult): Series[] {
  const plotted = result.series.map(({ rows }) => rows.filter(isMeasured).filter(({ error }) => error > 0))
  const curves = plotted.map((rows, i) => ({
    name: result.series[i].name,
    x: rows.map(({ x }) => x),
    y: rows.map(({ error }) => error),
  }))
  return styledCurves(curves).map((curve, i): Series => {
    const open = plotted[i].map(({ belowReference }) => belowReference)
    return {
      ...curve,
      unlisted: false,
      marker: { symbol: 'circle', colour: curve.stroke?.colour ?? 'text', size: 6, open },
    }
  })
}

/** A theory that is exact at some angle would stretch a logarithmic axis without end. */
const REFLECTIONS: [number, number] = [1e-6, 1]
const FAMILIES = 7

/** The theory as a line and the measurements as markers, in one colour for each family. The second order is dashed. */
function reflectionCurves({ series }: StudyResult): Series[] {
  return series.flatMap(({ name, rows: all }, i): Series[] => {
    const rows = all.filter(isMeasured)
    const x = rows.map((row) => row.x)
    const isDashed = name.endsWith('order 2')
    const colour = name.includes('order') ? comparisonStroke(i % FAMILIES).colour : 'text'
    const shown = (value = 0): number => Math.max(REFLECTIONS[0] / 10, value)
    return [
      {
        name,
        x,
        y: rows.map(({ theory }) => shown(theory)),
        stroke: { colour, width: 1.5, dashes: isDashed ? [5, 3] : [], opacity: 1 },
      },
      {
        name: `${name}, measured`,
        x,
        y: rows.map(({ error }) => shown(error)),
        marker: { symbol: 'circle', colour, size: 5, open: isDashed },
        unlisted: true,
      },
    ]
  })
}

export function studyFigure(result: StudyResult): Figure<LineChart> {
  const isStraight = result.kind === 'straight'
  const series = isStraight ? reflectionCurves(result) : errorCurves(result)
  const y = { ...axisOf(result.yAxis), ...(isStraight && { range: REFLECTIONS }) }
  return {
    id: `study-${result.kind}`,
    label: result.title,
    caption: [result.conditions, referenceNote(result, UNMEASURABLE_MARK), ...result.warnings].join(' '),
    plot: { kind: 'line', x: axisOf(result.xAxis), y, series },
  }
}
