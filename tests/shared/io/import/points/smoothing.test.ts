import { expect, test } from 'vitest'
import { arc, cornersOf, csv, doubtsOf, range, read } from './samples'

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
  expect(cornersOf(csv(arc(0, 0, 1, 0, 360, 72).filter((_, i) => i % 7 !== 3)))).toEqual([])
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

test.each([
  [17, 40],
  [23, 60],
])('a D-shaft keeps a flat of ±%i°, with a warning', (half, steps) => {
  const content = csv(arc(0, 0, 1, half, 360 - half, steps))
  const angle = (half * Math.PI) / 90
  expect(cornersOf(content)).toEqual([0, steps])
  expect(read(content).outlines[0].area).toBeCloseTo(Math.PI - (angle - Math.sin(angle)) / 2, 4)
  expect(doubtsOf(content)).toEqual([expect.stringMatching(/flat: from line \d+ to line 1\./)])
})

test.each([3, 4])('short sides between arcs of %i chords stay straight', (steps) => {
  const centres = [
    [2, 1.5],
    [1, 1.5],
    [1, 1],
    [2, 1],
  ]
  const content = csv(centres.flatMap(([x, y], i) => arc(x, y, 1, 90 * i, 90 * i + 90, steps)))
  expect(cornersOf(content)).toEqual(range(4).flatMap((i) => [i * (steps + 1), i * (steps + 1) + steps]))
})

test('shallow chamfers and corrugations are polygons', () => {
  expect(cornersOf('0,0\n10,0\n10,2\n9,2.5\n7,2.5\n6,2\n4,2\n3,2.5\n1,2.5\n0,2')).toBe('polygon')
  const ridges = range(15).map((i) => [28 - 2 * i, i % 4 < 2 ? 2 : 3])
  expect(cornersOf(csv([[0, 0], [28, 0], ...ridges]))).toBe('polygon')
})

test('random polygons stay polygons, but for the rare one that looks like an arc', () => {
  let seed = 1
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647
  const polygon = (count: number) =>
    range(count).map((i) => {
      const [angle, radius] = [(2 * Math.PI * (i + 0.8 * random())) / count, 0.7 + 0.3 * random()]
      return [radius * Math.cos(angle), radius * Math.sin(angle)]
    })
  const curved = range(400)
    .map((i) => csv(polygon(6 + (i % 8))))
    .filter((content) => cornersOf(content) !== 'polygon')
  expect(curved.length).toBeLessThanOrEqual(1)
  for (const content of curved) expect(doubtsOf(content).join()).toMatch(/smoothing to "polygon"/)
})

test('smoothing that moves the outline by over 0.5 % is pointed out', () => {
  expect(doubtsOf(regular(12))).toEqual([expect.stringMatching(/1\.2 %.*smoothing to "polygon"/)])
  expect(doubtsOf(regular(24))).toEqual([])
  expect(read(regular(12), { smoothing: 'smooth', unit: 'm' }).warnings).toEqual([])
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
  // A notch in the outer wall ends between the inner wall's chord and its arc.
  const outer = arc(0, 0, 1.1, 0, 90, 30).with(15, [0.705, 0.705])
  const { outlines, warnings } = read(csv([...outer, ...arc(0, 0, 1, 90, 0, 7)]))
  expect(outlines[0].shape.type).toBe('spline')
  expect(warnings.join()).toMatch(/left straight at .*line 35/)
})
