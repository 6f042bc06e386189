import type { Vec } from '@shared/geometry/vec'
import { INK, PAPER, shifted } from './drawing'
import { faceFor } from './fonts'
import { element, escaped, rounded } from './markup'
import { wrap } from './wrap'

export interface TextStyle {
  /** In points. */
  size: number
  bold?: boolean
  colour?: string
  anchor?: 'start' | 'middle' | 'end'
}

/** Markup whose top is at y = 0. */
export interface TextBlock {
  content: string
  height: number
}

/** These three are in units of the font's size. */
export const LEADING = 1.3
/** From the middle of a digit down to its baseline. */
export const HALF_DIGIT = 0.36
const FIRST_BASELINE = LEADING / 2 + HALF_DIGIT

/** In font sizes. Characters that the font lacks are mostly Chinese, Japanese or Korean, which are square. */
const MISSING_ADVANCE = 1

/** Without kerning, which nearly always makes a line narrower. */
export function textWidth(text: string, { size, bold }: TextStyle): number {
  const { advance } = faceFor(bold)
  let width = 0
  for (const character of text) width += advance(character.codePointAt(0) ?? 0) ?? MISSING_ADVANCE
  return width * size
}

export function linesOf(text: string, width: number, style: TextStyle): string[] {
  return wrap(text, width, (line) => textWidth(line, style))
}

/** One line, with its baseline at y. */
export function textAt(text: string, x: number, y: number, { size, bold, colour = INK, anchor }: TextStyle): string {
  const style = { 'font-size': size, 'font-weight': bold ? 'bold' : undefined, fill: colour, 'text-anchor': anchor }
  return element('text', { x, y, ...style }, escaped(text))
}

/** Text wrapped into a column that runs from x = 0 to `width`. */
export function paragraph(text: string, width: number, style: TextStyle): TextBlock {
  const lines = linesOf(text, width, style)
  const x = { start: 0, middle: width / 2, end: width }[style.anchor ?? 'start']
  return {
    content: lines.map((line, i) => textAt(line, x, (FIRST_BASELINE + i * LEADING) * style.size, style)).join(''),
    height: lines.length * LEADING * style.size,
  }
}

/** A block that reads upward, from its top left corner at (x, y). */
export function upright({ content }: TextBlock, x: number, y: number): string {
  return element('g', { transform: `translate(${rounded(x)} ${rounded(y)}) rotate(-90)` }, content)
}

export function stacked(blocks: readonly TextBlock[]): TextBlock {
  let height = 0
  const content = blocks.map((block) => {
    height += block.height
    return block.content && shifted(0, height - block.height, block.content)
  })
  return { content: content.join(''), height }
}

export const gap = (height: number): TextBlock => ({ content: '', height })

/** Text on a white patch, centred on a point. */
export function tag(text: string, { x, y }: Vec, size: number): string {
  const width = textWidth(text, { size }) + 3
  const patch = { x: x - width / 2, y: y - 0.55 * size, width, height: 1.1 * size, rx: 1.5, fill: PAPER }
  return element('rect', patch) + textAt(text, x, y + HALF_DIGIT * size, { size, anchor: 'middle' })
}
