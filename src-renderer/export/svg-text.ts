import type { Box } from '@shared/figures/paper/drawing'
import { textWidth, type TextStyle } from '@shared/figures/paper/text'

export function parseSvg(svg: string): Element {
  const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement
  if (root.querySelector('parsererror')) throw new Error('The figure is not well-formed SVG.')
  return root
}

/** Plotly sets properties in `style`, and our own drawings in attributes. */
const property = (text: SVGTextElement, name: string): string =>
  text.style.getPropertyValue(name) || (text.getAttribute(name) ?? '')

export function styleOf(text: SVGTextElement): TextStyle {
  return {
    size: parseFloat(property(text, 'font-size')),
    bold: property(text, 'font-weight') === 'bold',
    colour: property(text, 'fill'),
  }
}

/** Around a line of text, from so many font sizes above its baseline to so many below. */
export function boxOf(text: SVGTextElement, above: number, below: number): Box {
  const style = styleOf(text)
  const width = textWidth(text.textContent ?? '', style)
  const anchor = property(text, 'text-anchor')
  const x = Number(text.getAttribute('x')) - (anchor === 'middle' ? width / 2 : anchor === 'end' ? width : 0)
  return { x, y: Number(text.getAttribute('y')) - above * style.size, width, height: (above + below) * style.size }
}

/** A new element in the same coordinates as a text. */
export function besideText(text: SVGTextElement, name: string, attributes: Record<string, string | number>): Element {
  const created = text.ownerDocument.createElementNS(text.namespaceURI, name)
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, String(value))
  const transform = text.getAttribute('transform')
  if (transform) created.setAttribute('transform', transform)
  return created
}
