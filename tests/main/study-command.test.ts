import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { circle, scene, SOFT } from '../support/scenes'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rod = (settings = {}) => sceneFile(scene([{ shape: circle(1), surface: SOFT }], { k: 2, ...settings }))

it('prints a table that names its reference', () => {
  const { status, stdout } = farfield('study', rod(), 'resolution')
  expect(status).toBe(0)
  expect(stdout).toMatch(/Error of F +Error of \|F\| +Order/)
  expect(stdout).toContain('against the multipole series')
})

it('prints JSON, and writes it with CSV and a plot', () => {
  const folder = join(scratchFolder(), 'new')
  const { stdout } = farfield('study', rod(), 'terms', '--terms', '2:6:2', '--json', '--out', folder)
  expect(JSON.parse(stdout).series[0].rows.map(({ x }) => x)).toEqual([2, 4, 6])
  expect(readdirSync(folder).sort()).toEqual(['study-terms.csv', 'study-terms.json', 'study-terms.svg'])
  expect(readFileSync(join(folder, 'study-terms.json'), 'utf8')).toBe(stdout)
})

it.each([
  ['1.5,100', 3],
  ['100', 2],
])('names a failed row, and with the radii %s exits with %i', (radii, expected) => {
  const { status, stderr } = farfield(
    'study',
    rod({ k: 10, scheme: 'central' }),
    'boundaries',
    '--radii',
    radii,
    '--boundaries',
    'dtn',
  )
  expect(status).toBe(expected)
  expect(stderr).toContain('failed: Dirichlet-to-Neumann, R = 100a')
})

it.each([
  [['term'], 'did you mean terms?'],
  [['terms', '--radii', '2'], '--radii belongs to the boundaries study'],
  [['terms', '--terms', 'many'], '--terms: "many" is not a range'],
  [['boundaries', '--radii', '0.5'], '--radii: 0.5 is not a number from 1.02 to 100'],
])('refuses %j', (args, message) => {
  const { status, stderr } = farfield('study', rod(), ...args)
  expect(status).toBe(2)
  expect(stderr).toContain(message)
})
