import { describe, expect, test } from 'vitest'
import { cornersOf, importText, near, only, svg } from './support'

const { PI } = Math
const RECT = '<rect width="10" height="20"/>'

describe('shapes', () => {
  test.each([
    ['<rect x="10" y="10" width="30" height="20" rx="4"/>', 600 - 16 * (4 - PI), [10, 70, 40, 90]],
    ['<rect width="30%" height="20" ry="50"/>', 150 * PI, [0, 80, 30, 100]],
    ['<polyline points="0,0 4-3 4 0 0 0"/>', 6, [0, 100, 4, 103]],
    ['<line x2="4"/><path d="M0 0V3L4 0"/>', 6, [0, 97, 4, 100]],
    ['<path d="M0 0Q3 6 6 0T12 0v-5H0z"/>', 60, [0, 97, 12, 105]],
    ['<path d="M0 0L005 000 005 005Z"/>', 12.5, [0, 95, 5, 100]],
    ['<path d="M0 0A1e9 1e9 0 0 1 6 0V5H0Z"/>', 30 + 18e-9, [0, 95, 6, 100 + 4.5e-9]],
    ['<path d="M0 0c0 4 4 4 4 0z"/>', 9.6, [0, 97, 4, 100]],
    ['<path d="M0 0a1 1 0 0110 0z"/>', 12.5 * PI, [0, 100, 10, 105]],
    ['<path d="M5 0A5 5 0 1 0 0 5V0Z"/>', 18.75 * PI, [-5, 95, 5, 105]],
    ['<path d="M0-4A4 2 90 0 1 0 4Z"/>', 4 * PI, [0, 96, 2, 104]],
  ])('%s', (body, area, bounds) => {
    const outline = only(svg(body))
    expect([outline.area, ...outline.bounds]).toEqual(near([area, ...bounds], 10))
  })

  test('circles and ellipses keep their kind and name', () => {
    expect(only(svg('<ellipse id="rod" cx="5" rx="2" ry="1" transform="scale(1 2)"/>'))).toMatchObject({
      name: 'rod',
      shape: { type: 'circle', radius: 2 },
      position: [5, 100],
    })
    expect(only(svg('<path d="M0 0a3 2 0 0 0 6 0a3 2 0 0 0-6 0"/>')).shape).toEqual({
      type: 'ellipse',
      semiAxes: [3, 2],
    })
  })

  test('arcs stay exact and tangent under a skewed mirror', () => {
    const outline = only(
      svg('<g transform="matrix(-2 1 .5 3 7 7)"><rect width="30" height="20" rx="4" transform="skewX(25)"/></g>'),
    )
    expect(outline.area / (600 - 16 * (4 - PI))).toBeCloseTo(6.5, 11)
    expect([cornersOf(outline), outline.shape.d.includes('C')]).toEqual([[], false])
  })
})

test.each([
  [`<g transform="translate(50,10) scale(2)"><g transform="rotate(90 10 0)">${RECT}</g></g>`, [30, 90, 70, 110]],
  [
    `<g transform="scale(9)" style="transform: rotate(0.5turn); transform-origin: center">${RECT}</g>`,
    [90, 0, 100, 20],
  ],
  [`<defs><g id="a">${RECT}</g></defs><use xlink:href="#a" x="5" transform="scale(2)"/>`, [10, 60, 30, 100]],
  [
    `<symbol id="a" viewBox="0 0 10 20">${RECT}</symbol><use href="#a" y="10" width="40" height="40"/>`,
    [10, 50, 30, 90],
  ],
  [
    `<svg x="10" width="40" height="40" viewBox="0 0 10 20" preserveAspectRatio="xMinYMax slice">${RECT}</svg>`,
    [10, 60, 50, 140],
  ],
  [`<svg width="40" height="40" viewBox="5 0 10 20" preserveAspectRatio="none">${RECT}</svg>`, [-20, 60, 20, 100]],
  [`<switch><foreignObject requiredExtensions="x"/><g>${RECT}</g><circle r="90"/></switch>`, [0, 80, 10, 100]],
])('%s is placed', (body, bounds) => {
  expect(only(svg(body)).bounds).toEqual(near(bounds))
})

