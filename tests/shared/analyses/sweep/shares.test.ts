import { expect, test } from 'vitest'
import { splitSweep } from '@shared/analyses/sweep/shares'
import { pointCount, steppedValues, valuesAt } from '@shared/analyses/sweep/sweep'

const axis = (parameter, count) => ({ parameter, values: steppedValues(1, count, 1) })
const runsIn = (indices) => indices.filter((index, i) => indices[i - 1] !== index - 1).length

test.each([
  [[axis('direction', 360)], 7],
  [[axis('frequency', 3)], 5],
  [[axis('frequency', 3), axis('direction', 10)], 8],
  [[axis('obstacles[0].rotation', 5), axis('wavenumber', 31), axis('direction', 4)], 6],
])('split %# gives every point to exactly one share', (axes, count) => {
  const shares = splitSweep({ axes }, count)
  expect(shares).toHaveLength(count)
  expect(shares.flat().sort((a, b) => a - b)).toEqual([...Array(pointCount({ axes })).keys()])
})

test('directions alone are cut into equal runs', () => {
  const shares = splitSweep({ axes: [axis('direction', 360)] }, 4)
  expect(shares.map((share) => [share.length, runsIn(share)])).toEqual(Array(4).fill([90, 1]))
})

test.each([0, 1, 2, 3])('shares balance if cost goes as frequency^%i, and keep neighbours together', (power) => {
  const sweep = { axes: [axis('frequency', 200), axis('direction', 6)] }
  const shares = splitSweep(sweep, 8)
  const loads = shares.map((share) => share.reduce((sum, index) => sum + valuesAt(sweep, index)[0] ** power, 0))
  expect(Math.max(...loads)).toBeLessThan((1.25 * loads.reduce((a, b) => a + b)) / 8)
  for (const share of shares) {
    expect(share).toHaveLength(6 * new Set(share.map((index) => valuesAt(sweep, index)[0])).size)
    expect(runsIn(share)).toBeLessThanOrEqual(5)
  }
})
