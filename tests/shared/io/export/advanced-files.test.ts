import { expect, test } from 'vitest'
import { summarise } from '@main/cli/summary'
import { DATA_FILES } from '@shared/io/export/data-files'
import { couplingSummary } from '@shared/io/export/residuals'
import { Solver } from '@workers/api'
import { vtkNumbers } from '../../../support/vtk'

const circle = (position, grid) => ({
  shape: { type: 'circle', radius: 1 },
  position,
  surface: { type: 'soft' },
  ...(grid && { grid }),
})

async function solved(fields) {
  const scene = { format: 1, wave: { wavenumber: 2 }, source: { type: 'plane', direction: 0 }, ...fields }
  const { result, solution } = await new Solver().solve(scene)
  return { scene, result, grids: solution.grids(), pins: [], angularFunctions: (i) => solution.angularFunctions(i) }
}

const rowsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','))

test('a central grid is one right-handed block, whose cells cover the annulus once', async () => {
  const [rays, rings] = [25, 10]
  const data = await solved({
    obstacles: [circle([0, 0], { radius: 2, rays, rings })],
    solver: { scheme: 'central', grid: 'elliptic-polar', order: 4 },
  })
  const nodes = rings * (rays + 1)
  const plot3d = Buffer.from(DATA_FILES['grid.xyz'].write(data))
  expect([1, 4, 5, 6].map((i) => plot3d.readInt32LE(4 * i))).toEqual([1, rings, rays + 1, 1])
  const at = (node) => [0, 1].map((axis) => plot3d.readDoubleLE(36 + 8 * (axis * nodes + node)))
  expect([0, rings - 1].map((node) => Math.hypot(...at(node)))).toEqual([expect.closeTo(1, 12), expect.closeTo(2, 12)])
  expect(at(rays * rings + 3)).toEqual(at(3))

  const count = rays * (rings - 1)
  const vtk = DATA_FILES['grid.vtk'].write(data)
  const points = vtkNumbers(vtk, `POINTS ${nodes} double`, 3 * nodes)
  const cells = vtkNumbers(vtk, `CELLS ${count} ${5 * count}`, 5 * count)
  let area = 0
  for (let cell = 0; cell < count; cell++) {
    const [a, b, c, d] = cells.slice(5 * cell + 1, 5 * cell + 5).map((point) => points.slice(3 * point, 3 * point + 2))
    area += ((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2
  }
  expect(area).toBeCloseTo((rays / 2) * Math.sin((2 * Math.PI) / rays) * (4 - 1), 10)
  expect(summarise(data.scene, data.result)).toMatch(/rays x rings +order[^]*elliptic-polar +25 x 10 +4/)
  expect(['residuals.csv', 'angular-functions.csv'].map((name) => DATA_FILES[name].absence(data))).not.toContain(null)
})

test('the leading angular functions as written give the radiated far field', async () => {
  const data = await solved({
    source: { type: 'enclosed', positions: [[0.3, 0.2]] },
    obstacles: [{ ...circle([0, 0], { radius: 6 }), rotation: 40 }],
    solver: { boundary: { type: 'karp', terms: 6 } },
  })
  const rows = rowsOf(await DATA_FILES['angular-functions.csv'].write(data))
  const leading = (family) =>
    rows.filter((row) => row[1] === `"${family}"` && row[2] === '0').map((row) => row.slice(3).map(Number))
  const [f, g] = [leading('F'), leading('G')]
  expect(f.length).toBeGreaterThanOrEqual(360)
  // H₁ tends to −iH₀, so F₀ − iG₀ is the source's phase factor exp(−ik x₀·θ).
  const misses = f.map(([angle, re, im], i) => {
    const phase = -2 * (0.3 * Math.cos((angle * Math.PI) / 180) + 0.2 * Math.sin((angle * Math.PI) / 180))
    return Math.hypot(re + g[i][2] - Math.cos(phase), im - g[i][1] - Math.sin(phase))
  })
  expect(Math.max(...misses)).toBeLessThan(1e-3)
  expect(summarise(data.scene, data.result)).not.toMatch(/scatter/i)
})

test('divergence is said exactly when the solver finds it', async () => {
  const crowd = [
    [0, 0],
    [2.4, 0],
    [1.2, 2.1],
    [3.6, 2.1],
  ].map((position) => circle(position))
  const runs = [
    await solved({ obstacles: crowd, wave: { wavenumber: 0.3 }, solver: { coupling: 'jacobi', tolerance: 0.01 } }),
    await solved({ obstacles: [circle([0, 0]), circle([0, 9])], solver: { coupling: 'jacobi', tolerance: 0.01 } }),
  ]
  expect(runs.map((data) => couplingSummary(data).diverged)).toEqual([true, false])
  expect(runs.map(({ result }) => /diverged/.test(result.warnings.join()))).toEqual([true, false])
  expect(rowsOf(DATA_FILES['residuals.csv'].write(runs[1])).map(([, value]) => Number(value))).toEqual(
    runs[1].result.residualHistory,
  )
})
