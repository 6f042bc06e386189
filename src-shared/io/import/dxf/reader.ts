import { decodeLeniently } from '@shared/io/import/lenient-text'
import { NO_UNIT } from '@shared/io/import/phrases'
import type { Reader } from '@shared/io/import/reader'
import { parseDocument } from './document'
import { drawModelSpace } from './model-space'
import { numberIn } from './records'

const SURVEY_FOOT = 1200 / 3937

/** By the value of $INSUNITS; 0 is none, and 18 to 20 are astronomical. */
const UNITS = new Map<number, [string, number]>([
  [1, ['in', 0.0254]],
  [2, ['ft', 0.3048]],
  [3, ['mi', 1609.344]],
  [4, ['mm', 1e-3]],
  [5, ['cm', 1e-2]],
  [6, ['m', 1]],
  [7, ['km', 1e3]],
  [8, ['microinch', 2.54e-8]],
  [9, ['mil', 2.54e-5]],
  [10, ['yd', 0.9144]],
  [11, ['angstrom', 1e-10]],
  [12, ['nm', 1e-9]],
  [13, ['um', 1e-6]],
  [14, ['dm', 0.1]],
  [15, ['dam', 10]],
  [16, ['hm', 100]],
  [17, ['Gm', 1e9]],
  [21, ['US survey ft', SURVEY_FOOT]],
  [22, ['US survey in', SURVEY_FOOT / 12]],
  [23, ['US survey yd', 3 * SURVEY_FOOT]],
  [24, ['US survey mi', 5280 * SURVEY_FOOT]],
])

const EAST_ASIAN = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
])

function codePageOf(head: string): string | undefined {
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(head)?.[1]
  return page && (EAST_ASIAN.get(page) ?? `windows-${page}`)
}

export const dxfReader: Reader = {
  recognises: ({ head }) => /^[ \t]*0+[ \t]*[\r\n]+[ \t]*SECTION\s+2\s/im.test(head),
  read({ bytes, head }, options) {
    const document = parseDocument(decodeLeniently(bytes, codePageOf(head)))
    const { strokes, warnings } = drawModelSpace(document)
    const withComma = document.entities
      .flatMap(({ groups }) => groups.find(({ code, value }) => code >= 10 && code < 60 && value.includes(',')) ?? [])
      .at(0)
    if (withComma) warnings.push(`Commas in numbers were read as decimal marks, first on line ${withComma.line}.`)
    const stated = document.header.get('$INSUNITS')
    const unit = stated && UNITS.get(numberIn(stated))
    if (!unit && !options.unit && strokes.length > 0) warnings.push(NO_UNIT)
    return { format: 'dxf', strokes, warnings, unit: unit && { name: unit[0], metres: unit[1] } }
  },
}
