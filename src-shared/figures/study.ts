import { isMeasured, type StudyAxis, type StudyResult } from '@shared/analyses/study/study'
import { referenceNote } from '@shared/io/export/study-table'
import type { Axis, LineChart, Series } from './chart'
import type { Figure } from './figure'
import { styledCurves } from './line-plot'

export const UNMEASURABLE_MARK = 'An open circle'

const axisOf = ({ label, logarithmic }: StudyAxis): Axis => ({ title: label, log: logarithmic })

/** A line for each series. Failed rows are left out. */
export function studyFigure(result: StudyResult): Figure<LineChart> {
  const plotted = result.series.map(({ rows }) => rows.filter(isMeasured).filter(({ error }) => error > 0))
  const curves = plotted.map((rows, i) => ({
    name: result.series[i].name,
    x: rows.map(({ x }) => x),
    y: rows.map(({ error }) => error),
  }))
  const series = styledCurves(curves).map((curve, i): Series => {
    const open = plotted[i].map(({ belowReference }) => belowReference)
    return {
      ...curve,
      unlisted: false,
      marker: { symbol: 'circle', colour: curve.stroke?.colour ?? 'text', size: 6, open },
    }
  })
  return {
    id: `study-${result.kind}`,
    label: result.title,
    caption: [result.conditions, referenceNote(result, UNMEASURABLE_MARK), ...result.warnings].join(' '),
    plot: { kind: 'line', x: axisOf(result.xAxis), y: axisOf(result.yAxis), series },
  }
}
