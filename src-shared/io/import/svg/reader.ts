import { decodeLeniently } from '@shared/io/import/lenient-text'
import { NO_UNIT } from '@shared/io/import/phrases'
import type { Reader } from '@shared/io/import/reader'
import { parseElements } from './document'
import { render } from './render'
import { StyleSheet } from './style'
import { pageOf } from './viewport'

const PIXELS = 'The page is sized in pixels, which were taken as 1/96 inch; check the size.'
const NO_HEIGHT = 'The page has no height, so its upper left corner is the origin.'

export const svgReader: Reader = {
  recognises: ({ head }) => /^\s*<[?!a-z]/i.test(head) && /<\?xml|<([\w-]+:)?svg[\s>/]|<!DOCTYPE svg/.test(head),
  read({ bytes, head }, options) {
    const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1]
    const elements = parseElements(decodeLeniently(bytes, declared))
    const sheet = new StyleSheet(elements)
    const page = pageOf(elements, sheet.styleOf(elements[0], new Map()))
    const { strokes, warnings } = render(elements, sheet, page)
    if (strokes.length > 0) {
      if (!options.unit && !page.unit) warnings.push(NO_UNIT)
      if (!options.unit && page.isInPixels) warnings.push(PIXELS)
      if (!page.hasHeight) warnings.push(NO_HEIGHT)
    }
    return { format: 'svg', strokes, warnings, unit: page.unit, placeInFile: page.placeInFile }
  },
}
