import type { Data } from 'plotly.js-dist'
import { missedTolerance, type SweepPoint } from '@shared/analyses/sweep/sweep'
import { hasFailed } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import { plainText, type FigureStyle } from '@renderer/plotting/plotly-plot'

/** Where points are drawn. */
export type Placing = (
  points: SweepPoint[],
) =>
  | { type: 'scatter'; x: number[]; y: (number | null)[]; cliponaxis: boolean }
  | { type: 'scatterpolar'; theta: number[]; r: (number | null)[] }

/** Their shapes tell them apart in greyscale. */
const FLAWS = [
  { uid: 'missed', name: 'Missed the tolerance', has: missedTolerance, symbol: 'triangle-up', color: '#e8890c' },
  { uid: 'failed', name: 'Failed', has: hasFailed, symbol: 'x', color: '#e03e3e' },
] as const

/** What pointing at each point shows, and its index for a click. */
export function pointing(
  view: SweepView,
  points: SweepPoint[],
  ...more: string[]
): { customdata: number[]; hovertext: string[]; hoverinfo: 'text' } {
  return {
    customdata: points.map(({ index }) => index),
    hovertext: points.map((point) => [...view.describe(point), ...more].map(plainText).join('<br>')),
    hoverinfo: 'text',
  }
}

/** Marks the flawed points, and rings the one that is in the scene. */
export function sweepMarks(view: SweepView, place: Placing, style: FigureStyle, present?: number): Data[] {
  const marks = FLAWS.flatMap(({ uid, name, has, symbol, color }): Data[] => {
    const points = view.run.points.filter(has)
    const marker = { symbol, color, size: 9, line: { color: style.paper, width: 0.75 } }
    return points.length > 0
      ? [{ ...place(points), ...pointing(view, points, name), uid, name, mode: 'markers', marker }]
      : []
  })
  const ringed = view.run.points.filter(({ index }) => index === present)
  if (ringed.length === 0) return marks
  const marker = { symbol: 'circle-open', size: 12, color: style.series[1], line: { width: 2 } } as const
  return [...marks, { ...place(ringed), uid: 'present', mode: 'markers', marker, hoverinfo: 'skip', showlegend: false }]
}