test.each([
  ['width="2in" height="144pt" viewBox="-10 0 40 40"', [0.0127, 0.0254, 0.0254, 0.0508], 'file'],
  ['style="width:40mm;height:60mm" viewBox="0 0 20 30"', [0, 0.02, 0.02, 0.06], 'file'],
  ['width="40mm" style="width:100%;height:auto" viewBox="0 0 20 30"', [0, 0.02, 0.02, 0.06], 'file'],
  ['width="40mm" viewBox="0 0 20 30"', [0, 0.02, 0.02, 0.06], 'file'],
  ['width="40mm" height="20mm" viewBox="0 0 20 20"', [0.01, 0, 0.02, 0.02], 'file'],
  ['width="96" height="1in"', [0, (76 * 0.0254) / 96, 0.254 / 96, 0.0254], 'file'],
  ['width="100%" viewBox="0 0 20 30"', [0, 10, 10, 30], 'default'],
])('a page of %s', (page, bounds, from) => {
  const result = svg(RECT, page)
  expect([only(result).bounds, result.unit.from]).toEqual([near(bounds, 14), from])
})

test('a unit that is asked for applies to the viewBox, and pixels are flagged', () => {
  expect(only(svg(RECT, 'width="9in" viewBox="0 0 20 30"', { unit: 'mm' })).bounds).toEqual(
    near([0, 0.01, 0.01, 0.03], 14),
  )
  expect(svg(RECT, 'width="20" height="30"').warnings).toEqual([expect.stringContaining('1/96 inch')])
})

test.each([
  ['<g display="none"><circle r="90" display="inline"/></g>', 200],
  ['<g style="visibility:hidden"><circle r="90"/></g>', 200],
  ['<g visibility="hidden"><circle r="200" visibility="visible"/></g>', 40000 * PI],
  ['<circle r="90" opacity="0"/><circle r="90" fill="none"/><clipPath><circle r="90"/></clipPath>', 200],
  ['<style>/* a */ .a, .b { display: none }</style><circle class="c b" r="90" display="inline"/>', 200],
  [
    '<style>#c { display: inline } g > circle.a { display: none }</style><g><circle id="c" class="a" r="200"/></g>',
    40000 * PI,
  ],
  ['<style><![CDATA[svg circle{display:none!important}]]></style><g><circle style="display:inline" r="90"/></g>', 200],
  ['<script>throw 1</script><use href="other.svg#a"/><text>hello</text>', 200],
])('%s shows or hides', (body, area) => {
  expect(only(svg(body + RECT)).area / area).toBeCloseTo(1, 12)
})

test('what was passed over is reported', () => {
  const { warnings } = svg(
    `<style>a:hover{display:none}</style><text/><g display="none"/><g clip-path="url(#c)">${RECT}</g>`,
  )
  expect(warnings).toEqual([
    'Ignored: 1 <text>, 1 hidden.',
    expect.stringContaining('Clipping'),
    expect.stringContaining('a:hover'),
  ])
})

const withEntities = (entities, body) =>
  `<?xml version="1.0"?><!DOCTYPE svg [${entities}]><svg viewBox="0 0 9 9">${body}</svg>`

test('text entities are expanded, but not without bound and never from another file', () => {
  expect(
    only(importText(withEntities('<!ENTITY a "3"><!ENTITY b "&a;0">', '<rect width="&b;" height="2"/>'))).area,
  ).toBe(60)
  const laughs = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('')
  expect(() => importText(withEntities(`<!ENTITY e0 "">${laughs}`, '&e12;'))).toThrow('past the limit')
  expect(() => importText(withEntities('<!ENTITY a SYSTEM "other.txt">', '&a;'))).toThrow('nothing is fetched')
})

const doublings = Array.from(
  { length: 40 },
  (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(2)}</g>`,
).join('')

test.each([
  [
    '<path fill="none" d="M0 0H9V9"/>',
    'open: there is a gap of 12.7 between (9, 9), on the <path> at line 2, and (0, 0)',
  ],
  ['<path d="M0 0H9V9 ?"/>', 'the <path> at line 2: the path data cannot be read'],
  ['<rect width="1em" height="2"/>', 'cannot read width="1em"'],
  ['<g transform="rotate(1 2)"/>', 'cannot read transform="rotate(1 2)"'],
  ['<g>\n<rect></g>', 'line 3, column 7: the XML cannot be read'],
  ['<g id="a"><use href="#a"/></g>', 'an element that contains it'],
  [`<g id="g0"/>${doublings}`, 'past the limit'],
  ['<g>'.repeat(20000), 'nested deeper'],
])('bad file %# is refused with its cause', (body, message) => {
  expect(() => svg(body)).toThrow(message)
})
