import type { LinePainter } from '@shared/figures/paper/missing-glyphs'
import type { FileContent } from '@shared/host'
import { reportHtml } from './html'
import { paginate } from './pages'
import { type Report, ATTACHMENT_NAME } from './report'

export interface ReportFormat {
  label: string
  contents: string
  write(report: Report, paintLine?: LinePainter): FileContent | Promise<FileContent>
}

export type ReportFormatId = 'pdf' | 'html'

/** By extension. */
export const REPORT_FORMATS: Record<ReportFormatId, ReportFormat> = {
  pdf: {
    label: 'PDF',
    contents: 'A4 pages, with vector figures and the scene file attached',
    async write(report, paintLine) {
      const { pdfOf } = await import('@shared/figures/paper/pdf')
      return pdfOf(paginate(report), { attachment: { name: ATTACHMENT_NAME, json: report.sceneFile }, paintLine })
    },
  },
  html: { label: 'HTML', contents: 'One self-contained page, which also holds the scene file', write: reportHtml },
}
