import type { BandsResult } from '@shared/analyses/bands/bands'
import { bandQuantities, isInsertionLoss } from '@shared/analyses/bands/table'
import { csvOf, type Column } from './csv'

/** One result, or those of a scene and its variants. */
type Runs = { label?: string; result: BandsResult }[]

/** The rows of one run after another. With several, a first column says whose each row is. */
function stackedCsv(runs: Runs, columnsOf: (result: BandsResult) => Column[]): string {
  const tables = runs.map(({ label, result }) => {
    const columns = columnsOf(result)
    return runs.length > 1 ? [{ heading: 'variant', values: columns[0].values.map(() => label) }, ...columns] : columns
  })
  return csvOf(tables[0].map(({ heading }, i) => ({ heading, values: tables.flatMap((columns) => columns[i].values) })))
}

/** One row for each band. */
export function bandsCsv(runs: Runs): string {
  const quantities = bandQuantities(runs[0].result)
  return stackedCsv(runs, ({ bands }) => [
    { heading: 'band (Hz)', values: bands.map(({ nominal }) => nominal) },
    { heading: 'centre (Hz)', values: bands.map(({ centre }) => centre) },
    ...quantities.flatMap((quantity): Column[] => {
      const { name, unit, of } = quantity
      const subject = name.toLowerCase() + (isInsertionLoss(quantity) ? ' insertion loss' : '')
      return [
        { heading: `${subject} (${unit})`, values: bands.map((band) => of(band).value) },
        { heading: `${subject} error estimate (${unit})`, values: bands.map((band) => of(band).error) },
      ]
    }),
    { heading: 'tones', values: bands.map(({ tones }) => tones) },
    { heading: 'settled', values: bands.map(({ settled }) => Number(settled)) },
  ])
}

/** One row for each receiver, and one for their mean; without receivers, the transmission loss. Null without a spectrum. */
export function overallLossCsv(runs: Runs): string | null {
  const spectrum = runs[0].result.overall?.spectrum
  if (!spectrum) return null
  if (runs[0].result.receivers.length === 0) {
    return stackedCsv(runs, ({ overall }) => [
      { heading: `${spectrum} transmission loss (dB)`, values: [overall?.transmissionLoss] },
      { heading: 'error estimate (dB)', values: [overall?.transmissionLossError] },
    ])
  }
  return stackedCsv(runs, ({ overall, receivers }) => {
    const losses = overall ? [...overall.probes, ...(overall.mean ? [overall.mean] : [])] : []
    return [
      { heading: 'receiver', values: losses.map((_, i) => (i < receivers.length ? i + 1 : 'mean')) },
      { heading: 'x (m)', values: losses.map((_, i) => receivers[i]?.[0]) },
      { heading: 'y (m)', values: losses.map((_, i) => receivers[i]?.[1]) },
      { heading: `${spectrum} insertion loss (dB)`, values: losses.map(({ insertionLoss }) => insertionLoss) },
      { heading: 'error estimate (dB)', values: losses.map(({ errorEstimate }) => errorEstimate) },
    ]
  })
}
