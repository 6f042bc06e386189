import { describe, expect, test } from 'vitest'
import { enclosingCircle } from '@shared/geometry/enclosing-circle'
import { flatten, fluidAngle } from '@shared/geometry/outline'
import { signedArea } from '@shared/geometry/polygon'
import { outlineOf } from '@shared/geometry/shapes'
import { cross, degrees, distance, fromPair, norm } from '@shared/geometry/vec'
import { layoutIssues } from '@shared/model/layout'
import { OUTLINES } from '../../support/outlines'
import { around, BLOB, circle, HARD, polygon, scene, SQUARE } from '../../support/scenes'

const areaOf = (shape) => signedArea(flatten(outlineOf(shape), 1e-8 * outlineOf(shape).size))
const anglesOf = (shape) => outlineOf(shape).pieces.map((_, i) => Math.round(degrees(fluidAngle(outlineOf(shape), i))))
const path = (d) => ({ type: 'path', d })

test.each(Object.entries(OUTLINES).filter(([, { area }]) => area))('%s has its exact area', (_, { shape, area }) => {
  expect(areaOf(shape) / area).toBeCloseTo(1, 5)
})

test.each([
  ['M 1 0 A 1 1 0 0 1 -1 0 Z', Math.PI / 2],
  ['M 1 0 A 0.1 0.1 0 0 0 -1 0 Z', Math.PI / 2],
  ['M 0 0 L 1 0 A 1 1 0 1 1 0 -1 Z', 0.75 * Math.PI],
  ['M 0 2 A 2 1 90 0 0 0 -2 A 2 1 90 0 0 0 2', 2 * Math.PI],
  ['m 5 5 h 2 v 3 h -2 z', 6],
  ['M 0 0 H 005 V 02 H 0 Z', 10],
  ['M -1e-5 0 Q 0 2e-5 1e-5 0 Z', (4 / 3) * 1e-10],
  ['M 0 0 C 0 1 1 1 1 0 Z', 0.6],
])('the path %s has its exact area', (d, area) => expect(areaOf(path(d)) / area).toBeCloseTo(1, 6))

test('sweep flag 1 turns counter-clockwise', () => {
  expect(Math.min(...flatten(outlineOf(path('M 1 0 A 1 1 0 0 1 -1 0 Z')), 1e-3).map(({ y }) => y))).toBeCloseTo(0, 12)
})

test('corners, spikes and crevices are found, in formulas too', () => {
  expect(anglesOf(polygon(0, 0, 0, 1, 1, 1, 1, 0))).toEqual([270, 270, 270, 270])
  expect(anglesOf(OUTLINES.astroid.shape)).toEqual([360, 360, 360, 360])
  expect(anglesOf(OUTLINES.epicycloid.shape)).toEqual([0, 0, 0, 0])
  expect(anglesOf(OUTLINES.moon.shape)).toEqual([360, 360])
  expect(anglesOf({ type: 'curve', x: 'cos(t)', y: 'max(sin(t), -0.5)*(1+0*t) + 0*abs(t)' }).toSorted()).toEqual([
    180, 240, 240,
  ])
})

describe('a spline', () => {
  test('passes through its points with continuous curvature', () => {
    const { pieces } = outlineOf(BLOB)
    const curvature = (piece, t, step) =>
      cross(piece.tangent(t), piece.tangent(t + step)) / step / norm(piece.tangent(t)) ** 3
    pieces.forEach((piece, i) => {
      expect(distance(piece.at(0), fromPair(BLOB.points[i]))).toBeLessThan(1e-14)
      expect(curvature(piece, 0, 1e-7)).toBeCloseTo(curvature(pieces.at(i - 1), 1, -1e-7), 4)
    })
  })

  test('nears a circle at fourth order', () => {
    const miss = (count) =>
      Math.PI - areaOf({ type: 'spline', points: around(count, (t) => [Math.cos(t), Math.sin(t)]) })
    expect(Math.log2(miss(12) / miss(24))).toBeCloseTo(4, 0)
  })

  test('keeps its corners, and ignores a repeated point', () => {
    const points = [
      [0, 0],
      [2, 0],
      [2, 0],
      [1, 1],
      [0, 0],
    ]
    expect(areaOf({ type: 'spline', points, corners: [2, 4] })).toBeCloseTo(4 / 3, 6)
  })
})

test('the enclosing circle of an obtuse triangle stands on its long side', () => {
  const { centre, radius } = enclosingCircle(outlineOf(polygon(1, 1, 5, 1, 2, 2)))
  expect(distance(centre, { x: 3, y: 1 })).toBeLessThan(1e-12)
  expect(radius).toBeCloseTo(2, 2)
})

test.each([
  [polygon(0, 0, 1, 1, 1, 0, 0, 1), /crosses or touches itself at \(0.5, 0.5\)/],
  [polygon(0, 0, 1, 0, 2, 0), /lies along one line/],
  [polygon(1, 1, 1, 1, 1, 1), /no extent/],
  [{ type: 'curve', x: 'cos(2*t)', y: 'sin(2*t)' }, /crosses or touches/],
  [{ type: 'curve', x: 'cos(t/2)', y: 'sin(t/2)' }, /open/],
  [{ type: 'curve', x: 'cos(t)+sign(sin(t))', y: 'sin(t)' }, /jumps/],
  [{ type: 'curve', x: 'cos(t)', y: 'sqrt(sin(t))' }, /y: .*no finite value at t = 3.1/],
  [
    {
      type: 'spline',
      points: [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      corners: [3],
    },
    /corners\[0\]: there is no point 3/,
  ],
  [path('M 0 0 Q 0.5 -0.002 1 0.5 V 0 Z'), /crosses or touches itself at \(0.0079/],
  [path('M 0 0 L 1 0 L 1 1'), /open/],
  [path('M 0 0 h 1 v 1 z M 3 3 h 1 v 1 z'), /2 separate parts/],
  [path('M 0 0 X 1'), /cannot be read/],
])('bad shape %# is refused with its cause', (shape, message) => expect(() => outlineOf(shape)).toThrow(message))

describe('a layout', () => {
  const messages = (obstacles, options) =>
    layoutIssues(
      scene(
        obstacles.map((obstacle) => ({ surface: HARD, ...obstacle })),
        options,
      ),
    ).map(({ message }) => message)

  test('allows the narrowest gap, but no touch', () => {
    const pair = (gap) => [{ shape: circle(1) }, { shape: circle(1), position: [(2 + gap) * 0.6, (2 + gap) * 0.8] }]
    expect(messages(pair(1e-7))).toEqual([])
    expect(messages(pair(0))).toEqual([
      expect.stringMatching(/^obstacle 2 overlaps or touches obstacle 1 at \(0\.(6|59)/),
    ])
  })

  test('names an obstacle inside another', () => {
    expect(
      messages([
        { shape: SQUARE, name: 'box' },
        { shape: circle(0.1), name: 'rod' },
      ]),
    ).toEqual(['"rod" lies inside "box" at (0.1, 0)'])
  })

  test('tells a source just inside a curved wall from one just outside', () => {
    const at = (r) =>
      messages([{ shape: circle(1) }], { source: { type: 'point', position: [r * Math.cos(1), r * Math.sin(1)] } })
    expect(at(1 - 1e-6)).toEqual(['the point source lies inside obstacle 1'])
    expect(at(1)).toEqual(['the point source lies on the wall of obstacle 1'])
    expect(at(1 + 1e-6)).toEqual([])
  })
})
