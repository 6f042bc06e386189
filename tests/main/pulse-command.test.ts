import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { circle, scene, SOFT } from '../support/scenes'
import { vtkNumbers } from '../support/vtk'
import { send, tracesOf, worstMisfit } from '../workers/analyses/pulse/support'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rodScene = (settings = {}) =>
  scene([{ shape: circle(1), surface: SOFT }], { k: 1, probes: [[3, 0]], ...settings })
const rod = (settings = {}) => sceneFile(rodScene({ method: 'multipole', ...settings }))

it('prints a summary, and exits with 3 if the tolerance is missed', () => {
  const { status, stdout, stderr } = farfield(
    'pulse',
    sceneFile(rodScene({ k: 3, boundary: { type: 'sommerfeld' } })),
    '--tolerance',
    '0.01',
  )
  expect(stdout).toMatch(/Ricker wavelet[^]*Marched [\d,]+ steps[^]*NOT met[^]*toward 200°[^]*\(3, 0\)/)
  expect(stderr).toContain('warning: The error may be')
  expect(status).toBe(3)
})

it('gives on several threads what one gives', async () => {
  const onGrids = rodScene({ method: 'finite-difference' })
  const { status, stdout } = farfield('pulse', sceneFile(onGrids), '--method', 'synthesis', '--json')
  expect(status).toBe(0)
  const alone = await send(onGrids, { method: 'synthesis' })
  expect(worstMisfit(tracesOf(JSON.parse(stdout)), tracesOf(alone))).toBeLessThan(1e-12)
})

it('writes traces, spectrum and frames, and leaves none of an earlier pulse', () => {
  const folder = join(scratchFolder(), 'new')
  const burst = ['--waveform', 'burst', '--cycles', '2', '--json', '--out', folder]
  farfield('pulse', rod(), ...burst, '--frames', '5')
  writeFileSync(join(folder, 'frame-0100.vtk'), 'from another program')
  const { stdout } = farfield('pulse', rod(), ...burst, '--frames', '3')
  const frames = ['frame-0000.vtk', 'frame-0001.vtk', 'frame-0002.vtk']
  expect(readdirSync(folder).sort()).toEqual([
    ...frames,
    'frame-0100.vtk',
    'frames.vtk.series',
    'pulse.json',
    'spectrum.csv',
    'traces.csv',
  ])
  const text = (name) => readFileSync(join(folder, name), 'latin1')
  expect(text('pulse.json')).toBe(stdout)
  const { times, waveform } = JSON.parse(stdout)
  expect(waveform).toEqual({ type: 'burst', cycles: 2 })
  expect(text('traces.csv').trim().split('\n')).toHaveLength(times.length + 1)
  expect(JSON.parse(text('frames.vtk.series')).files[2]).toEqual({ name: frames[2], time: times.at(-1) })
  const [line, count] = /total 1 (\d+) float/.exec(text(frames[1]))
  const total = vtkNumbers(readFileSync(join(folder, frames[1])), line, Number(count))
  expect(total.every(Number.isFinite)).toBe(true)
  expect(total.some((value) => Math.abs(value) > 0.5)).toBe(true)
})

it('keeps the traces when a frame cannot be written', () => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'frame-0001.vtk'))
  const { status, stderr } = farfield('pulse', rod(), '--frames', '2', '--out', folder)
  expect(status).toBe(1)
  expect(stderr).toContain('cannot write')
  expect(readdirSync(folder)).toContain('traces.csv')
})

it.each([
  [['--waveform', 'riker'], 'did you mean ricker?'],
  [['--cycles', '3'], '--cycles needs --waveform burst or chirp'],
  [['--periods', 'long'], '--periods must be a number, not "long"'],
  [['--waveform', 'chirp', '--bandwidth', '3'], '--bandwidth: 3 is not a number from 0 to 1.5'],
  [['--frames', '10'], '--frames needs --out'],
])('refuses %j', (args, message) => {
  const { status, stderr } = farfield('pulse', rod(), ...args)
  expect(status).toBe(2)
  expect(stderr).toContain(message)
})
