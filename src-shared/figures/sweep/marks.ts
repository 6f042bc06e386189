import { hasFailed } from '@shared/analyses/sweep/run'
import { missedTolerance, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SweepView } from '@shared/analyses/sweep/view'
import type { Series } from '@shared/figures/chart'

/** Where points are drawn. */
export type Placing = (points: SweepPoint[]) => Pick<Series, 'x' | 'y'>

/** Their shapes tell them apart in greyscale. */
const FLAWS = [
  { id: 'missed', name: 'Missed the tolerance', has: missedTolerance, symbol: 'triangle', colour: '#e8890c' },
  { id: 'failed', name: 'Failed', has: hasFailed, symbol: 'cross', colour: '#e03e3e' },
] as const

/** What pointing at each point shows, and its index for a click. */
export function pointing(view: SweepView, points: SweepPoint[], ...more: string[]): Pick<Series, 'keys' | 'readout'> {
  return { keys: points.map(({ index }) => index), readout: (i) => [...view.describe(points[i]), ...more] }
}

/** Rings the point that is in the scene, and marks the flawed ones. */
export function sweepMarks(view: SweepView, place: Placing, present?: number): Series[] {
  const marks = FLAWS.flatMap(({ id, name, has, symbol, colour }): Series[] => {
    const points = view.run.points.filter(has)
    if (points.length === 0) return []
    return [{ id, name, ...place(points), ...pointing(view, points, name), marker: { symbol, colour, size: 9 } }]
  })
  const ringed = view.run.points.filter(({ index }) => index === present)
  if (ringed.length === 0) return marks
  const marker = { symbol: 'circle', size: 12, colour: 'secondary', open: true } as const
  return [{ id: 'present', name: '', ...place(ringed), marker, unlisted: true, inert: true }, ...marks]
}
