import { csvOf, type Column } from '@shared/io/export/csv'
import { formatNumber, formatScientific } from '@shared/units/format'
import type { Resonance, ResonancesResult } from './resonances'

/** No more digits than the estimate has earned. */
const digitsFor = (error: number, most: number): number =>
  Math.min(most, Math.max(2, Math.floor(-Math.log10(error)) + 1))

export function qText({ q, qErrorEstimate }: Resonance): string {
  return qErrorEstimate === null ? `> ${formatNumber(q, 2)}` : formatNumber(q, digitsFor(qErrorEstimate, 4))
}

export function resonancesTable({ resonances }: Pick<ResonancesResult, 'resonances'>): {
  headings: string[]
  rows: string[][]
} {
  const has = (field: keyof Resonance): boolean => resonances.some((resonance) => resonance[field] !== undefined)
  const precise = (value: number | undefined, { errorEstimate }: Resonance): string =>
    formatNumber(value ?? NaN, digitsFor(errorEstimate, 8))
  const columns: [heading: string, cell: (resonance: Resonance, index: number) => string, isShown?: boolean][] = [
    ['No.', (_, i) => String(i + 1)],
    ['Frequency (Hz)', (one) => precise(one.frequency, one), has('frequency')],
    ['Wavenumber (1/m)', (one) => precise(one.wavenumber, one)],
    ['Q', qText],
    ['Order round the axis', ({ azimuth }) => String(azimuth), has('azimuth')],
    ['Error estimate', ({ errorEstimate }) => formatScientific(errorEstimate)],
  ]
  const shown = columns.filter(([, , isShown = true]) => isShown)
  return {
    headings: shown.map(([heading]) => heading),
    rows: resonances.map((one, i) => shown.map(([, cell]) => cell(one, i))),
  }
}

export function resonancesNote({ resonances: { length }, leastQ }: ResonancesResult): string {
  const found = length === 0 ? 'No resonance' : length === 1 ? 'One resonance' : `${length} resonances`
  const estimates = length > 0 ? ' Each estimate is relative, from two grids of different degree.' : ''
  return `${found} ${length > 1 ? 'were' : 'was'} found. The search covers every Q above ${formatNumber(leastQ)}.${estimates}`
}

const columnsOf = (all: Resonance[]): Column[] => [
  { heading: 'frequency (Hz)', values: all.map(({ frequency }) => frequency) },
  { heading: 'wavenumber (1/m)', values: all.map(({ wavenumber }) => wavenumber) },
  { heading: 'Q (1)', values: all.map(({ q }) => q) },
  { heading: 'error estimate (1)', values: all.map(({ errorEstimate }) => errorEstimate) },
  { heading: 'Q error estimate (1)', values: all.map(({ qErrorEstimate }) => qErrorEstimate) },
  { heading: 'order round the axis', values: all.map(({ azimuth }) => azimuth) },
]

export function resonanceFiles({ resonances, bandDiagram }: ResonancesResult): Record<string, string> {
  const phases = bandDiagram?.flatMap(({ phase, resonances }) => resonances.map(() => phase))
  return {
    'resonances.csv': csvOf(columnsOf(resonances)),
    ...(bandDiagram && {
      'band-diagram.csv': csvOf([
        { heading: 'phase per cell (deg)', values: phases ?? [] },
        ...columnsOf(bandDiagram.flatMap(({ resonances }) => resonances)),
      ]),
    }),
  }
}
