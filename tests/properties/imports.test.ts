import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { importOutlines } from '../../src-shared/import/import-outlines'
import { numeralIn, valueOf } from '../../src-shared/import/points/numerals'
import { checkScene } from '../../src-shared/scene/parse'
import {
  arc,
  at,
  block,
  circle,
  dxfText,
  importText,
  insert,
  line,
  only,
  polyline,
  record,
  svg,
} from '../shared/import/support'
import { damaged, hundredths, polygon, property, resultOrRefusal, saved, saving, shoelace } from '../support/properties'

const radians = (degrees) => (degrees * Math.PI) / 180
const factor = fc.tuple(hundredths(0.2, 3), fc.constantFrom(1, -1)).map(([size, sign]) => size * sign)
const pair = fc.tuple(hundredths(-50, 50), hundredths(-50, 50))
const turned = ([x, y], a) => [
  x * Math.cos(radians(a)) - y * Math.sin(radians(a)),
  x * Math.sin(radians(a)) + y * Math.cos(radians(a)),
]

function expectPolygon(result, points) {
  const { area, bounds } = only(result)
  const expected = [Math.min, Math.max].flatMap((edge) =>
    [0, 1].map((axis) => edge(...points.map((point) => point[axis]))),
  )
  expect(area / shoelace(points)).toBeCloseTo(1, 8)
  bounds.forEach((edge, i) => expect((edge - expected[i]) / Math.sqrt(area)).toBeCloseTo(0, 8))
}

/** Whatever is imported must have a size, and be fit for a scene. */
function expectOutlinesOrRefusal(text) {
  for (const { shape, position, area, perimeter } of resultOrRefusal(() => importText(text))?.outlines ?? []) {
    expect(area).toBeGreaterThan(0)
    expect(perimeter ** 2).toBeGreaterThan(4 * Math.PI * area * (1 - 1e-4))
    const obstacles = [{ shape, position, surface: { type: 'soft' } }]
    checkScene({ format: 1, wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles })
  }
}

describe('DXF', () => {
  const placement = fc.record({ point: pair, sx: factor, sy: factor, angle: hundredths(-360, 360), base: pair })
  const drawing = fc.record({
    points: polygon,
    placements: fc.array(placement, { maxLength: 3 }),
    order: fc.option(fc.array(fc.nat(99), { minLength: 9, maxLength: 9 })),
    how: saving,
  })

  property(
    'gives a polygon through nested blocks, whole or as loose lines',
    30,
    drawing,
    ({ points, placements, order, how }) => {
      const sides = points.map((point, i) => ({ ends: [points.at(i - 1), point], rank: order?.[i] }))
      const loose = sides
        .toSorted((a, b) => a.rank - b.rank)
        .map(({ ends, rank }) => line(...(rank % 2 ? ends : ends.toReversed())))
      let [entities, expected] = [order ? loose : polyline(points), points]
      const blocks = placements.map(({ point, sx, sy, angle, base }, i) => {
        const made = block(`b${i}`, base, entities)
        entities = insert(`B${i}`, point, 41, sx, 42, sy, 50, angle)
        expected = expected.map(([x, y]) =>
          turned([sx * (x - base[0]), sy * (y - base[1])], angle).map((v, k) => v + point[k]),
        )
        return made
      })
      expectPolygon(importOutlines(saved(dxfText(entities, { blocks }), how), 'part.dxf'), expected)
    },
  )

  const corners = [
    [0, 0],
    [4, 0, 0.4],
    [4, 3],
    [0, 3, -0.2],
  ]
  const knots = (...all) => all.map((knot) => [40, knot])
  const samples = [
    dxfText([polyline(corners), circle([1, 1], 0.5), record('ELLIPSE', at(10, [9, 9]), at(11, [2, 1]), 40, 0.5)]),
    dxfText([insert('d', [5, 5], 41, 2, 50, 30, 70, 2, 44, 9)], {
      blocks: block('d', [0, 0], arc([0, 0], 1, 0, 180), line([-1, 0], [1, 0])),
    }),
    dxfText([
      record(
        'SPLINE',
        71,
        3,
        knots(0, 0, 0, 0, 1, 2, 2, 2, 2),
        [
          [0, 0],
          [1, 2],
          [2, 3],
          [3, 2],
          [4, 0],
        ].map((point, i) => [at(10, point), 41, 1 + (i % 2)]),
      ),
      line([4, 0], [0, 0]),
    ]),
    dxfText([
      record(
        'SPLINE',
        70,
        1,
        corners.map((point) => at(11, point)),
      ),
      record('POLYLINE', 70, 1),
      corners.map(([x, y]) => record('VERTEX', at(10, [x + 9, y]))),
    ]),
  ]
  const words = ['\n', '\n\n', '-', '\n0\nENDSEC', '\n0\nENDBLK', '\n42\n1', '\n230\n0', '\n70\n1', '\n0\nINSERT\n2\nd']
  property('gives outlines or a refusal when damaged', 100, damaged(samples, words), expectOutlinesOrRefusal)
})

