import { resonanceFiles } from '@shared/analyses/resonances/table'
import type { Figure } from '@shared/figures/figure'
import { resonancesFigure } from '@shared/figures/resonances'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import type { FileGroup, ListedFile } from '@renderer/features/export/files'
import { useResonancesStore } from './resonances-store'

const NO_DIAGRAM = 'The search made no band diagram.'

function present(figure: Figure | null | undefined): Figure {
  if (!figure) throw new Error('There is no such figure yet.')
  return figure
}

export const RESONANCE_FIGURES: Record<string, FigureKind> = {
  resonances: {
    label: 'Resonances',
    choices: [],
    occasional: true,
    note: 'The Q of each resonance, against its frequency.',
    exportBlockedReason: () => useResonancesStore().exportBlockedReason,
    figure() {
      const { job, result } = useResonancesStore()
      return present(job && result && resonancesFigure([{ label: '', scene: job.scene, result }]))
    },
  },
  'band-diagram': {
    label: 'Band diagram',
    choices: [],
    occasional: true,
    note: 'The modes of a periodic row, against the phase from cell to cell.',
    exportBlockedReason: () =>
      useResonancesStore().exportBlockedReason ?? (useResonancesStore().bandDiagram ? null : NO_DIAGRAM),
    figure: () => present(useResonancesStore().bandDiagram),
  },
}

/** The files that the command writes. */
export function resonancesFiles(): FileGroup | null {
  const { result, exportBlockedReason } = useResonancesStore()
  if (!result) return null
  const file = (name: string, label: string, contents: string): ListedFile => ({
    name,
    format: 'CSV',
    label,
    contents,
    write: () => resonanceFiles(result)[name],
  })
  const files = [
    file('resonances.csv', 'Resonances', 'Each one’s frequency and Q, with their error estimates'),
    {
      ...file('band-diagram.csv', 'Band diagram', 'The same at each phase'),
      absence: result.bandDiagram ? null : NO_DIAGRAM,
    },
  ]
  return { title: 'Resonances', about: 'Of the search on show.', blockedReason: exportBlockedReason, files }
}
