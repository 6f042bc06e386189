import { expect, test } from 'vitest'
import { fieldLattice } from '@shared/io/export/field-region'
import { parseBatch } from '@shared/io/export/sweep-share'
import { pathSegments } from '@shared/geometry/path-data'
import { outlineOf } from '@shared/geometry/shapes'
import { layoutIssues } from '@shared/model/layout'
import { checkScene } from '@shared/document/check'
import { steppedValues } from '@shared/analyses/sweep/sweep'
import { arc, block, dxf, importText, insert, line, only } from './io/import/support'

test('a decimal comma after a space between thousands is no second separator', () => {
  expect(only(importText('x;y\n0;0\n1 025,481;0\n0;1 000\n')).bounds).toEqual([0, 0, 1025.481, 1000])
})

test("leading zeros in an arc's numbers are not taken for flags", () => {
  expect(pathSegments('M0 0A005 005 000 00008 000z')).toEqual(pathSegments('M0 0A5 5 0 0 0 8 0z'))
})

test('a range of tiny values keeps its steps', () => {
  expect(steppedValues(0, 3e-200, 1e-200)).toEqual([0, 1e-200, 2e-200, 3e-200])
})

const empty = (wave) => ({ format: 1, wave, source: { type: 'plane', direction: 0 }, obstacles: [] })

test.each([1e-300, 1, 1e300])('a scene without obstacles has a finite field at wavenumber %d', (wavenumber) => {
  const { left, right, columns, rows } = fieldLattice(empty({ wavenumber }))
  expect(((right - left) * wavenumber) / (2 * Math.PI)).toBeCloseTo(6, 9)
  expect([columns, rows]).toEqual([256, 256])
})

test('a wavelength that overflows is refused', () => {
  for (const frequency of [1e300, 1e-300]) {
    expect(layoutIssues(empty({ frequency, soundSpeed: 1 / frequency }))).toEqual([
      { path: ['wave'], message: 'the wavelength is too long or too short to compute with' },
    ])
  }
})

test('a flat outline is called flat, not crossed', () => {
  expect(() => outlineOf({ type: 'ellipse', semiAxes: [1, 1e-300] })).toThrow('no area: it lies along one line')
  expect(() => outlineOf({ type: 'path', d: 'M0 0 1 1 3 3z' })).toThrow('no area: it lies along one line')
})

test.each([
  { type: 'curve', x: 'max(-0.5, cos(t))*(1 + 0.1*abs(sin(3*t))^1e999)', y: '1.5*sin(t)' },
  { type: 'path', d: 'm1 1h2v2s-1 1-2 1t-1-1a2 1e+300 0 00.1-2z' },
])('an outline that is not finite between its samples is refused: %j', (shape) => {
  expect(() => outlineOf(shape)).toThrow('too far off to compute with, or have no value')
})

test.each(['\n', '\r\n', '\r'])('lines of an SVG file are counted alike after %j and wide characters', (end) => {
  const file = (last) => ['<svg>', `<title>${'é😀'.repeat(20)}</title>`, last, '', '</svg>'].join(end)
  expect(() => importText(file('<circle r=1/>'))).toThrow(/^line 3, column 11: /)
  expect(() => importText(file('<circle r="-1"/>'))).toThrow('the <circle> at line 3: r is negative')
})

test("a preset's parameters are asked for as an object", () => {
  const obstacle = {
    shape: { type: 'circle', radius: 1 },
    surface: { type: 'soft' },
    preset: { name: 'kite', parameters: 1 },
  }
  expect(() => checkScene({ ...empty({ wavenumber: 1 }), obstacles: [obstacle] })).toThrow('expected an object in { }')
})

test('an unknown field of a share brings in no Infinity', () => {
  const header = { fingerprint: 'f', sweep: { axes: [{ parameter: 'direction', values: [0] }] } }
  const failed = '"backscatter":null,"crossSection":null,"errorEstimate":null,"failure":"no"'
  const point = `{"index":0,"values":[0],"wavenumber":1,"direction":0,${failed},"later":[1e999]}`
  expect(parseBatch(`{"fingerprint":"f","seconds":1,"points":[${point}]}`, header).points[0].later).toEqual([null])
})

test('many pieces that each bend finely are refused together', () => {
  const shape = { type: 'curve', x: 'cos(t)*(1 + 0.1*abs(sin(100000*t))^1.5)', y: 'sin(t)' }
  expect(() => outlineOf(shape)).toThrow('bends too finely')
})

test('an arc to a vast angle sweeps less than a turn', () => {
  const blocks = block('d', [0, 0], arc([0, 0], 1, 0, -1e300), line([-1, 0], [1, 0]))
  expect(() => dxf([insert('d', [5, 5])], { blocks })).toThrow('the outline is open')
})
