import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { circle, dxfText, line, polyline, record } from '../shared/io/import/support'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

function drawing(...entities) {
  const path = join(scratchFolder(), 'part.dxf')
  writeFileSync(path, dxfText(entities, { units: 4 }))
  return path
}

test('JSON goes to standard output and warnings to standard error', () => {
  const { status, stdout, stderr } = farfield(
    'import',
    drawing(circle([1, 2], 3), record('TEXT')),
    '--unit',
    'cm',
    '--json',
  )
  expect({ status, stderr }).toEqual({ status: 0, stderr: 'warning: Ignored: 1 TEXT.\n' })
  expect(JSON.parse(stdout)).toMatchObject({
    outlines: [{ shape: { type: 'circle', radius: 0.03 }, position: [0.01, 0.02], bounds: [-0.02, -0.01, 0.04, 0.05] }],
    warnings: ['Ignored: 1 TEXT.'],
  })
})

test('the summary gives the unit and each size', () => {
  expect(farfield('import', drawing(circle([1, 2], 3))).stdout).toMatch(/Unit: mm[^]*circle +0.006 × 0.006/)
})

test('nested outlines are listed, and can be picked', () => {
  const path = drawing(circle([0, 0], 9, 8, 'FRAME'), circle([0, 0], 2, 8, 'PART'))
  expect(farfield('import', path).stdout).toMatch(/--pick[^]*2 +circle.*PART +1/)
  const { outlines } = JSON.parse(farfield('import', path, '--pick', '2', '--json').stdout)
  expect(outlines).toMatchObject([{ number: 2, shape: { radius: 0.002 } }])
})

test('an imported outline solves', () => {
  const slot = polyline([
    [0, 0],
    [40, 0, 1],
    [40, 20],
    [0, 20, 1],
  ])
  const [{ shape }] = JSON.parse(farfield('import', drawing(slot), '--json').stdout).outlines
  const scene = {
    format: 1,
    wave: { wavenumber: 100 },
    source: { type: 'plane', direction: 30 },
    obstacles: [{ shape, surface: { type: 'hard' } }],
  }
  expect(JSON.parse(farfield('solve', sceneFile(scene), '--json').stdout).converged).toBe(true)
})

test.each([
  [[], 'the outline is open'],
  [['--unit', 'yard'], '--unit must be um, mm, cm, m, km, in or ft, not "yard"'],
  [['--smoothing', 'yes'], '--smoothing must be auto, polygon or smooth'],
  [['--layer', 'rib'], 'no curves on the layer "rib"'],
  [['--corner-angle', '200'], '--corner-angle must be from 0 to 180'],
])('%j exits 2 and says why', (args, message) => {
  expect(farfield('import', drawing(line([0, 0], [1, 0])), ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
