import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { circle, HARD, scene } from '../support/scenes'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rod = (settings = {}) =>
  sceneFile({
    ...scene([{ shape: circle(0.3), surface: HARD }], {
      direction: 0,
      probes: [
        [1, 0],
        [1, 0.4],
      ],
      method: 'multipole',
      ...settings,
    }),
    wave: { frequency: 500, soundSpeed: 343 },
  })

it('prints JSON, and writes the same numbers as CSV', () => {
  const folder = scratchFolder()
  const { status, stdout } = farfield(
    'bands',
    rod(),
    ...'--from 125 --to 200 --tones 5 --spectrum road --json --out'.split(' '),
    folder,
  )
  const { bands, overall } = JSON.parse(stdout)
  expect(status).toBe(0)
  expect(bands.map(({ centre }) => centre)).toEqual([2.1, 2.2, 2.3].map((power) => expect.closeTo(10 ** power, 9)))
  expect(bands[0].diffusion).toBeGreaterThan(0)
  const [headings, first] = readFileSync(join(folder, 'bands.csv'), 'utf8')
    .split('\n')
    .map((line) => line.split(','))
  expect(Number(first[headings.indexOf('receiver 2 insertion loss (dB)')])).toBe(bands[0].probes[1].insertionLoss)
  expect(readFileSync(join(folder, 'bands-overall.csv'), 'utf8')).toContain(`1,1,0,${overall.probes[0].insertionLoss},`)
})

it('says in its summary where the spectrum and the reference come from', () => {
  const { stdout } = farfield(
    'bands',
    rod({ tolerance: 1e-2 }),
    ...'--from 100 --to 100 --tones 1 --spectrum rail --diffusion'.split(' '),
  )
  expect(stdout).toMatch(/Band \(Hz\) +Mean \(dB\) +Receiver 1/)
  expect(stdout).toContain('open transcriptions of EN 16272-3-1, not from the standard')
  expect(stdout).toContain("a hard box of the diffuser's own width and depth, 0.6 m by 0.6 m, facing 180°")
})

it('exits 3 for a band that does not settle', () => {
  const { status, stderr } = farfield(
    'bands',
    rod({ probes: [[-400, 0]] }),
    ...'--from 1000 --to 1000 --tolerance 0.001'.split(' '),
  )
  expect(stderr).toContain('The 1000 Hz band has not settled: 255 tones')
  expect(status).toBe(3)
})

it.each([
  ['--from 100', 'give the first and last bands'],
  ['--from 100 --to 200 --tones 2.5', '--tones: 2.5 is not a whole number'],
  ['--from 100 --to 200 --spectrum raod', 'did you mean road?'],
])('refuses %s', (args, message) => {
  expect(farfield('bands', rod(), ...args.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})
