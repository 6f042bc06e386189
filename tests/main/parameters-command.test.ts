import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { COMMANDS } from '@main/cli/command-table'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rod = (radius, x) => ({
  format: 1,
  wave: { frequency: 50, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius }, position: [x, 0], surface: { type: 'soft' } }],
  solver: { method: 'multipole' },
})
const DESIGN = {
  ...rod('höhe/2', 'shift'),
  parameters: { höhe: 2, shift: 'höhe/4' },
  variants: [{ name: 'Tall', parameters: { höhe: 4 } }],
}
const json = (...args) => JSON.parse(farfield(...args, '--json').stdout)

test.each([
  [['--set', 'höhe=3'], 1.5, 0.75],
  [['--set', 'shift=max(1,höhe),parameters.höhe=3'], 1.5, 3],
  [['--variant', 'Tall', '--set', 'shift=-1'], 2, -1],
])('%j solves the scene with those numbers', (args, radius, x) => {
  expect(json('solve', sceneFile(DESIGN), ...args).farField).toEqual(json('solve', sceneFile(rod(radius, x))).farField)
})

const REQUIRED = {
  sweep: ['--frequency', '50'],
  study: ['terms'],
  bands: ['--from', '100', '--to', '100'],
  resonances: ['--frequency', '50:60'],
}
const READERS = [...COMMANDS].filter(([name, { operands }]) => operands[0] === 'SCENE' || name === 'grid')

test.each(READERS.map(([name]) => name))('%s heeds --set', (name) => {
  const required = ['run', 'outlines'].includes(name) ? ['--out', scratchFolder()] : (REQUIRED[name] ?? [])
  expect(farfield(name, sceneFile(DESIGN), ...required, '--set', 'höhe=-2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'obstacles[0].shape.radius: must be greater than 0, not -1, which is what "höhe/2"',
    ),
  })
})

test.each([
  [['solve', '--set', 'shfit=1'], '--set: there is no parameter "shfit"; did you mean "shift"?'],
  [['solve', '--set', 'shift'], '--set needs NAME=VALUE'],
  [['solve', '--set', 'höhe=shift'], '"höhe" is defined by itself: höhe → shift → höhe'],
  [['solve', '--variant', 'Low'], '--variant: there is no variant "Low"; the scene has "Tall"'],
  [['sweep', '--vary', 'parameters.width=1,2'], 'there is no parameter "width"'],
])('%j is refused by name', ([name, ...args], message) => {
  expect(farfield(name, sceneFile(DESIGN), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})

test('a parameter is swept in shares that merge and resume, and a bad value fails only its points', () => {
  const folder = scratchFolder()
  const sweep = ['--vary', 'parameters.höhe=0,1,3', '--frequency', '25:100:log3']
  for (const part of ['1/2', '2/2']) farfield('sweep', sceneFile(DESIGN), ...sweep, '--part', part, '--out', folder)
  const { points } = json('merge', folder, '--out', folder)
  expect(points.map(({ values }) => values)).toEqual([0, 1, 3].flatMap((h) => [25, 50, 100].map((f) => [h, f])))
  expect(points.filter(({ failure }) => failure?.includes('"höhe/2"'))).toHaveLength(3)
  const alone = json('solve', sceneFile(rod(1.5, 0.75))).monostatic.backscatter
  expect(points[7].backscatter).toEqual(alone.map((part) => expect.closeTo(part, 6)))
  expect(readFileSync(join(folder, 'sweep.csv'), 'utf8')).toMatch(/parameters\.höhe,frequency \(Hz\)/)

  const again = (document, ...args) =>
    farfield('sweep', sceneFile(document), ...sweep, '--part', '2/2', '--out', folder, ...args)
  expect(again({ ...DESIGN, variants: [] }).stderr).toContain('Resuming')
  // This has the same value in the scene as saved, but not along the sweep.
  expect(again(DESIGN, '--set', 'shift=0.5')).toMatchObject({ status: 2, stdout: '' })
})
