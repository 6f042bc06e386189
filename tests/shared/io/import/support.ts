import { expect } from 'vitest'
import { fluidAngle } from '@shared/geometry/outline'
import { outlineOf } from '@shared/geometry/shapes'
import { importOutlines } from '@shared/io/import/import-outlines'

export const importText = (text, options?) => importOutlines(new TextEncoder().encode(text), 'drawing', options)

/** A DXF record from its type and alternating codes and values. */
export const record = (type, ...groups) => [0, type, ...groups.flat(Infinity)]
export const at = (code, [x, y]) => [code, x, code + 10, y]
export const line = (from, to, ...rest) => record('LINE', at(10, from), at(11, to), rest)
export const circle = (centre, radius, ...rest) => record('CIRCLE', at(10, centre), 40, radius, rest)
export const arc = (centre, radius, start, end, ...rest) =>
  record('ARC', at(10, centre), 40, radius, 50, start, 51, end, rest)
export const polyline = (vertices, closed = 1, ...rest) =>
  record(
    'LWPOLYLINE',
    90,
    vertices.length,
    70,
    closed,
    vertices.map((vertex) => [at(10, vertex), vertex[2] ? [42, vertex[2]] : []]),
    rest,
  )
export const square = (x, y, side, ...rest) =>
  polyline(
    [
      [x, y],
      [x + side, y],
      [x + side, y + side],
      [x, y + side],
    ],
    1,
    rest,
  )
export const insert = (name, point, ...rest) => record('INSERT', 2, name, at(10, point), rest)
export const block = (name, base, ...entities) => [record('BLOCK', 2, name, at(10, base)), entities, record('ENDBLK')]
export const FROM_BELOW = [210, 0, 220, 0, 230, -1]

export function dxfText(entities, { units = 6, blocks = [], layers = [], header = [] } = {}) {
  const section = (name, ...content) => [record('SECTION', 2, name), content, record('ENDSEC')]
  const sections = [
    section('HEADER', 9, '$INSUNITS', 70, units, header),
    section('TABLES', layers),
    section('BLOCKS', blocks),
    section('ENTITIES', entities),
  ]
  return [sections, record('EOF')].flat(Infinity).join('\n')
}

export const dxf = (entities, parts?) => importText(dxfText(entities, parts))

/** A page of 100 by 100 units, one metre each. */
export const svg = (body, page = 'width="10000cm" height="10000cm" viewBox="0 0 100 100"', options?) =>
  importText(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${page}>\n${body}</svg>`,
    options,
  )

export function only({ outlines }) {
  expect(outlines).toHaveLength(1)
  return outlines[0]
}

export const near = (values, digits = 11) => values.map((value) => expect.closeTo(value, digits))

/** The turns at an outline's joints that are not tangent, in degrees. */
export function cornersOf({ shape }) {
  const outline = outlineOf(shape)
  const turns = outline.pieces.map((_, i) => fluidAngle(outline, i) - Math.PI)
  return turns.filter((turn) => Math.abs(turn) > 1e-10).map((turn) => (turn * 180) / Math.PI)
}
