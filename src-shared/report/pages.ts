import { POINTS_PER_MM, shifted, SOFT_INK, stroked, type Drawing } from '@shared/figures/paper/drawing'
import { gap, linesOf, paragraph, stacked, textAt, type TextBlock, type TextStyle } from '@shared/figures/paper/text'
import { element } from '@shared/figures/paper/markup'
import { setTable } from './page-tables'
import { FIGURE_WIDTH_MM, type Block, type Report } from './report'

/** A strip across the page, which is never split. */
interface Strip extends TextBlock {
  /** Dropped at the top of a page. */
  spaceAbove?: number
  keepsWithNext?: boolean
  /** Set above it if it starts a page: a table's headings. */
  runningHead?: TextBlock
}

const A4 = { width: 210 * POINTS_PER_MM, height: 297 * POINTS_PER_MM }
const COLUMN = FIGURE_WIDTH_MM * POINTS_PER_MM
const MARGIN = (A4.width - COLUMN) / 2
const DEPTH = A4.height - 2 * MARGIN
/** A table less high than this is kept on one page. */
const SHORT_TABLE = DEPTH / 4
const BODY = 9.5
const FACT_INDENT = 50 * POINTS_PER_MM
const WARNING_INDENT = 8

export function paginate({ title, imprint, sections }: Report): Drawing[] {
  const strips: Strip[] = [
    ...lineStrips(title, COLUMN, { size: 18, bold: true }),
    paragraph(imprint, COLUMN, { size: BODY, colour: SOFT_INK }),
    ...sections.flatMap(({ heading, blocks }) => [
      { ...paragraph(heading, COLUMN, { size: 12, bold: true }), spaceAbove: 14, keepsWithNext: true },
      ...blocks.flatMap((block) => stripsOf(block).map((strip, i) => (i === 0 ? { ...strip, spaceAbove: 5 } : strip))),
    ]),
  ]
  const pages = fillPages(strips)
  const foot = { size: 8, colour: SOFT_INK }
  return pages.map((page, i) => {
    const footer =
      textAt(imprint, 0, DEPTH + 24, foot) +
      textAt(`${i + 1} of ${pages.length}`, COLUMN, DEPTH + 24, { ...foot, anchor: 'end' })
    return { ...A4, title, content: shifted(MARGIN, MARGIN, stacked(page).content, footer) }
  })
}

function fillPages(strips: Strip[]): TextBlock[][] {
  const pages: TextBlock[][] = [[]]
  let used = 0
  for (let first = 0, last = 0; first < strips.length; first = ++last) {
    while (strips[last].keepsWithNext && last + 1 < strips.length) last++
    const group = strips.slice(first, last + 1)
    let blocks = group.flatMap((strip) => [gap(strip.spaceAbove ?? 0), strip])
    if (used > 0 && used + heightOf(blocks) > DEPTH) {
      pages.push([])
      used = 0
      blocks = [group[0].runningHead ?? gap(0), ...blocks.slice(1)]
    }
    pages[pages.length - 1].push(...blocks)
    used += heightOf(blocks)
  }
  return pages
}

const heightOf = (blocks: TextBlock[]): number => blocks.reduce((sum, { height }) => sum + height, 0)

function lineStrips(words: string, width: number, style: TextStyle): Strip[] {
  return words
    .split('\n')
    .flatMap((part) => linesOf(part, width, style))
    .map((line) => paragraph(line, width, style))
}

function stripsOf(block: Block): Strip[] {
  switch (block.kind) {
    case 'paragraph':
      if (!block.isWarning) return lineStrips(block.text, COLUMN, { size: BODY })
      return lineStrips(block.text, COLUMN - WARNING_INDENT, { size: BODY, bold: true }).map(({ content, height }) => ({
        content: stroked(`M1.25 0V${height}`, 2.5, { stroke: '#b36b00' }) + shifted(WARNING_INDENT, 0, content),
        height,
      }))
    case 'subheading':
      return [
        { ...stacked([gap(4), paragraph(block.text, COLUMN, { size: BODY + 1, bold: true })]), keepsWithNext: true },
      ]
    case 'facts':
      return block.rows.map(([name, value], i) => {
        const left = paragraph(name, FACT_INDENT, { size: BODY, colour: SOFT_INK })
        const right = paragraph(value, COLUMN - FACT_INDENT, { size: BODY })
        const content = left.content + shifted(FACT_INDENT, 0, right.content)
        return { content, height: Math.max(left.height, right.height) + 1, keepsWithNext: i < block.rows.length - 1 }
      })
    case 'table': {
      const { head, rows } = setTable(block, COLUMN)
      const isShort = heightOf(rows) < SHORT_TABLE
      const body = rows.map((row, i) => ({ ...row, runningHead: head, keepsWithNext: isShort && i < rows.length - 1 }))
      return [{ ...head, keepsWithNext: true }, ...body]
    }
    case 'figure': {
      const { content, height, width } = block.drawing
      // Only a legend of very many pins makes a figure higher than a page.
      const scale = Math.min(1, (DEPTH - 60) / height)
      const fitted = shifted((COLUMN - scale * width) / 2, 0, element('g', { transform: `scale(${scale})` }, content))
      const caption = paragraph(block.caption, COLUMN, { size: 8.5, colour: SOFT_INK, anchor: 'middle' })
      return [stacked([{ content: fitted, height: scale * height }, caption, gap(4)])]
    }
  }
}
