import type { Labelled } from '@shared/analyses/presentation'
import type { Resonance, ResonancesResult } from '@shared/analyses/resonances/resonances'
import { qText } from '@shared/analyses/resonances/table'
import { frequencyOf, withWavenumber } from '@shared/document/quantities'
import { displayFrequencyUnit } from '@shared/units/display'
import { formatNumber, formatScientific } from '@shared/units/format'
import { caption } from './captions'
import { extremesOf, type Axis, type LineChart, type Series } from './chart'
import type { Figure } from './figure'
import { nthStroke } from './strokes'

type Runs = Labelled<ResonancesResult>[]

/** Frequency where the scene has one, and otherwise wavenumber, over the range that was searched. */
function pitchOf([{ scene, result }]: Runs): {
  axis: Axis
  of(wavenumber: number): number
  describe(one: Resonance): string[]
} {
  const hertzAt = (k: number): number | undefined => frequencyOf(withWavenumber(scene.wave, k))
  const top = hertzAt(result.wavenumbers[1])
  const { name, hertz } = top === undefined ? { name: '1/m', hertz: 1 } : displayFrequencyUnit(top)
  const of = (k: number): number => (k > 0 ? (hertzAt(k) ?? k) / hertz : 0)
  return {
    axis: {
      title: `${top === undefined ? 'Wavenumber' : 'Frequency'} (${name})`,
      range: [of(result.wavenumbers[0]), of(result.wavenumbers[1])],
    },
    of,
    describe: (one) => [`${formatNumber(of(one.wavenumber), 6)} ${name}`, `Q ${qText(one)}`],
  }
}

function accuracyOf(runs: Runs, all: Resonance[]): string[] {
  const [, worst] = extremesOf(all.map(({ errorEstimate }) => errorEstimate))
  return [
    `Complete for Q above ${formatNumber(runs[0].result.leastQ)}`,
    ...(all.length > 0 ? [`worst estimated error ${formatScientific(worst)}`] : []),
  ]
}

/** Q against frequency. `chosen` is the index of one of the first run's resonances, to be ringed. */
export function resonancesFigure(runs: Runs, chosen?: number): Figure<LineChart> {
  const { axis, of, describe } = pitchOf(runs)
  const all = runs.flatMap(({ result }) => result.resonances)
  const placed = (own: Resonance[]): Pick<Series, 'x' | 'y'> => ({
    x: own.map(({ wavenumber }) => of(wavenumber)),
    y: own.map(({ q }) => q),
  })
  const series = runs.map(({ label, stroke, result: { resonances } }, i): Series => {
    const open = resonances.map(({ qErrorEstimate }) => qErrorEstimate === null)
    return {
      name: label,
      ...placed(resonances),
      marker: { symbol: i % 2 === 0 ? 'circle' : 'square', colour: (stroke ?? nthStroke(i)).colour, size: 7, open },
      unlisted: runs.length === 1,
      readout: (point) => describe(resonances[point]),
      ...(i === 0 && { keys: [...resonances.keys()] }),
    }
  })
  const ringed = runs[0].result.resonances.filter((_, i) => i === chosen)
  const marker = { symbol: 'circle', size: 14, colour: 'secondary', open: true } as const
  const { leastQ } = runs[0].result
  const [, highest] = extremesOf([10 * leastQ, ...all.map(({ q }) => q)])
  return {
    id: 'resonances',
    label: 'Resonances',
    caption: caption(
      ...accuracyOf(runs, all),
      ...(all.some(({ qErrorEstimate }) => qErrorEstimate === null) ? ['an open mark is a lower bound on Q'] : []),
    ),
    plot: {
      kind: 'line',
      x: axis,
      y: { title: 'Q', log: true, range: [leastQ / 1.5, 2 * highest] },
      series: [
        ...(ringed.length > 0 ? [{ name: '', ...placed(ringed), marker, unlisted: true, inert: true }] : []),
        ...series,
      ],
    },
  }
}

/** Frequency against the phase from cell to cell. Below the sound line no wave can leave the row. */
export function bandDiagramFigure(runs: Runs): Figure<LineChart> | null {
  const [{ scene, result }] = runs
  if (!result.bandDiagram || scene.surroundings?.type !== 'periodic') return null
  const { period } = scene.surroundings
  const { axis, of, describe } = pitchOf(runs)
  const modesOf = ({ bandDiagram = [] }: ResonancesResult): (Resonance & { phase: number })[] =>
    bandDiagram.flatMap(({ phase, resonances }) => resonances.map((one) => ({ ...one, phase })))
  const series = runs.map(({ label, stroke, result }, i): Series => {
    const modes = modesOf(result)
    const open = modes.map(({ qErrorEstimate }) => qErrorEstimate !== null)
    return {
      name: runs.length > 1 ? label : 'Modes',
      x: modes.map(({ phase }) => phase),
      y: modes.map(({ wavenumber }) => of(wavenumber)),
      marker: { symbol: i % 2 === 0 ? 'circle' : 'square', colour: (stroke ?? nthStroke(i)).colour, size: 6, open },
      readout: (point) => describe(modes[point]),
    }
  })
  const phases = Array.from({ length: 181 }, (_, phase) => phase)
  const [from, to] = result.wavenumbers
  const soundLine = phases
    .map((phase) => (phase * Math.PI) / 180 / period)
    .map((k) => (k >= from && k <= to ? of(k) : null))
  const stroke = { colour: 'secondary', width: 1, dashes: [6, 4], opacity: 1 }
  return {
    id: 'band-diagram',
    label: 'Band diagram',
    caption: caption(
      'Filled marks are bound to the row, and open ones leak',
      ...accuracyOf(
        runs,
        runs.flatMap((run) => modesOf(run.result)),
      ),
    ),
    plot: {
      kind: 'line',
      x: { title: 'Phase from cell to cell (°)', range: [-3, 183], step: 30 },
      y: axis,
      series: [...series, { name: 'Sound line', x: phases, y: soundLine, stroke, inert: true }],
    },
  }
}
