import { shifted } from './drawing'
import { LEADING, linesOf, paragraph, stacked, textWidth, type TextBlock } from './text'

export interface LegendEntry {
  name: string
  /** Markup centred on the origin, at most SWATCH_WIDTH wide. */
  swatch: string
}

/** In points. Long enough to show a whole period of any dash. */
export const SWATCH_WIDTH = 24
const INDENT = SWATCH_WIDTH + 4
const COLUMN_GAP = 12

/** As many columns as fit, centred. A name too long for the width goes on to further lines. */
export function drawLegend(entries: readonly LegendEntry[], width: number, size: number): TextBlock {
  const room = width - INDENT
  const widths = entries.map(
    ({ name }) => INDENT + Math.max(0, ...linesOf(name, room, { size }).map((line) => textWidth(line, { size }))),
  )
  const columns = columnWidths(widths, width)
  const rows: TextBlock[] = []
  for (let first = 0; first < entries.length; first += columns.length) {
    let x = (width - spanOf(columns)) / 2
    const cells = entries.slice(first, first + columns.length).map(({ name, swatch }, column) => {
      const { content, height } = paragraph(name, room, { size })
      const drawn = shifted(x + SWATCH_WIDTH / 2, (LEADING * size) / 2, swatch) + shifted(x + INDENT, 0, content)
      x += columns[column] + COLUMN_GAP
      return { drawn, height }
    })
    const height = Math.max(...cells.map((cell) => cell.height)) + 0.15 * size
    rows.push({ content: cells.map(({ drawn }) => drawn).join(''), height })
  }
  return stacked(rows)
}

const spanOf = (columns: number[]): number => columns.reduce((sum, column) => sum + column + COLUMN_GAP, -COLUMN_GAP)

/** The columns that take the fewest rows, filled as evenly as they can be. */
function columnWidths(widths: number[], room: number): number[] {
  for (let rows = 1; ; rows++) {
    const count = Math.ceil(widths.length / rows)
    const columns = Array.from({ length: count }, (_, column) =>
      Math.max(...widths.filter((_, i) => i % count === column)),
    )
    if (count <= 1 || spanOf(columns) <= room) return columns
  }
}
