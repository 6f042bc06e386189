import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const hard = (shape, more = {}) => ({ shape, surface: { type: 'hard' }, ...more })
const sceneOf = (...obstacles) =>
  sceneFile({ format: 1, wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles })
const rod = hard({ type: 'circle', radius: 1 })
const wing = hard({ type: 'path', d: 'M 1 0 C 0.3 0.2 -1 0.35 -1 0 C -1 -0.15 0.3 0 1 0 Z' })
const grid = (file, flags, ...more) => farfield('grid', file, ...flags.split(' ').filter(Boolean), ...more)

/** The rows of a Plot3D file's nodes, from the wall outward. */
function rowsIn(folder) {
  const [, ni, nj, , ...values] = readFileSync(join(folder, 'grid.p3d'), 'utf8').trim().split(/\s+/).map(Number)
  return Array.from({ length: nj }, (_, j) =>
    Array.from({ length: ni }, (_, i) => [values[j * ni + i], values[(nj + j) * ni + i]]),
  )
}

test('a C-grid has the counts and the first height asked for, and is written in every format', () => {
  const folder = scratchFolder()
  const flags = '--topology c --around 48 --outward 20 --wake 10 --first-height 2e-3 --radius 6 --json'
  const { status, stdout } = grid(sceneOf(wing), flags, '--out', folder)
  expect(status).toBe(0)
  const report = JSON.parse(stdout)
  expect(report).toMatchObject({ topology: 'c', around: 48, outward: 20, wake: 10, cells: 68 * 20, converged: true })
  expect(report.quality.foldedCells).toBe(0)
  expect(report.quality.firstHeight.median / 2e-3).toBeCloseTo(1, 1)
  const files = ['msh', 'nmf', 'p3d', 'su2', 'svg', 'vtk'].map((ending) => `grid.${ending}`)
  expect(readdirSync(folder).sort()).toEqual(['constant', ...files])
  expect(readdirSync(join(folder, 'constant/polyMesh'))).toHaveLength(5)
  expect(readFileSync(join(folder, 'grid.su2'), 'utf8')).toContain(`NPOIN= ${report.nodes}\n`)
  const [inner] = rowsIn(folder)
  expect(inner.slice(0, 11)).toEqual(inner.slice(-11).reverse())
  expect(inner[10]).toEqual([expect.closeTo(1, 12), expect.closeTo(0, 12)])
})

test('an outline file is gridded in metres, and the summary gives the quality', () => {
  const folder = scratchFolder()
  const file = join(scratchFolder(), 'plate.csv')
  writeFileSync(file, '0,0\n40,0\n40,20\n0,20\n')
  const { stdout } = grid(file, '--unit mm --around 32 --outward 10 --radius 0.2 --formats plot3d', '--out', folder)
  expect(stdout).toMatch(/O-grid of 320 cells and 352 nodes[^]*No cell is folded[^]*Skew \(°\)[^]*Area jump/)
  expect(readdirSync(folder).sort()).toEqual(['grid.nmf', 'grid.p3d'])
  const rows = rowsIn(folder)
  expect(rows[0]).toContainEqual([expect.closeTo(0.04, 12), expect.closeTo(0.02, 12)])
  for (const [x, y] of rows[10]) expect(Math.hypot(x - 0.02, y - 0.01)).toBeCloseTo(0.2, 4)
})

test("the chosen obstacle keeps its place, and plain Winslow's rings round a circle grow geometrically", () => {
  const folder = scratchFolder()
  const scene = sceneOf(wing, { ...rod, name: 'Mast', position: [10, 3] })
  const flags = '--obstacle Mast --generator winslow --around 64 --outward 16 --radius 4 --first-height 0.01'
  const { status, stdout, stderr } = grid(scene, flags, '--out', folder)
  expect([status, stdout]).toEqual([0, expect.stringContaining('No cell is folded')])
  expect(stderr).toMatch(/other obstacles[^]*did not use the first height/)
  rowsIn(folder).forEach((row, j) => {
    for (const [x, y] of row) expect(Math.hypot(x - 10, y - 3) / 4 ** (j / 16)).toBeCloseTo(1, 2)
  })
})

test('a plain grid that folds is written with a warning and status 3', () => {
  const { status, stdout, stderr } = grid(sceneOf(rod), '--generator amsden-hirt --around 16 --outward 24 --radius 2')
  expect(status).toBe(3)
  expect(stdout).toContain('FOLDED')
  expect(stderr).toMatch(/folds in \d+ cells, worst at \(.*controlled generator/)
})

test.each([
  ['--radius 0.5', /--radius: .*does not clear the body/],
  ['--first-height 1 --radius 3', /--first-height: .*do not fit/],
  ['--first-height=-1', /--first-height: must be more than 0/],
  ['--y-plus 1', /--reynolds: /],
  ['--wake 8', /--wake: .*C-grid/],
  ['--topology c --generator winslow', /--topology: .*only O-grids/],
  ['--around 2.5', /--around must be a whole number/],
  ['--unit mm', /--unit is for outline files/],
  ['--obstacle 2', /no obstacle "2", only 1/],
  ['--formats su2', /--formats needs --out/],
])('%s is refused with the cause', (flags, cause) => {
  const { status, stdout, stderr } = grid(sceneOf(rod), flags)
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(cause)
})

test('a file with several obstacles, or none, is refused', () => {
  expect(grid(sceneOf(rod, { ...wing, name: 'Wing' }), '').stderr).toContain('give --obstacle one of 1, 2 ("Wing")')
  expect(grid(sceneOf(), '').status).toBe(2)
})
