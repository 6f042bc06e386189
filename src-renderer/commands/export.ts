import { farFieldCsv } from '../../src-shared/formats/far-field-csv'
import type { FileContent } from '../../src-shared/host'
import { farFieldPolar } from '../figures/far-field-polar'
import { PRINT_STYLE } from '../figures/figure'
import { renderFigure, type ImageFormat } from '../figures/plotly'
import { farFieldCaption, farFieldPlotOf } from '../figures/solution-plot'
import { withTitle } from '../figures/titles'
import { host } from '../host'
import { fileStem } from '../host/file-name'
import { useDocumentStore } from '../stores/document'
import { useExportStore } from '../stores/export'
import { useNoticeStore } from '../stores/notices'
import { useSolutionStore, type Solution } from '../stores/solution'
import type { Command } from './command'

type Writer = (solution: Solution, title: string) => FileContent | Promise<FileContent>

/** Only a result that matches the scene can be exported: a file carries no mark of being stale. */
function exportCommand(label: string, extension: string, write: Writer): Command {
  return {
    label,
    enabled: () => useSolutionStore().current !== null,
    failure: 'Could not export',
    async run(): Promise<void> {
      const { current } = useSolutionStore()
      const { title } = useDocumentStore()
      if (!current) return
      const name = await host.exportFile({
        suggestedName: `${fileStem(title)}-far-field.${extension}`,
        type: { description: `${extension.toUpperCase()} file`, extensions: [extension] },
        content: await write(current, title),
      })
      if (name) useNoticeStore().show({ tone: 'success', title: `Exported ${name}` })
    },
  }
}

function plotAs(format: ImageFormat): Writer {
  return (solution, title) => {
    const figure = farFieldPolar(farFieldPlotOf(solution), PRINT_STYLE)
    return renderFigure(withTitle(figure, title, farFieldCaption(solution)), format)
  }
}

export const EXPORT_COMMANDS = {
  'export-figure': { label: 'Export figure…', run: () => (useExportStore().page = 'figure') },
  'export-svg': exportCommand('Export plot as SVG…', 'svg', plotAs('svg')),
  'export-png': exportCommand('Export plot as PNG…', 'png', plotAs('png')),
  'export-csv': exportCommand('Export far field as CSV…', 'csv', ({ result, reference }) =>
    farFieldCsv(result, reference ?? undefined),
  ),
}

export const EXPORT_MENUS: { menu: 'File'; groups: string[][] }[] = [
  { menu: 'File', groups: [['export-figure', 'export-csv']] },
]
