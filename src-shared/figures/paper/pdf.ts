import { PDFDocument } from 'pdfkit'
import { toBytes } from 'pdfkit/output'
import drawSvg from 'svg-to-pdfkit'
import { version } from '../../../package.json'
import { type Drawing, PAPER } from './drawing'
import { loadFonts } from './fonts'
import { element } from './markup'
import { withLinesRedrawn, type LinePainter } from './missing-glyphs'

export interface PdfOptions {
  /** A JSON file, which viewers list among the attachments. */
  attachment?: { name: string; json: string }
  /** For a line with characters that the embedded font lacks. Without it, they print as empty boxes. */
  paintLine?: LinePainter
}

/** A vector page for each drawing, with the glyphs that it uses embedded. The libraries are large: import this lazily. */
export async function pdfOf(
  pages: readonly Drawing[],
  { attachment, paintLine }: PdfOptions = {},
): Promise<Uint8Array> {
  const info = { Title: pages[0].title, Creator: `Farfield ${version}` }
  const pdf = new PDFDocument({ autoFirstPage: false, font: null, info })
  const bytes = toBytes(pdf)
  for (const face of await loadFonts()) pdf.registerFont(face.weight, face.font)
  const faults: string[] = []
  for (const { width, height, content } of pages) {
    const drawn = paintLine ? await withLinesRedrawn(content, paintLine) : content
    const svg = element('svg', { width, height }, element('rect', { width, height, fill: PAPER }), drawn)
    drawSvg(pdf.addPage({ size: [width, height], margin: 0 }), svg, 0, 0, {
      assumePt: true,
      fontCallback: (_, bold) => (bold ? 'bold' : 'normal'),
      warningCallback: (fault) => faults.push(fault),
    })
  }
  if (attachment) {
    const { name, json } = attachment
    pdf.file(new TextEncoder().encode(json), { name, type: 'application/json', relationship: 'Source' })
  }
  pdf.end()
  // The library leaves out what it cannot draw, and a figure with a part missing must not pass for whole.
  if (faults.length > 0) throw new Error(`The PDF could not be put together: ${faults[0].slice(0, 200)}`)
  return bytes
}
