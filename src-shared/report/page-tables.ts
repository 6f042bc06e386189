import { INK, polyline, RULE, shifted, stroked } from '@shared/figures/paper/drawing'
import { paragraph, textWidth, type TextBlock } from '@shared/figures/paper/text'
import { withWholeUnit } from '@shared/figures/paper/wrap'
import { vec } from '@shared/geometry/vec'
import type { Table } from './report'

const SIZE = 8.5
const PADDING_ACROSS = 4
const PADDING_DOWN = 2.2

/** Columns that are too wide together give way from the widest down, so that numbers stay on one line. */
export function fitColumns(wanted: readonly number[], room: number): number[] {
  const spare = room - wanted.reduce((sum, width) => sum + width, 0)
  if (spare >= 0) return wanted.map((width) => width + spare / wanted.length)
  let left = room
  let count = wanted.length
  for (const width of wanted.toSorted((a, b) => a - b)) {
    if (width * count > left) break
    left -= width
    count--
  }
  return wanted.map((width) => Math.min(width, left / count))
}

/** Row by row, so that a page may end after any. */
export function setTable({ columns, rows }: Table, room: number): { head: TextBlock; rows: TextBlock[] } {
  const wanted = columns.map(({ heading }, i) => {
    // A heading may take two lines, but not break a word.
    const headingWidth = (words: string): number => textWidth(words, { size: SIZE, bold: true })
    const parts = heading.includes(' (') ? heading.split(/ (?=\()/) : heading.split(/(?<=^\S+) /)
    const cells = rows.map((row) => textWidth(row[i], { size: SIZE }))
    return Math.max(...parts.map(headingWidth), ...cells) + 2 * PADDING_ACROSS + 0.5
  })
  const widths = fitColumns(wanted, room)

  function setRow(cells: string[], bold: boolean): TextBlock {
    const blocks = cells.map((cell, i) =>
      paragraph(cell, widths[i] - 2 * PADDING_ACROSS, {
        size: SIZE,
        bold,
        anchor: columns[i].numeric ? 'end' : 'start',
      }),
    )
    const height = Math.max(...blocks.map((block) => block.height)) + 2 * PADDING_DOWN
    const placed = blocks.map((block, i) => {
      const x = widths.slice(0, i).reduce((sum, width) => sum + width, PADDING_ACROSS)
      return shifted(x, bold ? height - PADDING_DOWN - block.height : PADDING_DOWN, block.content)
    })
    const rule = stroked(polyline([vec(0, height), vec(room, height)]), 0.5, { stroke: bold ? INK : RULE })
    return { content: placed.join('') + rule, height }
  }

  return {
    head: setRow(
      columns.map(({ heading }) => withWholeUnit(heading)),
      true,
    ),
    rows: rows.map((row) => setRow(row, false)),
  }
}
