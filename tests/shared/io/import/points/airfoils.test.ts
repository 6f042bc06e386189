import { expect, test } from 'vitest'
import { cornersOf, csv, range, read } from './samples'

/** The NACA four-digit thickness form, whose area follows by integrating each term. */
function naca(thickness: number, stations: number[], last = -0.1015) {
  const half = (x: number) =>
    5 * thickness * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 + last * x ** 4)
  const [upper, lower] = [1, -1].map((side) => stations.map((x) => [x, +(side * half(x)).toFixed(7)]))
  const area = 10 * thickness * ((0.2969 * 2) / 3 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 + last / 5)
  return { upper, lower, area, loop: [...[...upper].reverse(), ...lower.slice(1)] }
}
const COSINE = range(31).map((i) => +((1 - Math.cos((Math.PI * i) / 30)) / 2).toFixed(7))
const TABULATED = [0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 100].map((x) => x / 100)
const foil = naca(0.12, COSINE)
const selig = (loop: number[][]) => `NACA 0012\n${csv(loop, ' ')}`
const surfaces = `${csv(foil.upper, ' ')}\n\n${csv(foil.lower, ' ')}`

test.each([
  ['selig', selig(foil.loop)],
  ['selig', `NACA 63 012\n-2 3 -2.5 3.5\n${csv(foil.loop, ' ')}`],
  ['lednicer', `NACA 0012\n 31. 31.\n\n${surfaces}`],
  ['lednicer', `31 31\n${surfaces.replace('\n\n', '\n')}`],
  ['lednicer', `Upper surface\n${surfaces.replace('\n\n', '\nLower surface\n')}`],
])('a %s file gives the exact area', (format, content) => {
  const result = read(content)
  expect(result.format).toBe(format)
  expect(result.outlines[0].area / foil.area).toBeCloseTo(1, 4)
  expect(cornersOf(content)).toEqual([0, 60])
})

test('the title names the airfoil', () => {
  expect(read(selig(foil.loop))).toMatchObject({ outlines: [{ name: 'NACA 0012' }], warnings: [] })
})

test('a closed trailing edge is one corner', () => {
  expect(cornersOf(selig(naca(0.12, COSINE, -0.1036).loop))).toEqual([0])
})

test.each([0.06, 0.12, 0.24])('a tabulated nose of thickness %f stays smooth', (thickness) => {
  const { loop, area } = naca(thickness, TABULATED)
  expect(cornersOf(selig(loop))).toEqual([0, 34])
  expect(read(selig(loop)).outlines[0].area / area).toBeCloseTo(1, 2)
})

test('a biconvex section keeps its sharp nose', () => {
  const side = (sign: number) => range(10).map((i) => [0.5 + sign * (0.5 - i / 10), sign * 0.002 * i * (10 - i)])
  expect(cornersOf(selig([...side(1), ...side(-1)]))).toEqual([0, 10])
})

test('percent of chord is scaled, with a warning, unless a unit is given', () => {
  const content = selig(foil.loop.map(([x, y]) => [100 * x, 100 * y])).replace('0012', 'section')
  expect(read(content).outlines[0].area / foil.area).toBeCloseTo(1, 4)
  expect(read(content).warnings.join()).toMatch(/percent/)
  expect(read(content, { unit: 'mm' }).outlines[0].bounds[2]).toBe(0.1)
})

test('a chord in the title gives the unit', () => {
  const content = selig(foil.loop.map(([x, y]) => [100 * x, 100 * y])).replace('0012', '0012 chord 100 mm')
  expect(read(content)).toMatchObject({ unit: { name: 'mm' }, warnings: [] })
  expect(read(content).outlines[0].bounds[2]).toBe(0.1)
  expect(read(selig(foil.loop).replace('0012', '0012 chord 100 mm')).warnings.join()).toMatch(/taken as metres/)
})

test('wrong counts are pointed out, and a file cut short is refused', () => {
  expect(read(`Foil\n31 30\n${surfaces}`).warnings.join()).toMatch(/Line 2.*31 and 31/)
  expect(() => read(`Foil\n31 31\n${csv([...foil.upper, ...foil.lower.slice(0, 20)], ' ')}`)).toThrow(
    /line 2.*cut short/,
  )
})