describe('SVG', () => {
  const step = fc.oneof(
    pair.map(([a, b]) => ({ text: `translate(${a},${b})`, map: ([x, y]) => [x + a, y + b] })),
    fc.tuple(factor, factor).map(([a, b]) => ({ text: `scale(${a} ${b})`, map: ([x, y]) => [a * x, b * y] })),
    fc.tuple(hundredths(-360, 360), pair).map(([angle, [a, b]]) => ({
      text: `rotate( ${angle}, ${a} ${b} )`,
      map: ([x, y]) => turned([x - a, y - b], angle).map((v, k) => v + [a, b][k]),
    })),
    hundredths(-50, 50).map((angle) => ({
      text: `skewX(${angle})`,
      map: ([x, y]) => [x + y * Math.tan(radians(angle)), y],
    })),
    fc.tuple(factor, factor, factor, pair).map(([a, b, d, [e, f]]) => ({
      text: `matrix(${[a, b, 0, d, e, f]})`,
      map: ([x, y]) => [a * x + e, b * x + d * y + f],
    })),
  )
  const WRAPPERS = {
    attribute: (body, list) => `<g transform="${list}">\n${body}</g>`,
    style: (body, list) => `<g transform="scale(9)" style="fill: red; TRANSFORM: ${list}">${body}</g>`,
    rule: (body, list, i) => `<style>/* } */ g.c${i} { transform: ${list} }</style><g class="a c${i}">${body}</g>`,
    use: (body, list, i) => `<defs><g id="u${i}">${body}</g></defs><use href="#u${i}" transform="${list}"/>`,
  }
  const METRES = { mm: 1e-3, cm: 1e-2, in: 0.0254, pt: 0.0254 / 72, pc: 0.0254 / 6, px: 0.0254 / 96, '': 0.0254 / 96 }
  const group = fc.tuple(fc.constantFrom(...Object.keys(WRAPPERS)), fc.array(step, { minLength: 1, maxLength: 2 }))
  const drawing = fc.tuple(
    polygon,
    fc.array(group, { maxLength: 3 }),
    fc.constantFrom(...Object.keys(METRES)),
    pair,
    saving,
  )

  property('gives a polygon under any transforms and page', 40, drawing, ([points, groups, unit, [left, top], how]) => {
    const body = groups.reduce(
      (inner, [kind, steps], i) => WRAPPERS[kind](inner, steps.map(({ text }) => text).join(' '), i),
      `<polygon points="${points.join('\n')}"/>`,
    )
    const text = `<?xml version="1.0"?>\n<svg width="30${unit}" height="20${unit}" viewBox="${left} ${top} 300 200">${body}</svg>`
    const expected = groups
      .flatMap(([, steps]) => steps.toReversed())
      .reduce((all, { map }) => all.map(map), points)
      .map(([x, y]) => [x - left, top + 200 - y].map((value) => (value * METRES[unit]) / 10))
    expectPolygon(importOutlines(saved(text, how), 'part.svg'), expected)
  })

  // With the specificity that CSS gives each; the last two do not match.
  const SELECTORS = {
    '*': 0,
    circle: 1,
    'g circle': 2,
    'svg>g>circle': 3,
    '.a': 10,
    '.a.b': 20,
    'g > #c': 101,
    '.z': -1,
    'svg > .a': -1,
  }
  const rule = fc.tuple(fc.constantFrom(...Object.keys(SELECTORS)), fc.boolean())
  property('takes the declaration that wins the cascade', 40, fc.array(rule), (rules) => {
    const sheet = rules.map(
      ([selector, important], i) => `${selector}{transform:translate(${i + 1}px)${important ? ' !important' : ''}}`,
    )
    const ranks = rules.map(([selector, important]) =>
      SELECTORS[selector] < 0 ? -1 : SELECTORS[selector] + 1000 * important,
    )
    const winner = Math.max(...ranks) < 0 ? 0 : ranks.lastIndexOf(Math.max(...ranks)) + 1
    const still = 'style="transform: none !important"'
    const page = `viewBox="0 0 100 100" ${still}`
    const result = svg(`<style>${sheet.join('\n')}</style><g ${still}><circle id="c" class="a b" r="1"/></g>`, page)
    expect(only(result).position[0]).toBeCloseTo(winner, 9)
  })

  const page = (body) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="60mm" viewBox="0 0 80 60">${body}</svg>`
  const samples = [
    page(
      '<rect width="100%" height="100%"/><g transform="rotate(20 5 5) skewX(10)"><rect x="2" y="3" width="9" height="7" rx="2"/></g>',
    ),
    page(
      '<style>.a > path{transform:scale(2);transform-origin:5px 50%}</style><g class="a"><path d="M0 0h4a1 2 30 01 0 3c-1 1-2 1-3 .5z"/></g>',
    ),
    page(
      '<symbol id="s" viewBox="0 0 2 2"><ellipse rx="1" ry="0.5"/></symbol><use href="#s" x="4" width="8" height="6"/><polygon points="40,0 50,1 45,9"/>',
    ),
    `<!DOCTYPE svg [<!ENTITY r "3">]>${page('<svg x="1" width="9" height="9"><circle r="&r;" cx="2cm"/></svg><polyline points="0 0 5 0 5 5"/><line x1="5" y1="5"/>')}`,
  ]
  const words = [...'<>"&;%(){}-. ', '&r;', '<g>', '</g>', ' id="s"', '<use href="#s"/>', 'em', 'e9', '<![CDATA[']
  property('gives outlines or a refusal when damaged', 120, damaged(samples, words), expectOutlinesOrRefusal)
})

describe('point lists', () => {
  const dialect = fc.record({
    marks: fc.constantFrom(['.', ','], ['.', ';'], [',', ';'], ['.', '\t'], [',', '\t'], ['.', '  '], ['.', ' | ']),
    title: fc.constantFrom('', 'Bracket\n', '# exported\n\n'),
    unit: fc.constantFrom(['mm', 1e-3], ['in', 0.0254], ['m', 1]),
    quote: fc.constantFrom('', '"'),
    swapped: fc.boolean(),
    closed: fc.boolean(),
  })
  property('give the same polygon in any dialect', 50, fc.tuple(polygon, dialect, saving), ([points, style, how]) => {
    const {
      marks: [decimal, separator],
      title,
      unit: [unit, metres],
      quote,
      swapped,
      closed,
    } = style
    const cells = [...points, ...(closed ? [points[0]] : [])].map((point) =>
      point.map((v) => String(v).replace('.', decimal)),
    )
    const rows = [[`x [${unit}]`, `y [${unit}]`], ...cells].map((row) =>
      (swapped ? row.toReversed() : row).map((cell) => quote + cell + quote).join(separator),
    )
    const result = importOutlines(saved(`${title}${rows.join('\n')}\n`, how), 'part.csv', { smoothing: 'polygon' })
    expectPolygon(
      result,
      points.map((point) => point.map((value) => value * metres)),
    )
  })

  const locale = fc.constantFrom(['en-US', '.'], ['de-DE', ','], ['fr-FR', ','], ['de-CH', '.'])
  property(
    'read numerals as locales write them',
    100,
    fc.tuple(fc.integer(), fc.nat(5), locale),
    ([n, places, [name, mark]]) => {
      const value = n / 10 ** places
      const text = value.toLocaleString(name, { maximumFractionDigits: 5 }).replace(/\s/g, ' ').replace(/’/g, "'")
      expect(valueOf(numeralIn(text), mark)).toBe(value)
      expect(valueOf(numeralIn(value.toExponential().replace('e', 'D')))).toBe(value)
    },
  )

  const ring = (count, write) =>
    Array.from({ length: count }, (_, i) =>
      write(Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count), i),
    )
  const samples = [
    'Plate\nX [mm];Y [mm]\n0;0\n1.500,0;0\n1.500,0;500\n0;500\n',
    'loop,x,y,z\n1,0,0,5\n1,4,0,5\n1,2,3.5,5\n2,10,0,5\n2,14,0,5\n2,12,3,5\n',
    '0 0\n3 0\n3 3\n0 3\n\n10 0\n13 0\n12 2\n',
    ['FOIL', ...ring(16, (c, s) => `${((1 + c) / 2).toFixed(4)} ${(0.04 * s * (1 - c)).toFixed(4)}`)].join('\n'),
    'FOIL\n4. 4.\n\n0 0\n0.2 0.05\n0.6 0.04\n1 0\n\n0 0\n0.2 -0.03\n0.6 -0.02\n1 0\n',
    ring(20, (c, s, i) => `${i}\t${(20 * c).toFixed(2)} mm\t${(9 * s).toFixed(2)} mm`).join('\n'),
  ]
  const words = [...'\n\t,;"#-. ', '\n\n', 'x', 'mm', 'sep=;\n', '\n0 0\n', 'total']
  property('give outlines or a refusal when damaged', 120, damaged(samples, words), expectOutlinesOrRefusal)
  property('give outlines or a refusal for any bytes', 100, fc.uint8Array({ size: 'medium' }), (bytes) => {
    resultOrRefusal(() => importOutlines(bytes, 'part'))
  })
})
