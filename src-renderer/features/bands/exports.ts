import { bandsCsv, overallLossCsv } from '@shared/io/export/bands-csv'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import type { FileGroup, ListedFile } from '@renderer/features/export/files'
import { useBandsStore } from './bands-store'

export const BANDS_FIGURES: Record<string, FigureKind> = {
  bands: {
    label: 'Bands',
    choices: [],
    occasional: true,
    note: 'As the bands panel shows it, with the same quantity, variants and measured curves.',
    exportBlockedReason: () => useBandsStore().exportBlockedReason,
    figure() {
      const { figure } = useBandsStore()
      if (!figure) throw new Error('There are no bands yet.')
      return figure
    },
  },
}

/** The files that the command writes. With variants, a first column says whose each row is. */
export function bandsFiles(): FileGroup | null {
  const { runs, exportBlockedReason } = useBandsStore()
  if (runs.length === 0) return null
  const files: ListedFile[] = [
    {
      name: 'bands.csv',
      format: 'CSV',
      label: 'Bands',
      contents: 'Each band’s values, with their error estimates',
      write: () => bandsCsv(runs),
    },
    {
      name: 'bands-overall.csv',
      format: 'CSV',
      label: 'Overall loss',
      contents: 'At each receiver, for the spectrum',
      absence: runs[0].result.overall ? null : 'No spectrum was chosen.',
      write: () => overallLossCsv(runs) ?? '',
    },
  ]
  return { title: 'Bands', about: 'Of the band analysis on show.', blockedReason: exportBlockedReason, files }
}
