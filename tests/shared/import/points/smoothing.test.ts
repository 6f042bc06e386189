import { expect, test } from 'vitest'
import { arc, cornersOf, csv, range, read } from './samples'

const regular = (sides: number) => csv(arc(0, 0, 1, 0, 360, sides))

test.each([3, 6, 8, 10])('a regular polygon of %i sides stays one', (sides) => {
  expect(cornersOf(regular(sides))).toBe('polygon')
})

test('a sampled circle converges at fourth order', () => {
  const [coarse, fine] = [16, 32].map((sides) => Math.PI - read(regular(sides)).outlines[0].area)
  expect(Math.log2(coarse / fine)).toBeCloseTo(4, 0)
})

test('the user can choose', () => {
  expect(cornersOf(regular(40), { smoothing: 'polygon' })).toBe('polygon')
  expect(cornersOf(regular(6), { smoothing: 'smooth' })).toEqual([])
  expect(cornersOf(regular(8), { cornerAngle: 50 })).toEqual([])
  expect(cornersOf(regular(16), { cornerAngle: 20 })).toBe('polygon')
})

test('coarse, uneven and rounded samples of smooth curves gain no corners', () => {
  expect(cornersOf(csv(arc(0, 0, 1, 0, 360, 24).map(([x, y]) => [4 * x, y])))).toEqual([])
  expect(cornersOf(csv(arc(0, 0, 1, 0, 360, 72).filter((_, i) => i < 10 || i > 13)))).toEqual([])
  expect(cornersOf(csv(arc(0, 0, 1, 0, 360, 300).map((point) => point.map((v) => +v.toFixed(4)))))).toEqual([])
})

test.each([1, 40])('the sides of a slot stay straight when listed in %i steps', (steps) => {
  const side = (sign: number) => range(steps).map((i) => [sign * (3 - (6 * i) / steps), sign])
  const slot = [...arc(3, 0, 1, -90, 90, 12), ...side(1), ...arc(-3, 0, 1, 90, 270, 12), ...side(-1)]
  const [{ area, bounds }] = read(csv(slot)).outlines
  expect(area).toBeCloseTo(12 + Math.PI, 3)
  expect(bounds[3]).toBeCloseTo(1, 5)
})

test('a rounded rectangle keeps four lines and four arcs', () => {
  const centres = [
    [4, 1],
    [-4, 1],
    [-4, -1],
    [4, -1],
  ]
  const content = csv(centres.flatMap(([x, y], i) => arc(x, y, 0.5, 90 * i, 90 * i + 90, 4)))
  expect(cornersOf(content)).toEqual([0, 4, 5, 9, 10, 14, 15, 19])
  expect(read(content).outlines[0].area).toBeCloseTo(26 + Math.PI / 4, 2)
})

test('a half disc has two corners, and a shallow roof keeps its ridge', () => {
  expect(cornersOf(csv(arc(0, 0, 1, 0, 180, 18)))).toEqual([0, 18])
  expect(cornersOf('0,0\n10,0\n10,2\n5,2.5\n0,2')).toBe('polygon')
  expect(cornersOf('0,0\n9,0\n9,2\n6,2.5\n3,2.5\n0,2')).toBe('polygon')
})

test('a few gentle turns to both sides make no curve', () => {
  expect(cornersOf('0,0\n10,0\n10,2\n8,2.6\n6,2.7\n4,2.3\n2,2.2\n0,2.6')).toBe('polygon')
})

test('a curve that would cross a near wall is straightened there alone', () => {
  const outer = arc(0, 0, 1.004, 0, 90, 30)
  const inner = arc(0, 0, 1, 90, 0, 7).map(([x, y], i) => (i === 3 || i === 4 ? [x, y] : [0.96 * x, 0.96 * y]))
  const { outlines, warnings } = read(csv([...outer, ...inner]), { cornerAngle: 60 })
  expect(outlines[0].shape.type).toBe('spline')
  expect(warnings.join()).toMatch(/left straight at .*line 35/)
})
