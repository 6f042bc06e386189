import type { BandsResult } from '@shared/analyses/bands/bands'
import { bandQuantities } from '@shared/analyses/bands/table'
import { csvOf, type Column } from './csv'

/** One row for each band. */
export function bandsCsv(result: BandsResult): string {
  const { bands } = result
  return csvOf([
    { heading: 'band (Hz)', values: bands.map(({ nominal }) => nominal) },
    { heading: 'centre (Hz)', values: bands.map(({ centre }) => centre) },
    ...bandQuantities(result).flatMap(({ name, unit, of }): Column[] => {
      const subject = name.toLowerCase() + (unit === 'dB' ? ' insertion loss' : '')
      return [
        { heading: `${subject} (${unit})`, values: bands.map((band) => of(band).value) },
        { heading: `${subject} error estimate (${unit})`, values: bands.map((band) => of(band).error) },
      ]
    }),
    { heading: 'tones', values: bands.map(({ tones }) => tones) },
    { heading: 'settled', values: bands.map(({ settled }) => Number(settled)) },
  ])
}

/** One row for each receiver, and one for their mean. Null without a spectrum. */
export function overallLossCsv({ overall, receivers }: BandsResult): string | null {
  if (!overall) return null
  const losses = [...overall.probes, ...(overall.mean ? [overall.mean] : [])]
  return csvOf([
    { heading: 'receiver', values: losses.map((_, i) => (i < receivers.length ? i + 1 : 'mean')) },
    { heading: 'x (m)', values: receivers.map(([x]) => x) },
    { heading: 'y (m)', values: receivers.map(([, y]) => y) },
    { heading: `${overall.spectrum} insertion loss (dB)`, values: losses.map(({ insertionLoss }) => insertionLoss) },
    { heading: 'error estimate (dB)', values: losses.map(({ errorEstimate }) => errorEstimate) },
  ])
}
