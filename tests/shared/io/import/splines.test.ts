import { expect, test } from 'vitest'
import { piecesOf } from '@shared/geometry/shapes'
import { at, cornersOf, dxf, line, near, only, record } from './support'

const spline = (degree, knots, points, flags = 0) =>
  record(
    'SPLINE',
    70,
    flags,
    71,
    degree,
    knots.map((knot) => [40, knot]),
    points.map((point) => [at(10, point), point[2] ? [41, point[2]] : []]),
  )
const bezier = (points) => spline(points.length - 1, [...points.map(() => 0), ...points.map(() => 1)], points)
const throughPoints = (points, ...rest) =>
  record(
    'SPLINE',
    71,
    3,
    points.map((point) => at(11, point)),
    rest,
  )
const samplesOf = (pieces) => pieces.flatMap((piece) => Array.from({ length: 41 }, (_, i) => piece.at(i / 40)))
const curvesOf = ({ shape }) => piecesOf(shape).filter(({ steps }) => steps > 0)

test('a weighted quadratic circle is a circle', () => {
  const w = Math.SQRT1_2
  const points = [
    [1, 0, 1],
    [1, 1, w],
    [0, 1, 1],
    [-1, 1, w],
    [-1, 0, 1],
    [-1, -1, w],
    [0, -1, 1],
    [1, -1, w],
    [1, 0, 1],
  ]
  const { shape } = only(dxf([spline(2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], points)]))
  expect(shape).toEqual({ type: 'circle', radius: expect.closeTo(1, 13) })
})

test('a rational cubic half circle is exact arcs', () => {
  const half = only(
    dxf([
      bezier([
        [1, 0, 1],
        [1, 2, 1 / 3],
        [-1, 2, 1 / 3],
        [-1, 0, 1],
      ]),
      line([-1, 0], [1, 0]),
    ]),
  )
  expect(half.shape.d).not.toContain('C')
  expect([half.area, half.perimeter]).toEqual(near([Math.PI / 2, Math.PI + 2], 13))
})

test('a periodic quadratic on a square has 5/6 of its area, however it is written', () => {
  const corners = [
    [0, 0],
    [6, 0],
    [6, 6],
    [0, 6],
  ]
  for (const entity of [
    spline(2, [0, 1, 2, 3, 4, 5, 6, 7, 8], [...corners, ...corners.slice(0, 2)], 3),
    spline(2, [0, 1, 2, 3, 4], corners, 3),
  ]) {
    const outline = only(dxf([entity]))
    expect([outline.area, ...outline.bounds]).toEqual(near([30, 0, 0, 6, 6]))
    expect([curvesOf(outline).length, cornersOf(outline)]).toEqual([4, []])
  }
})

test('a cubic with uneven knots reproduces y = x³ exactly', () => {
  const knots = [0, 0, 0, 0, 0.2, 0.7, 1, 1, 1, 1]
  // Marsden's identity: the controls are the blossoms of x and x³ at consecutive knots.
  const points = knots
    .slice(4)
    .map((_, i) => knots.slice(i + 1, i + 4))
    .map(([a, b, c]) => [(a + b + c) / 3, a * b * c])
  const outline = only(dxf([spline(3, knots, points), line([0, 0], [1, 1])]))
  expect(curvesOf(outline)).toHaveLength(3)
  for (const { x, y } of samplesOf(curvesOf(outline))) expect(y).toBeCloseTo(x ** 3, 13)
})

test.each([
  [
    'y = x⁵',
    [0, 1, 2, 3, 4, 5].map((i) => [i / 5, i === 5 ? 1 : 0]),
    ({ x, y }) => (y - x ** 5) / Math.hypot(1, 5 * x ** 4),
    30,
  ],
  [
    'xy = 1',
    [
      [0.5, 2, 1],
      [0.8, 0.8, 1.25],
      [2, 0.5, 1],
    ],
    ({ x, y }) => (x * y - 1) / Math.hypot(x, y),
    20,
  ],
])('%s is followed to 1e-9 by a few tangent cubics', (_, points, miss, most) => {
  const outline = only(dxf([bezier(points), line(points[0], points.at(-1))]))
  const size = Math.hypot(points.at(-1)[0] - points[0][0], points.at(-1)[1] - points[0][1])
  expect(Math.max(...samplesOf(curvesOf(outline)).map((point) => Math.abs(miss(point))))).toBeLessThan(1e-9 * size)
  expect(curvesOf(outline).length).toBeLessThan(most)
  expect(cornersOf(outline)).toHaveLength(2)
})

test('closed fit points on a circle converge to it at fourth order', () => {
  const error = (count) => {
    const points = Array.from({ length: count }, (_, i) => [
      Math.cos((2 * Math.PI * i) / count),
      Math.sin((2 * Math.PI * i) / count),
    ])
    return Math.abs(only(dxf([throughPoints(points, 70, 1)])).area - Math.PI)
  }
  expect(Math.log2(error(16) / error(32))).toBeCloseTo(4, 0)
})

test('open fit points keep their end tangents, and say that they were interpolated', () => {
  const result = dxf([
    throughPoints(
      [
        [1, 0],
        [0, 1],
        [-1, 0],
      ],
      at(12, [0, 1]),
      at(13, [0, -1]),
    ),
    line([-1, 0], [1, 0]),
  ])
  expect(cornersOf(only(result))).toEqual(near([90, 90]))
  expect(result.warnings).toEqual([expect.stringContaining('only fit points')])
})

test.each([
  [
    spline(
      2,
      [0, 0, 1, 1],
      [
        [0, 0],
        [1, 1],
        [2, 0],
      ],
    ),
    'has 4 knots, but 3 control points of degree 2 need 6',
  ],
  [
    spline(
      2,
      [0, 0, 2, 1, 1, 1],
      [
        [0, 0],
        [1, 1],
        [2, 0],
      ],
    ),
    'knots that decrease',
  ],
  [
    bezier([
      [0, 0, 1],
      [1, 1, -1],
      [2, 0, 1],
    ]),
    'not positive',
  ],
])('faulty spline %# is refused', (entity, message) => {
  expect(() => dxf([entity])).toThrow(message)
})
