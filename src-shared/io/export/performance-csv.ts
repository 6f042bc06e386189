import type { Pair } from '@shared/document/schema'
import type { Order, WaveLoad } from '@shared/results/quantities'
import {
  loadReadouts,
  orderReadouts,
  peakForce,
  readoutsIn,
  type Performance,
  type Readout,
} from '@shared/results/readouts'
import { csvOf, type Column } from './csv'

const ASCII_UNITS: Record<Readout['unit'], string> = { '': '1', dB: 'dB', '°': 'deg', ρc: 'rho c', m: 'm', kN: 'kN' }

export const readoutHeading = ({ label, unit }: Readout): string =>
  `${label.charAt(0).toLowerCase()}${label.slice(1).replace('−', '-')} (${ASCII_UNITS[unit]})`

export const readoutColumns = (readouts: Readout[], rows: readonly (Performance | null)[]): Column[] =>
  readouts.map((readout) => ({ heading: readoutHeading(readout), values: rows.map((row) => row && readout.of(row)) }))

const complexColumns = (name: string, unit: string, values: (Pair | undefined)[]): Column[] =>
  ['Re', 'Im'].map((part, i) => ({ heading: `${part} ${name} (${unit})`, values: values.map((value) => value?.[i]) }))

/** All that the rows have of a transfer, of radiation and of loads. A null is a row without a result. */
export function performanceColumns(rows: readonly (Performance | null)[]): Column[] {
  const known = rows.filter((row) => row !== null)
  const amplitudes = (['reflection', 'transmission'] as const).flatMap((name) =>
    complexColumns(
      name,
      '1',
      rows.map((row) => row?.transfer?.[name]),
    ),
  )
  const loads = known.at(0)?.loads?.flatMap((_, i) => loadReadouts(i, `obstacles[${i}]`)) ?? []
  return [
    ...readoutColumns(readoutsIn(known), rows),
    ...(known.some(({ transfer }) => transfer) ? amplitudes : []),
    ...readoutColumns([...orderReadouts(known), ...loads], rows),
  ]
}

/** One row, for a result with a transfer or with radiation. */
export const performanceCsv = (result: Performance): string =>
  csvOf([...performanceColumns([result]), { heading: 'error estimate (1)', values: [result.errorEstimate] }])

/** One row for each mode or order that leaves. */
export function ordersCsv(orders: Order[]): string {
  return csvOf([
    { heading: 'side', values: orders.map(({ side }) => side) },
    { heading: 'order', values: orders.map(({ order }) => order) },
    { heading: 'direction (deg)', values: orders.map(({ direction }) => direction) },
    ...complexColumns(
      'amplitude',
      '1',
      orders.map(({ amplitude }) => amplitude),
    ),
    { heading: 'share of the arriving power (1)', values: orders.map(({ share }) => share) },
  ])
}

/** One row for each obstacle, for a wave of amplitude 1 m. */
export function loadsCsv(loads: WaveLoad[], names: string[]): string {
  return csvOf([
    { heading: 'obstacle', values: names },
    { heading: 'run-up (m)', values: loads.map(({ runUp }) => runUp) },
    ...['x', 'y'].map((axis, i) => ({ heading: `run-up at ${axis} (m)`, values: loads.map(({ place }) => place[i]) })),
    { heading: 'peak force (N)', values: loads.map(peakForce) },
    ...['x', 'y'].flatMap((axis, i) =>
      complexColumns(
        `force along ${axis}`,
        'N',
        loads.map(({ force }) => force[i]),
      ),
    ),
  ])
}
