import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { csvParse } from 'd3-dsv'
import { expect, test } from 'vitest'
import { checkRunFolder, writeRunFolder } from '@main/cli/commands/run-folder'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rod = (radius) => ({
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius }, surface: { type: 'soft' } }],
  solver: { method: 'multipole' },
})
const file = (name, content = 'new') => ({ name, content })

test('a run writes the data, figures and report of the scene and its variants, and names what it could not do', () => {
  const scene = sceneFile({
    ...rod('a'),
    name: 'Rod <b>',
    parameters: { a: 0.01 },
    variants: [
      { name: 'Thin', parameters: { a: 0.001 } },
      { name: 'Inside out', parameters: { a: -1 } },
      { name: 'Hidden', hidden: true, parameters: { a: 1 } },
    ],
    pins: [
      {
        name: 'Old',
        scene: rod(0.003),
        crossSection: { scattering: 1, absorption: 0, extinction: 1 },
        farField: [[1, 0]],
      },
    ],
    analyses: [{ name: '../Low', type: 'sweep', wavenumber: [0.5, 1] }],
  })
  const folder = scratchFolder()
  const { status, stdout, stderr } = farfield('run', scene, '--out', folder, '--set', 'a=0.002', '--json')
  expect(status, stderr).toBe(3)
  const { files, shortfalls } = JSON.parse(stdout)
  expect(shortfalls).toEqual([expect.stringMatching(/^Inside out\. Not computed: obstacles\[0\]\.shape\.radius/)])
  expect(readdirSync(folder).sort()).toEqual([...files, 'farfield-run.json'].sort())
  expect(files.filter((name) => name.startsWith('low')).sort()).toEqual([
    'low-old-pin-sweep.csv',
    'low-sweep.csv',
    'low-sweep.pdf',
    'low-sweep.svg',
    'low-thin-sweep.csv',
  ])

  // A soft rod of ka ≪ 1 has the scattering width (4/k) / (1 + (2/π)² (ln(ka/2) + γ)²) in every direction.
  const level = (k, a) => 10 * Math.log10(4 / k / (1 + ((2 / Math.PI) * (Math.log((k * a) / 2) + 0.5772157)) ** 2))
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  const compared = csvParse(read('comparison.csv')).map((row) => [row.design, Number(row['backscatter (dB re 1 m)'])])
  expect(compared.slice(0, 2)).toEqual([
    ['Base design', expect.closeTo(level(1, 0.002), 2)],
    ['Thin', expect.closeTo(level(1, 0.001), 2)],
  ])
  const report = read('report.html')
  const row = ['0.5', ...[0.002, 0.001, 0.003].map((a) => level(0.5, a).toFixed(2).replace('-', '−'))]
  expect(report).toContain(row.map((cell) => `<td class="numeric">${cell}</td>`).join(''))
  expect(report).toContain('Inside out. Not computed: Obstacle 1, shape, radius')
  expect(report).not.toContain('<b>')
  expect(read('low-sweep.svg')).toMatch(/>Base design<.*>Thin</)
  expect(read('report.pdf')).toMatch(/^%PDF.*\/FontFile2/s)
  expect(read('report.pdf')).toContain('(report.scene.json)')
})

test('a spectrum marks the resonances of an analysis that comes after it', () => {
  const surface = { type: 'penetrable', densityRatio: 1, speedRatio: 0.5 }
  const analyses = [
    { name: 'Spectrum', type: 'sweep', wavenumber: [5.9, 6] },
    { name: 'Modes', type: 'resonances', wavenumber: [5.9, 6], leastQ: 100 },
  ]
  const scene = { ...rod(1), obstacles: [{ ...rod(1).obstacles[0], surface }], solver: { tolerance: 1e-3 }, analyses }
  const folder = scratchFolder()
  expect(farfield('run', sceneFile(scene), '--out', folder).status).toBe(0)
  expect(readFileSync(join(folder, 'spectrum-sweep.svg'), 'utf8')).toContain('>Resonances<')
})

test('a second run replaces the files of the first, removes those that it no longer has, and touches no others', async () => {
  const folder = join(scratchFolder(), 'study')
  await writeRunFolder(folder, [file('report.html', 'old'), file('gone.csv')])
  for (const name of ['notes.txt', 'Echo.csv']) writeFileSync(join(folder, name), 'mine')
  checkRunFolder(folder)
  const { names, warnings } = await writeRunFolder(
    folder,
    ['report.html', 'echo.csv', 'a.svg', 'a.svg'].map((name) => file(name)),
  )
  expect(names).toEqual(['report.html', 'echo-2.csv', 'a.svg', 'a-2.svg'])
  expect(warnings).toEqual([expect.stringContaining('echo-2.csv')])
  const others = readdirSync(folder).filter((name) => name !== 'farfield-run.json')
  expect(Object.fromEntries(others.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))).toEqual({
    ...Object.fromEntries(names.map((name) => [name, 'new'])),
    'notes.txt': 'mine',
    'Echo.csv': 'mine',
  })
})

test('a record that was edited cannot remove a file outside its folder, and a report of the user’s is refused', async () => {
  const parent = scratchFolder()
  const folder = join(parent, 'study')
  mkdirSync(folder)
  writeFileSync(join(parent, 'report.pdf'), 'mine')
  writeFileSync(join(folder, 'farfield-run.json'), JSON.stringify({ files: ['../report.pdf'] }))
  await writeRunFolder(folder, [file('a.csv')])
  expect(readFileSync(join(parent, 'report.pdf'), 'utf8')).toBe('mine')
  expect(() => checkRunFolder(parent)).toThrow('report.pdf was not written by farfield run')
})
