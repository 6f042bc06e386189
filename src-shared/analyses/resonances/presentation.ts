import type { Presentation } from '@shared/analyses/presentation'
import { bandDiagramFigure, resonancesFigure } from '@shared/figures/resonances'
import type { ResonancesResult } from './resonances'
import { resonanceFiles, resonancesNote, resonancesTable } from './table'

export const RESONANCES_PRESENTATION: Presentation<ResonancesResult> = {
  figures: (runs) => [resonancesFigure(runs), bandDiagramFigure(runs)].filter((figure) => figure !== null),
  tables: (runs) =>
    runs
      .filter(({ result }) => result.resonances.length > 0)
      .map(({ label, result }) => {
        const { headings, rows } = resonancesTable(result)
        return { caption: label, columns: headings.map((heading) => ({ heading, numeric: true })), rows }
      }),
  files: ({ result }) => resonanceFiles(result),
  accuracy: ({ result }) => resonancesNote(result),
  shortfalls: ({ result }) => (result.converged ? [] : result.warnings),
  warnings: ({ result }) => (result.converged ? result.warnings : []),
}
