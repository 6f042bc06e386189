import type { Vec } from '@shared/geometry/vec'
import { base64Of } from '@shared/io/export/binary'
import { opaquePng } from '@shared/io/export/png'
import { FONT_FAMILIES } from './fonts'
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
/** Exports are on white whatever the theme. */
export const PAPER = '#ffffff'
export const INK = '#1a1a1a'
export const RULE = '#d0d0d0'
export const SOFT_INK = '#4a4a4a'

export function svgOf({ width, height, title, content, transparent }: Drawing): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${rounded(width / POINTS_PER_MM)}mm`,
    height: `${rounded(height / POINTS_PER_MM)}mm`,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    'font-family': FONT_FAMILIES,
  }
  const paper = transparent ? '' : element('rect', { width, height, fill: PAPER })
  return element('svg', attributes, element('title', {}, escaped(title)), paper, content)
}

export const svgFileOf = (drawing: Drawing): string => `<?xml version="1.0" encoding="UTF-8"?>\n${svgOf(drawing)}\n`

export function pixelSize({ width, height }: Size, dpi: number): [number, number] {
  return [Math.round((width * dpi) / POINTS_PER_INCH), Math.round((height * dpi) / POINTS_PER_INCH)]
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

/** The clip is named by its box, so that the same figure always gives the same file. */
export function clipped(box: Box, content: string): string {
  const id = `frame-${[box.x, box.y, box.width, box.height].map(rounded).join('-')}`
  return (
    element('clipPath', { id }, element('rect', { ...box })) + element('g', { 'clip-path': `url(#${id})` }, content)
  )
}

/** RGBA pixels, stretched over a box. */
export function raster(pixels: Uint8ClampedArray, columns: number, box: Box): string {
  return image(`data:image/png;base64,${base64Of(opaquePng(pixels, columns))}`, box)
}
