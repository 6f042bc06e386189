import { jsPDF } from 'jspdf'
import { svg2pdf } from 'svg2pdf.js'
import { version } from '../../../package.json'
import { svgOf, type Drawing } from './drawing'
import { dataUrlOf, loadFonts, PRINT_FONT } from './fonts'
import { attach, type Attachment } from '@renderer/export/pdf-attachment'
import { besideText, boxOf, parseSvg, styleOf } from '@renderer/export/svg-text'
import { canvasContext, cssFont } from './text'

/** Pixels per point, about 600 dpi. */
const LETTERING_SCALE = 8
const ASCENT = 1.1
const DESCENT = 0.35

const orientationOf = ({ width, height }: Drawing): 'l' | 'p' => (width > height ? 'l' : 'p')

/** A vector page for each drawing, with the glyphs that it uses embedded. The libraries are large: import this lazily. */
export async function pdfOf(pages: readonly Drawing[], attachment?: Attachment): Promise<Uint8Array> {
  const [first] = pages
  const format = [first.width, first.height]
  const pdf = new jsPDF({
    unit: 'pt',
    format,
    orientation: orientationOf(first),
    compress: true,
    putOnlyUsedFonts: true,
  })
  // jsPDF garbles any other character in a document's properties.
  pdf.setProperties({ title: /^[ -~]*$/.test(first.title) ? first.title : '', creator: `Farfield ${version}` })
  for (const { weight, base64 } of await loadFonts()) {
    pdf.addFileToVFS(`${weight}.ttf`, base64)
    pdf.addFont(`${weight}.ttf`, PRINT_FONT, weight)
  }
  const glyphs: { characterToGlyph(code: number): number } = pdf.setFont(PRINT_FONT, 'normal').getFont().metadata
  const isCovered = (text: string): boolean =>
    text.split('').every((unit) => glyphs.characterToGlyph(unit.charCodeAt(0)))

  for (const page of pages) {
    if (page !== first) pdf.addPage([page.width, page.height], orientationOf(page))
    const svg = parseSvg(svgOf(page))
    unshareClips(svg)
    for (const text of svg.querySelectorAll('text')) {
      if (!isCovered(text.textContent ?? '')) text.replaceWith(await lettered(text))
    }
    await svg2pdf(svg, pdf, { x: 0, y: 0, width: page.width, height: page.height })
  }
  if (attachment) attach(pdf, attachment)
  const bytes = new Uint8Array(pdf.output('arraybuffer'))
  // jsPDF catches its own failure and gives nothing, which would be saved as an empty file.
  if (bytes.length === 0) throw new Error('The PDF could not be put together. Try a lower resolution.')
  return bytes
}

/** svg2pdf applies a clip's transform once more at each use, which would cut all but one curve out of a polar plot. */
function unshareClips(svg: Element): void {
  const clips = new Map(Array.from(svg.querySelectorAll('clipPath'), (clip) => [`url(#${clip.id})`, clip]))
  svg.querySelectorAll('[clip-path]').forEach((user, i) => {
    const clip = clips.get(user.getAttribute('clip-path') ?? '')
    if (!clip) return
    const copy = svg.ownerDocument.importNode(clip, true)
    copy.id = `clip-${i}`
    clip.after(copy)
    user.setAttribute('clip-path', `url(#${copy.id})`)
  })
}

/** A line in a script that the font lacks, such as Chinese, would be dropped. It is drawn in the system's fonts instead. */
async function lettered(text: SVGTextElement): Promise<Element> {
  const { size, bold, colour = 'black' } = styleOf(text)
  const box = boxOf(text, ASCENT, DESCENT)
  const [columns, rows] = [box.width, box.height].map((side) => Math.max(1, Math.ceil(side * LETTERING_SCALE)))
  const context = canvasContext(columns, rows)
  context.font = cssFont(size * LETTERING_SCALE, bold)
  context.fillStyle = colour
  context.fillText(text.textContent ?? '', 0, ASCENT * size * LETTERING_SCALE)
  const href = await dataUrlOf(await context.canvas.convertToBlob())
  return besideText(text, 'image', { ...box, href, preserveAspectRatio: 'none' })
}
