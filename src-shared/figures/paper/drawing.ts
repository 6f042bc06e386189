import type { Vec } from '@shared/geometry/vec'
import { PRINT_STYLE } from '@renderer/plotting/plotly-plot'
import { element, escaped, rounded, type Attributes } from './markup'

/** In points, with y down. So is every length in a drawing, which is why its text keeps its size. */
export interface Size {
  width: number
  height: number
}

export interface Box extends Size {
  x: number
  y: number
}

/** A figure or a page. SVG, PDF, PNG and the preview are all made from this. */
export interface Drawing extends Size {
  title: string
  /** SVG elements. */
  content: string
  /** Set to leave the paper out. */
  transparent?: boolean
}

export const POINTS_PER_INCH = 72
export const POINTS_PER_MM = POINTS_PER_INCH / 25.4
export const { text: INK, paper: PAPER, rule: RULE } = PRINT_STYLE
export const SOFT_INK = '#4a4a4a'

export function svgOf({ width, height, title, content, transparent }: Drawing): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${rounded(width / POINTS_PER_MM)}mm`,
    height: `${rounded(height / POINTS_PER_MM)}mm`,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    'font-family': PRINT_STYLE.font,
  }
  const paper = transparent ? '' : element('rect', { width, height, fill: PAPER })
  return element('svg', attributes, element('title', {}, escaped(title)), paper, content)
}

export function shifted(x: number, y: number, ...content: string[]): string {
  return element('g', { transform: `translate(${rounded(x)} ${rounded(y)})` }, content.join(''))
}

export function polyline(points: readonly Vec[]): string {
  return `M${points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join('L')}`
}

export function stroked(d: string, width: number, attributes: Attributes = {}): string {
  return element('path', { d, fill: 'none', stroke: INK, 'stroke-width': width, ...attributes })
}

export function image(url: string, box: Box): string {
  return element('image', { ...box, preserveAspectRatio: 'none', 'xlink:href': url })
}

/** A report holds several drawings in one document, where names must not repeat. */
let clipCount = 0

export function clipped(box: Box, content: string): string {
  const id = `frame-${++clipCount}`
  return (
    element('clipPath', { id }, element('rect', { ...box })) + element('g', { 'clip-path': `url(#${id})` }, content)
  )
}
