import { expect, test } from 'vitest'
import { csv, range, read } from './samples'

/** A cambered section from nose to tail, whose half-thickness is 0.15 √x (1 − x) + base · x. */
const surface = (side, base = 0) =>
  range(31)
    .map((i) => (1 - Math.cos((Math.PI * i) / 30)) / 2)
    .map((x) => [x, 0.1 * x * (1 - x) + side * (0.15 * Math.sqrt(x) * (1 - x) + base * x)])
const AREA = 0.08
const text = (points) =>
  csv(
    points.map((point) => point.map((value) => value.toFixed(6))),
    ' ',
  )
const round = (base = 0) => [...surface(1, base).reverse(), ...surface(-1, base).slice(1)]
const flap = (points) => points.map(([x, y]) => [1.05 + x / 2, y / 2 - 0.1])
const SELIG = text(round())
const UPPER = text(surface(1))
const LOWER = text(surface(-1))
const CAMBER = text(surface(0))

test.each([
  [
    'a labelled reference point',
    `62 NumCoords ! count\n! reference\n! x/c y/c\n0.25 0\n! shape\n${SELIG}`,
    /Line 4 .*reference/,
  ],
  ['a bare reference point', `0.25 0\n${SELIG}`, /Line 1 .*reference/],
  ['a reference point at the nose', `! reference point\n0 0\n! shape\n${SELIG}`, /Line 2 .*reference/],
  ['a reference point below', `${SELIG}\n\n0.25 0`, /Line 63 .*reference/],
  ['both sides from the tail', `Foil\n${text(surface(1).reverse())}\n${text(surface(-1).reverse())}`],
  ['both sides from the tail, apart', `Foil\n${text(surface(-1).reverse())}\n\n${text(surface(1).reverse())}`],
  ['a title of digits', `74-130 WP2\n${SELIG}`, /Line 1.*note/],
  ['a title that starts with two numbers', `2412 12 percent thick\n${SELIG}`, /Line 1/],
  ['a title of two numbers', `63 415\n${SELIG}`, /Line 1/],
  ['notes above', `Foil\n12% thick at 0.3 chord\nRe 60000 to 400000\n3 May 1998\n${SELIG}`],
  ['notes below', `Foil\n${SELIG}\nrescaled 1.0004 -> 1.0000\n400,000 and more.\n1998 2004 revised`, /Line 63.*note/],
  ['a dated note below', `Foil\n${SELIG}\n28/12/2005 1.0007 -->1.0`, /Line 63/],
  ['a note with a coordinate below', `Foil\n${SELIG}\n1.0 is the chord`, /Line 63/],
  ['captions between the sides', `Foil\nExtrados\n${UPPER}\nIntrados 31 points\n${LOWER}`],
  [
    'a note among the points',
    `Foil\n${text(round().slice(0, 20))}\nsmoothed from here on\n${text(round().slice(20))}`,
    /note/,
  ],
  [
    'OpenVSP’s counts',
    `AIRFOIL FILE\nFoil\n0\tSym Flag (0 - No, 1 - Yes)\n31\tNum Pnts Upper\n31\tNum Pnts Lower\n${UPPER}\n\n${LOWER}`,
  ],
  [
    'named guide lines',
    `Foil\n${SELIG}\n\nCamber line\n${CAMBER}\n\nChord line\n0 0\n1 0`,
    /camber or chord line at lines 65 to 95/,
  ],
  ['an unnamed camber line first', `Foil\n${CAMBER}\n\n${SELIG}`, /camber/],
  ['a camber line between the sides', `2% camber\n${UPPER}\n\n${CAMBER}\n\n${LOWER}`, /camber/],
  ['a camber line that follows at once', `Foil\n${SELIG}\n${CAMBER}`, /Dropped/],
  ['a tail that crosses by a hair', text(round(-2e-5)), /Mended/],
  ['a point listed out and back', text([...round().slice(0, 9), round()[7], ...round().slice(8)]), /Mended/],
])('an airfoil with %s', (_, content, warning?) => {
  const { outlines, warnings } = read(content)
  expect(outlines.map(({ area }) => area)).toEqual([expect.closeTo(AREA, 4)])
  if (warning) expect(warnings.join(' ')).toMatch(warning)
})

test.each([
  ['a reference point before a blunt tail', `! reference\n0.25 0\n! shape\n${text(round(0.02))}`, [AREA + 0.02]],
  ['a bare one before a blunt tail', `0.25 0\n${text(round(0.02))}`, [AREA + 0.02]],
  ['a bare one before a flat back', `0.25 0\n${text(round(0.08))}`, [AREA + 0.08]],
  [
    'a flat back with both sides from the tail',
    `${text(surface(1, 0.08).reverse())}\n${text(surface(-1, 0.08).reverse())}`,
    [AREA + 0.08],
  ],
  [
    'one side flagged as symmetric',
    `Foil\n1\tSym Flag (0 - No, 1 - Yes)\n31\tNum Pnts Upper\n${UPPER}`,
    [AREA + 0.2 / 6],
  ],
  [
    'elements parted by 999',
    `Wing\n-2 3 -2.5 2.5\n${text(round(0.002))}\n999.0 999.0\n${text(flap(round(0.002)))}`,
    [0.082, 0.0205],
  ],
  [
    'elements parted by names',
    `Main\n${text(round(0.002))}\nFlap 30 deg\n${text(flap(round(0.002)))}`,
    [0.082, 0.0205],
  ],
  ['blunt elements not parted at all', `Wing\n${text(round(0.002))}\n${text(flap(round(0.002)))}`, [0.082, 0.0205]],
  [
    'elements of two sides each',
    [UPPER, LOWER, text(flap(surface(1))), text(flap(surface(-1)))].join('\n\n'),
    [AREA, AREA / 4],
  ],
])('%s', (_, content, areas) => {
  expect(read(content).outlines.map(({ area }) => area)).toEqual(areas.map((area) => expect.closeTo(area, 3.7)))
})

test.each([
  ['a word for y', (rows) => rows.with(20, `${round()[20][0]} missing`), /line 21/],
  ['a word for x', (rows) => rows.with(20, `error ${round()[20][1]}`), /line 21/],
  ['a spoilt last point', (rows) => rows.with(60, '1.0 zero'), /line 61/],
  ['a wrong sign', (rows) => rows.with(20, '0.25 -0.2'), /crosses/],
])('%s is still refused', (_, spoil, cause) => {
  expect(() => read(spoil(SELIG.split('\n')).join('\n'))).toThrow(cause)
})

test('the centre of a sector is one of its points', () => {
  const rim = range(34).map((i) => [Math.cos((i * Math.PI) / 18), Math.sin((i * Math.PI) / 18)])
  expect(read(text([[0, 0], ...rim])).outlines[0].area).toBeCloseTo((Math.PI * 33) / 36, 2)
})

test('a last point that misses the first by rounding closes the outline', () => {
  const { outlines } = read('0,0\n1,0\n1,0.5\n0,0.5\n0.000001,-0.000001')
  expect(outlines[0].shape.points).toHaveLength(4)
})
