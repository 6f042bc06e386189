import { PRINT_STYLE } from '@renderer/plotting/plotly-plot'
import { INK, shifted } from './drawing'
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

/** Measured large, where hinting does not round the widths. */
const MEASURING_SIZE = 200
let ruler: OffscreenCanvasRenderingContext2D | undefined

export const cssFont = (size: number, bold = false): string => `${bold ? 'bold ' : ''}${size}px ${PRINT_STYLE.font}`

export function canvasContext(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d')
  if (!context) throw new Error(`There is not enough memory for an image of ${width} × ${height} pixels.`)
  return context
}

export function textWidth(text: string, { size, bold }: TextStyle): number {
  ruler ??= canvasContext(1, 1)
  ruler.font = cssFont(MEASURING_SIZE, bold)
  // PDF text is set without kerning, which nearly always makes it the wider.
  ruler.fontKerning = 'none'
  return (ruler.measureText(text).width * size) / MEASURING_SIZE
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
