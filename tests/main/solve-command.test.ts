import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { vtkNumbers } from '../support/vtk'
import { COMMAND, farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const circleAt = (y) => ({ shape: { type: 'circle', radius: 1 }, position: [0, y], surface: { type: 'soft' } })
const pair = {
  format: 1,
  name: 'Two rods',
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [circleAt(2), circleAt(-2)],
  probes: [[0, 0]],
  solver: { tolerance: 1e-7 },
}

test('--json gives the published field between two circles', () => {
  const { status, stdout, stderr } = farfield('solve', sceneFile(pair), '--json')
  expect([status, stderr]).toEqual([0, ''])
  const result = JSON.parse(stdout)
  expect(result).toMatchObject({ method: 'finite-difference', wavenumber: 1, converged: true, warnings: [] })
  expect(result.farField.angles).toEqual(Array.from({ length: 360 }, (_, i) => i))
  // From ultrasphere-dev/biem-helmholtz-sphere.
  expect(result.probes[0].scattered).toEqual([expect.closeTo(-1.3559333626, 5), expect.closeTo(-0.6578134487, 5)])
})

test('the summary has the estimate, cross sections, probes and grids', () => {
  const { stdout } = farfield('solve', sceneFile({ ...pair, name: 'Two\x1b[2Jrods' }))
  expect(stdout).toMatch(/^Two \[2Jrods: 2 obstacles/)
  expect(stdout).toMatch(/error is estimated at \S+; the tolerance of 1e-7 is met/)
  expect(stdout).toMatch(/Cross sections\n +scattering +[\d.]+ m/)
  expect(stdout).toMatch(/0, 0 +-1\.3559\d* - 0\.6578\d*i/)
  expect(stdout).toMatch(/Grids\n.*\n +obstacle 1 .*\n +obstacle 2 /)
})

test('--out writes the result that was printed', () => {
  const folder = join(scratchFolder(), 'new', 'folder')
  const { stdout } = farfield('solve', sceneFile(pair), '--json', '--angles=4', '--out', folder)
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  const { farField, probes } = JSON.parse(stdout)
  expect(read('result.json')).toBe(stdout)
  expect(read('far-field.csv')).toContain(`\n270,${farField.re[3]},${farField.im[3]},`)
  expect(read('probes.csv')).toContain(`\n0,0,${probes[0].scattered},`)
})

test('--out writes the grids and the field, and leaves no grid behind for a method without one', () => {
  const folder = scratchFolder()
  farfield('solve', sceneFile(pair), '--out', folder)
  const others = ['far-field.csv', 'field.vtk', 'probes.csv', 'result.json']
  expect(readdirSync(folder).sort()).toEqual([...others, 'grid.nmf', 'grid.vtk', 'grid.xyz'].sort())

  const field = readFileSync(join(folder, 'field.vtk'))
  const header = /DIMENSIONS (\d+) (\d+) 1\nORIGIN (\S+) (\S+) 0\nSPACING (\S+) (\S+)/.exec(field.toString('latin1'))
  const [columns, rows, x0, y0, dx, dy] = header.slice(1).map(Number)
  const values = vtkNumbers(field, `scattered_re 1 ${columns * rows} float`, columns * rows)
  const at = (x, y) => values[Math.round((y - y0) / dy) * columns + Math.round((x - x0) / dx)]
  // The nearest sample to the published value is up to half a step away.
  expect(Math.abs(at(0, 0) + 1.3559333626)).toBeLessThan(dx)
  expect(at(0, 2)).toBe(0)

  farfield('solve', sceneFile({ ...pair, solver: { method: 'multipole' } }), '--out', folder)
  expect(readdirSync(folder).sort()).toEqual(others)
})

test('a folder that cannot be made exits 1, with the result still printed', () => {
  const file = sceneFile(pair)
  const { status, stdout, stderr } = farfield('solve', file, '--json', '--out', file)
  expect(status).toBe(1)
  expect(stderr).toMatch(/^farfield: cannot create the folder .*\n$/)
  expect(JSON.parse(stdout).converged).toBe(true)
})

test('megabytes of JSON come whole through a pipe', () => {
  const { stdout } = farfield('solve', sceneFile(pair), '--json', '--angles', '50000')
  expect(JSON.parse(stdout).farField.im).toHaveLength(50_000)
})

test('a reader that stops early causes no error', async () => {
  const child = spawn(process.execPath, [COMMAND, 'solve', sceneFile(pair), '--json', '--angles', '50000'])
  child.stdout.once('data', () => child.stdout.destroy())
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  expect([status, stderr]).toEqual([0, ''])
})

test('a missed tolerance exits 3, with a result and a warning', () => {
  const solver = { tolerance: 1e-8, boundary: { type: 'karp', terms: 1 } }
  const { status, stdout, stderr } = farfield('solve', sceneFile({ ...pair, solver }))
  expect(status).toBe(3)
  expect(stdout).toContain('is NOT met')
  expect(stderr).toMatch(/^warning: /)
})

test('a grid whose counts are fixed never exits 3', () => {
  const obstacles = [{ ...circleAt(2), grid: { rays: 16, rings: 5 } }]
  const { status, stdout } = farfield('solve', sceneFile({ ...pair, obstacles }))
  expect(status).toBe(0)
  expect(stdout).toContain('not estimated')
})

test.each([
  ['{\n  "format": 1,,', /^farfield: line 2, column 15: not valid JSON/],
  [{ ...pair, probs: [] }, /^farfield: probs: unknown field/],
  [{ ...pair, obstacles: [circleAt(2), circleAt(3)] }, /^farfield: obstacles\[\d\]/],
])('bad scene %# exits 2 with the place and no stack trace', (scene, message) => {
  const { status, stdout, stderr } = farfield('solve', sceneFile(scene), '--json')
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/\n\s+at /)
})

test('the built command needs no node_modules', () => {
  const folder = scratchFolder()
  cpSync(dirname(COMMAND), join(folder, 'cli'), { recursive: true })
  const copy = join(folder, 'cli', basename(COMMAND))
  const { status, stderr } = spawnSync(process.execPath, [copy, 'solve', sceneFile(pair)], { encoding: 'utf8' })
  expect([status, stderr]).toEqual([0, ''])
})
