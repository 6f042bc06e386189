import { expect, test } from 'vitest'
import { pathSegments } from '../../src-shared/geometry/path-data'
import { steppedValues } from '../../src-shared/sweep/sweep'
import { importText, only } from './import/support'

test('a decimal comma after a space between thousands is no second separator', () => {
  expect(only(importText('x;y\n0;0\n1 025,481;0\n0;1 000\n')).bounds).toEqual([0, 0, 1025.481, 1000])
})

test("leading zeros in an arc's numbers are not taken for flags", () => {
  expect(pathSegments('M0 0A005 005 000 00008 000z')).toEqual(pathSegments('M0 0A5 5 0 0 0 8 0z'))
})

test('a range of tiny values keeps its steps', () => {
  expect(steppedValues(0, 3e-200, 1e-200)).toEqual([0, 1e-200, 2e-200, 3e-200])
})
