import { expect, test } from 'vitest'
import { arc, circle, cornersOf, dxf, line, near, only, polyline, square, svg } from './support'

const SLOT = [line([0, 0], [4, 0]), arc([0, 1], 1, 90, 270), line([0, 2], [4, 2]), arc([4, 1], 1, 270, 90)]
const triangle = (gap) => [line([0, 0], [3, 0]), line([0, 4], [3, gap]), line([0, 4], [0, 0])]

test('segments chain in any order and direction', () => {
  for (const order of ['0123', '3210', '2031', '1302']) {
    const slot = only(dxf([...order].map((i) => SLOT[i])))
    expect(slot.area).toBeCloseTo(8 + Math.PI, 12)
    expect(cornersOf(slot)).toEqual([])
  }
})

test('segments drawn twice and segments of no length do no harm', () => {
  const result = dxf([
    SLOT,
    line([4, 0], [0, 0]),
    SLOT[1],
    line([4, 0], [4, 0]),
    square(10, 0, 1),
    square(10, 0, 1),
    line([10, 0], [11, 0]),
  ])
  expect(result.outlines.map(({ area }) => area)).toEqual(near([8 + Math.PI, 1]))
  expect(result.warnings).toEqual(['Dropped 7 segments drawn twice.'])
})

test('a small gap is closed and reported; a larger one is refused with both ends', () => {
  const result = dxf(triangle(1e-4))
  expect(only(result).shape.points).toHaveLength(3)
  expect(result.warnings).toEqual([expect.stringContaining('the widest was 0.00010')])
  expect(() => dxf(triangle(0.01), { units: 4 })).toThrow(
    /open: there is a gap of 0.01 between \(3, 0.01\), on the LINE at line 38, and \(3, 0\), on the LINE at line 28/,
  )
})

test('the tolerance follows the outline’s size, not the drawing’s', () => {
  const far = [line([1e4, 0], [1e4, 1]), arc([1e4, 0.5], 0.5, 90, 270)]
  expect(dxf([triangle(1e-4), far]).outlines).toHaveLength(2)
  expect(() => dxf([triangle(0.01), far])).toThrow('gap of 0.01')
})

test('an edge shorter than the tolerance is kept where its ends meet others', () => {
  const { shape } = only(dxf([triangle(1e-5), line([3, 0], [3, 1e-5])]))
  expect(shape.points).toHaveLength(4)
})

test('a path that overshoots its start by a rounding error closes smoothly', () => {
  const outline = only(svg('<path d="m10 10c5 0 5 8 0 8s-5-8 0.0001-8z"/>'))
  expect(cornersOf(outline)).toEqual([])
})

test.each(['17.92-40 40.02-40', '17.92-40 40.02-40.01'])('a path that ends %s, past its start, is mended', (end) => {
  const result = svg(`<path d="M50 10c22.09 0 40 17.91 40 40s-17.91 40-40 40-40-17.91-40-40 ${end}z"/>`)
  expect(only(result).area / (1600 * Math.PI)).toBeCloseTo(1, 2)
  expect(cornersOf(only(result)).filter((turn) => Math.abs(turn) > 0.1)).toEqual([])
  expect(result.warnings).toEqual([expect.stringContaining('the widest was 0.02')])
})

test('a filled path is closed as it is painted, unless it marks another outline', () => {
  const result = svg('<path d="M10 10h20v20h-20"/>')
  expect([only(result).area, result.warnings]).toEqual([400, [expect.stringContaining('1 open filled shape')]])
  expect(only(svg('<rect width="9" height="9"/><path d="M1 2l1 1 1-2 1 1"/>')).area).toBe(81)
})

test('a thin plate keeps both its ends', () => {
  const corners = [
    [0, 0],
    [1000, 0],
    [1000, 0.05],
    [0, 0.05],
  ]
  const lines = corners.map((corner, i) => line(corner, corners[(i + 1) % 4]))
  for (const result of [dxf(lines), dxf([polyline(corners)]), svg('<path d="M0 0h1000v.05H0z"/>')]) {
    expect([only(result).area, result.warnings]).toEqual([expect.closeTo(50, 8), []])
  }
})

test('markings are dropped with a warning, but an open curve outside is refused', () => {
  const result = dxf([
    triangle(0),
    line([3, 0], [5, 0]),
    line([0, 4], [0, 6]),
    arc([1, 1], 0.3, 0, 90),
    line([-1, 2], [4, 2]),
  ])
  expect(only(result).area).toBeCloseTo(6, 12)
  expect(result.warnings).toEqual([
    expect.stringContaining('1 open curve inside'),
    expect.stringContaining('3 open curves beside'),
  ])
  expect(() => dxf([triangle(0.5), circle([1, 1], 0.2)])).toThrow('open')
})

test('crossings are refused with the place in the file’s unit', () => {
  expect(() =>
    dxf(
      [
        polyline([
          [0, 0],
          [20, 20],
          [20, 0],
          [0, 20],
        ]),
      ],
      { units: 4 },
    ),
  ).toThrow('the LWPOLYLINE at line 28: the outline crosses or touches itself at (10, 10)')
  expect(() => svg('<polygon id="bow" points="0,0 20,20 20,0 0,20"/>')).toThrow(
    'the <polygon> "bow" at line 2: the outline crosses or touches itself at (10, 10)',
  )
})

test('outlines inside another are dropped, even if they touch it or are the same', () => {
  const result = dxf([
    circle([0, 0], 1),
    circle([0, 0], 3),
    circle([2, 0], 1),
    arc([0, 0], 3, 10, 200),
    arc([0, 0], 3, 200, 10),
  ])
  expect(only(result).shape.radius).toBe(3)
  expect(result.warnings).toEqual([
    expect.stringContaining('1 outline drawn on top'),
    expect.stringContaining('2 outlines nested inside another'),
  ])
})

test('a rod in the mouth of a channel is kept, and so are outlines that overlap, with a warning', () => {
  const channel = polyline([
    [0, 0],
    [5, 0],
    [5, 5],
    [4, 5],
    [4, 1],
    [1, 1],
    [1, 5],
    [0, 5],
  ])
  expect(dxf([channel, circle([2.5, 3], 1)])).toMatchObject({ outlines: [{}, {}], warnings: [] })
  expect(dxf([channel, circle([2.5, 3], 1.6)])).toMatchObject({
    outlines: [{}, {}],
    warnings: [expect.stringContaining('overlap')],
  })
})
