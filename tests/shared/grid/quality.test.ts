import { expect, test } from 'vitest'
import { distributionOf } from '@shared/grid/distribution'
import { MEASURE_NAMES, QUALITY_MEASURES, qualityOf } from '@shared/grid/quality'
import { parabolicGrid, polarGrid } from './mapped-grids'

test('a polar grid of similar trapezia has the measures that trigonometry gives', () => {
  const half = Math.PI / 36
  const { summary } = qualityOf(polarGrid(36, 5, 1.05))
  const exact = {
    skew: 5,
    wallAngle: 0,
    firstHeight: 0.05 * Math.cos(half),
    growth: 1.05,
    aspectRatio: (2.05 * Math.tan(half)) / 0.05,
    jacobian: 2 / 2.05,
    areaJump: 1.05 ** 2,
  }
  for (const name of MEASURE_NAMES) {
    const { least, mean, greatest, histogram } = summary[name]
    for (const value of [least, mean, greatest]) expect(value, name).toBeCloseTo(exact[name], 5)
    expect(histogram.counts.reduce((a, b) => a + b)).toBe(QUALITY_MEASURES[name].isOfWall ? 36 : 180)
  }
  expect(summary).toMatchObject({ foldedCells: 0, squareShare: 1, heightShare: 1 })
})

test('the first height is taken along the normal, and not along a ray that leans', () => {
  const { summary } = qualityOf(polarGrid(2000, 2, 1.0001, 1e-4))
  expect(summary.wallAngle.mean).toBeCloseTo(45, 1)
  expect(summary.firstHeight.mean / 1e-4).toBeCloseTo(1, 3)
  expect(summary.squareShare).toBe(0)
})

test('a node pushed through its ring folds the cells beyond it, and the worst of them is found', () => {
  const grid = polarGrid(36, 5, 1.05)
  grid.y[2 * grid.columns + 9] *= 1.08
  const { foldedCells, jacobian, skew } = qualityOf(grid).summary
  expect(foldedCells).toBe(2)
  expect([8, 9]).toContain(jacobian.worst.i)
  expect(jacobian.worst.j).toBe(2)
  expect(jacobian.worst.place[1]).toBeCloseTo(-1.15, 1)
  expect(skew.greatest).toBeGreaterThan(90)
})

test('areas are compared across the seam and the cut, and the cut is not a wall', () => {
  const ring = polarGrid(36, 2, 1.05)
  for (let j = 0; j < ring.rows; j++) ring.y[j * ring.columns + 1] /= 2
  expect(qualityOf(ring).cells.areaJump[35]).toBeGreaterThan(1.9)

  const grid = parabolicGrid()
  const before = qualityOf(grid).cells
  for (const node of [0, 1]) grid.y[grid.columns + node] /= 8
  expect(qualityOf(grid).cells.areaJump[13]).toBeGreaterThan(3 * before.areaJump[13])
  expect([...before.firstHeight.keys()].filter((cell) => before.firstHeight[cell] > 0)).toEqual([
    3, 4, 5, 6, 7, 8, 9, 10,
  ])
})

test('percentiles and bins pass over the cells without a value', () => {
  const values = Float32Array.from({ length: 2000 }, (_, n) => (n % 2 ? NaN : 1000 - n / 2))
  const { histogram, ...figures } = distributionOf(values, 'logarithmic')
  expect(figures).toEqual({ least: 1, mean: 500.5, median: 500, percentile75: 750, percentile999: 999, greatest: 1000 })
  expect(histogram.edges[12]).toBeCloseTo(Math.sqrt(1000))
  expect(histogram.counts.slice(0, 12).reduce((a, b) => a + b)).toBe(31)
})
