import type { Resonance } from '@shared/analyses/resonances/resonances'
import { qText } from '@shared/analyses/resonances/table'
import { isSpectral, spectralValueAt } from '@shared/analyses/sweep/parameters'
import { hasFailed } from '@shared/analyses/sweep/run'
import { missedTolerance, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SweepView } from '@shared/analyses/sweep/view'
import { withWavenumber } from '@shared/document/quantities'
import { extremesOf, type Series } from '@shared/figures/chart'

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

/** Those that lie within a spectrum, at one height. */
export function resonanceMarks({ run, scales: [scale] }: SweepView, resonances: Resonance[], height: number): Series[] {
  const [{ parameter, values }] = run.sweep.axes
  if (!isSpectral(parameter)) return []
  const [least, most] = extremesOf(values)
  const marked = resonances
    .map((resonance) => ({
      resonance,
      value: spectralValueAt(parameter, withWavenumber(run.scene.wave, resonance.wavenumber)),
    }))
    .filter(({ value }) => value >= least && value <= most)
  if (marked.length === 0) return []
  return [
    {
      id: 'resonances',
      name: 'Resonances',
      x: marked.map(({ value }) => value / scale.size),
      y: marked.map(() => height),
      marker: { symbol: 'triangle', colour: 'secondary', size: 8, open: true },
      readout: (i) => [`Resonance at ${scale.text(marked[i].value)}`, `Q ${qText(marked[i].resonance)}`],
    },
  ]
}
