import { describe, expect, test } from 'vitest'
import { GRID_PRESENTATION } from '@shared/analyses/grid/presentation'
import { bodyGridFigure } from '@shared/figures/body-grid/figure'
import { lineCoverage } from '@shared/figures/body-grid/lines'
import { projectGrid } from '@shared/figures/body-grid/projection'
import { mapPixels } from '@shared/figures/body-grid/quality-map'
import { qualityScale } from '@shared/figures/body-grid/quality-scale'
import { cellAt, wallPolygon } from '@shared/figures/body-grid/regions'
import { drawFigure } from '@shared/figures/paper/plotter'
import { clipPolygon } from '@shared/geometry/clip-polygon'
import { qualityOf } from '@shared/grid/quality'

const AROUND = 64

/** A polar grid round a unit circle. The middle of its first cell's wall edge is straight above the centre. */
function polarGrid(heights: number[], centre = { x: 0, y: 0 }) {
  const columns = AROUND + 1
  const nodes = heights.flatMap((height) =>
    Array.from({ length: columns }, (_, i) => {
      const angle = (2 * Math.PI * ((i % AROUND) - 0.5)) / AROUND
      const radius = (1 + height) / Math.cos(Math.PI / AROUND)
      return [centre.x + radius * Math.sin(angle), centre.y + radius * Math.cos(angle)]
    }),
  )
  const [x, y] = [0, 1].map((axis) => Float64Array.from(nodes, (node) => node[axis]))
  const counts = { around: AROUND, outward: heights.length - 1, wake: 0, columns, rows: heights.length }
  const settings = { generator: 'controlled', firstHeight: heights[1] }
  return { topology: 'o', ...counts, x, y, corners: [], settings, warnings: [] }
}

const square = (x: number, y: number, half: number) => ({
  left: x - half,
  right: x + half,
  bottom: y - half,
  top: y + half,
})
const sum = (values) => values.reduce((total, value) => total + value, 0)
const numbered = ({ around, outward }) => Uint32Array.from({ length: around * outward }, (_, cell) => cell + 1)
const cellsOf = (pixels) => [...new Uint32Array(pixels.buffer)].map((word) => word - 1)

describe('a first cell of a millionth of the body, a thousand bodies from the origin', () => {
  const grid = polarGrid([0, 1e-6, 2e-6, 4e-6, 1], { x: 1000, y: -1000 })
  // At 10 pixels to the first height, with the wall through the middle of the pixel row 50.
  const shown = square(1000, -999 + 5e-8, 5e-6)
  const projected = projectGrid(grid, shown, 100, 100)
  const column = (values) => Array.from({ length: 100 }, (_, row) => values[100 * row + 30])

  test('has its lines on the right pixels, at full strength', () => {
    const coverage = column(lineCoverage(projected, 4))
    expect(coverage.flatMap((share, row) => (share > 0.01 ? [row] : []))).toEqual([10, 30, 40])
    for (const row of [10, 30, 40]) expect(coverage[row]).toBeCloseTo(1, 3)
  })

  test('is coloured up to the wall, and no further', () => {
    const cells = column(cellsOf(mapPixels(projected, numbered(grid))))
    expect([35, 41, 49, 51].map((row) => cells[row])).toEqual([AROUND, 0, 0, -1])
  })

  test('has its wall clipped to the view', () => {
    const heights = clipPolygon(wallPolygon(grid), shown).map(({ y }) => (shown.top - y) * 1e7)
    expect(Math.min(...heights)).toBeCloseTo(50.5, 3)
    expect(Math.max(...heights)).toBeCloseTo(100, 3)
  })

  test('is found under the pointer', () => {
    expect([-0.5, 0.5, 1.5].map((n) => cellAt(grid, { x: 1000, y: -999 + n * 1e-6 }))).toEqual([null, 0, AROUND])
  })
})

test('the lines leave as much ink as they are long, with the seam once and without the wall', () => {
  const projected = projectGrid(polarGrid([0, 0.5, 1]), square(0, 0, 2.5), 500, 500)
  const ringLength = 2 * AROUND * Math.tan(Math.PI / AROUND)
  const length = (1.5 + 2) * ringLength + AROUND / Math.cos(Math.PI / AROUND)
  expect(sum(lineCoverage(projected, 4)) / (100 * length)).toBeCloseTo(1, 4)
})

test('lines too close to tell apart give one even tone, however many they are', () => {
  for (const rings of [200, 600]) {
    const grid = polarGrid(Array.from({ length: rings + 1 }, (_, j) => (0.02 * j) / rings))
    const coverage = lineCoverage(projectGrid(grid, square(0, 1.01, 0.005), 40, 40), 4)
    for (let row = 2; row < 38; row++) expect(coverage[40 * row + 20]).toBeCloseTo(1 / 4, 2)
  }
})

test('a map gives every pixel the cell at its centre', () => {
  const grid = polarGrid([0, 0.1, 0.4, 1])
  const cells = cellsOf(mapPixels(projectGrid(grid, square(0.513, 0.307, 1), 50, 50), numbered(grid)))
  const centreOf = (pixel) => ({ x: -0.467 + 0.04 * (pixel % 50), y: 1.287 - 0.04 * Math.floor(pixel / 50) })
  expect(cells).toEqual(cells.map((_, pixel) => cellAt(grid, centreOf(pixel)) ?? -1))
  expect(new Set(cells).size).toBeGreaterThan(50)
})

test('a map of the wall is a band outside it, however thin its cells', () => {
  const grid = polarGrid([0, 1e-6, 1])
  const cells = cellsOf(mapPixels(projectGrid(grid, square(0, 1, 0.1), 40, 40), numbered(grid), 9))
  expect(Array.from({ length: 40 }, (_, row) => row).filter((row) => cells[40 * row + 20] === 0)).toEqual([
    11, 12, 13, 14, 15, 16, 17, 18, 19,
  ])
})

test('the strongest colour goes to the worst cell, unless that is a good one', () => {
  const grid = polarGrid([0, 0.1, 0.2, 0.5])
  const { summary } = qualityOf(grid)
  const worstSeverity = (measure) => qualityScale(grid, summary, measure).severityOf(summary[measure].worst.value)
  expect(worstSeverity('growth')).toBeCloseTo(1)
  expect(worstSeverity('firstHeight')).toBeLessThan(0.01)
  expect(worstSeverity('wallAngle')).toBeLessThan(0.01)
})

describe('on paper', () => {
  const grid = polarGrid([0, 1e-6, 2e-6, 4e-6, 1], { x: 1000, y: -1000 })
  grid.settings.radius = 2
  const measured = { grid, quality: qualityOf(grid), isFinal: true, seconds: 1 }

  test('a close view keeps every coordinate on the sheet', async () => {
    const close = await drawFigure(bodyGridFigure(measured, square(1000, -999, 5e-6), 'firstHeight'), 'Rod')
    const coordinates = [...close.content.matchAll(/[ML](-?[\d.]+) (-?[\d.]+)/g)].flatMap(([, x, y]) => [+x, +y])
    expect(Math.max(...coordinates.map(Math.abs))).toBeLessThan(1.2 * close.width)
    expect(coordinates.length).toBeGreaterThan(0)
  })

  test('the tables of a report give the skew that a polar grid has, half the angle of a cell', () => {
    const [facts, quality] = GRID_PRESENTATION.tables([{ label: 'Rod', result: measured }], {})
    expect(facts.rows).toContainEqual(['Layout', 'O-grid, 64 × 4 cells'])
    expect(quality.rows[0].slice(0, 3)).toEqual(['Skew', '2.81°', '2.81°'])
  })
})
