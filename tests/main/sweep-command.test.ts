import { csvParse } from 'd3-dsv'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { sweepProgress } from '@main/cli/commands/sweep-progress'
import { COMMAND, farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const soft = { type: 'soft' }
const rod = { shape: { type: 'circle', radius: 1 }, surface: soft }
const kite = { shape: { type: 'curve', x: 'cos(t) + 0.65*cos(2*t) - 0.65', y: '1.5*sin(t)' }, surface: soft }
const sceneOf = (obstacles, rest = {}) =>
  sceneFile({
    format: 1,
    wave: { frequency: 50, soundSpeed: 343 },
    source: { type: 'plane', direction: 0 },
    obstacles,
    ...rest,
  })

function json(...args) {
  const { status, stdout, stderr } = farfield(...args, '--json')
  return { status, stderr, ...JSON.parse(stdout) }
}

const read = (folder, name) => readFileSync(join(folder, name), 'utf8')
const near = (pair, digits) => pair.map((part) => expect.closeTo(part, digits))

/** The indices in a share's whole lines. */
const savedIndices = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line.endsWith('}]}'))
    .flatMap((line) => JSON.parse(line).points.map(({ index }) => index))

test('frequency by direction comes in order, with the published value for the kite', () => {
  const scene = sceneOf([kite], { solver: { tolerance: 1e-6 } })
  const { status, points, seconds } = json('sweep', scene, '--direction', '-90:90:90', '--wavenumber=0.5:1:0.5')
  expect([status, seconds > 0]).toEqual([0, true])
  expect(points.map(({ values }) => values)).toEqual([0.5, 1].flatMap((k) => [-90, 0, 90].map((d) => [k, d])))
  expect(points[4]).toMatchObject({ direction: 0, frequency: expect.closeTo(343 / (2 * Math.PI), 9) })
  // From ultrasphere-dev/biem-helmholtz-2d.
  expect(points[4].forward).toEqual(near([-1.6274575, 0.60222591], 5))
  expect(points[3].backscatter).toEqual(near(points[5].backscatter, 5))
})

test('two varied numbers give what solve gives, and --out writes the table and the map', () => {
  const folder = scratchFolder()
  const vary = ['--vary', 'obstacles[1].gap=0.5:1:0.5', '--vary=obstacles[0].shape.radius=0.5:1:0.5']
  const scene = sceneOf([rod, { ...rod, position: [9, 0] }])
  const { points } = json('sweep', scene, ...vary, '--angles', '4', '--out', folder)
  const small = { ...rod, shape: { type: 'circle', radius: 0.5 } }
  const alone = json('solve', sceneOf([small, { ...rod, position: [2.5, 0] }]), '--angles', '4')
  expect(points[2].farField.re).toEqual(near(alone.farField.re, 4))
  expect(points[2].backscatter).toEqual(near([alone.farField.re[2], alone.farField.im[2]], 4))
  expect(JSON.parse(read(folder, 'sweep.json')).points).toEqual(points)
  const [table, map] = ['sweep.csv', 'sweep-map.csv'].map((name) => csvParse(read(folder, name))[2])
  expect(table).toMatchObject({ 'obstacles[1].gap (m)': '1', 'frequency (Hz)': '50' })
  expect(Number(map['scattering width at 180 deg (dB re 1 m)'])).toBeCloseTo(
    Number(table['backscatter scattering width (dB re 1 m)']),
    8,
  )
})

test('a failed point loses no other, and a scene that fails everywhere is bad input', () => {
  const scene = sceneOf([rod, { ...rod, position: [9, 0] }])
  const { status, stdout, stderr } = farfield('sweep', scene, '--vary', 'obstacles[1].position[0]=-3:3:3')
  expect(status).toBe(3)
  expect(stdout).toMatch(/position\[0\] \(m\).*\n +-3 +-?\d.*\n +0 .*FAILED\n +3 +-?\d/)
  expect(stderr).toMatch(/failed at obstacles\[1\]\.position\[0\] = 0: .+\n.*1 of 3 points failed/)
  expect(farfield('sweep', sceneOf([rod, rod]), '--direction=-10:10:10').status).toBe(2)
})

test.each([
  [[], 'say what to sweep'],
  [['--direction', '1:2'], '--direction: only a sweep of the frequency alone'],
  [['--frequency', '1::1'], '--frequency: "1::1" is not a range'],
  [['--frequency', '0:2:1'], 'above zero'],
  [['--direction', '0:2:0'], '--direction: the step must not be zero'],
  [['--frequency', '1:2:1', '--wavenumber', '1:2:1'], 'the same number'],
  [['--vary', 'obstacles[0].shape.radus=1:2:1'], 'no number at obstacles[0].shape.radus'],
  [['--vary', '1:2:1'], '--vary needs PATH=RANGE'],
  [['--direction', '0:1:1', '--part', '0/2'], 'I from 1 to N'],
])('%j exits 2 and says why', (args, message) => {
  const expected = { status: 2, stdout: '', stderr: expect.stringContaining(message) }
  expect(farfield('sweep', sceneOf([rod]), ...args)).toMatchObject(expected)
})

let unbroken

test.each(['SIGINT', 'SIGKILL'])('after %s and a torn line, a rerun solves only the rest', async (signal) => {
  const folder = scratchFolder()
  const share = join(folder, 'share-1-of-1.jsonl')
  const args = ['sweep', sceneOf([kite]), '--wavenumber', '2:3:0.05']
  const child = spawn(process.execPath, [COMMAND, ...args, '--out', folder], { stdio: 'ignore' })
  const exit = once(child, 'exit')
  await vi.waitUntil(() => existsSync(share) && read(folder, 'share-1-of-1.jsonl').split('\n').length > 3, {
    timeout: 100_000,
    interval: 5,
  })
  child.kill(signal)
  await exit
  truncateSync(share, readFileSync(share).length - 20)
  const kept = savedIndices(share).length

  const resumed = json(...args, '--out', folder, '--threads', '2')
  expect(resumed).toMatchObject({ status: 0, stderr: `Resuming: ${kept} of 21 points already solved.\n` })
  expect(savedIndices(share).sort((a, b) => a - b)).toEqual([...Array(21).keys()])
  expect(resumed.points).toEqual((unbroken ??= json(...args, '--threads', '1').points))
})

test('merge names what is missing, and a different split reuses the points', () => {
  const folder = scratchFolder()
  const args = ['sweep', sceneOf([rod]), '--direction', '0:70:10', '--out', folder]
  for (const part of ['1/4', '4/4']) expect(json(...args, '--part', part).points).toHaveLength(2)
  writeFileSync(join(folder, 'share-4-of-4.jsonl'), read(folder, 'share-4-of-4.jsonl').split('\n')[0])
  const merged = json('merge', folder, join(folder, 'share-1-of-4.jsonl'))
  expect(merged).toMatchObject({ status: 3, missing: [2, 3, 4, 5, 6, 7], points: [{ index: 0 }, { index: 1 }] })
  expect(merged.stderr).toContain(
    'direction = 20 to direction = 70\nMissing shares: 2-3 of 4\nUnfinished shares: 4 of 4',
  )
  expect(json(...args).stderr).toContain('2 of 8 points already')
  expect(json('merge', join(folder, 'share-1-of-1.jsonl'))).toMatchObject({ status: 0, stderr: '' })
})

test('a sweep with no step is shared by its range, resumed from a torn file, and merged', () => {
  const folder = scratchFolder()
  const lens = { ...rod, surface: { type: 'penetrable', densityRatio: 1, speedRatio: 0.5 } }
  const args = ['sweep', sceneOf([lens], { solver: { tolerance: 1e-3 } }), '--wavenumber', '5.5:6.5', '--out', folder]
  const valuesOf = ({ points }) => points.map(({ values }) => values[0])
  const lower = valuesOf(json(...args, '--part', '1/2'))
  const lacking = json('merge', folder)
  expect(lacking).toMatchObject({ status: 3, missingRanges: [[lower.at(-1), 6.5]] })
  expect(lacking.stderr).toContain('Missing shares: 2 of 2')

  // Only the first steps are left, and not the points round the peak.
  const [header, first, second] = read(folder, 'share-1-of-2.jsonl').split('\n')
  writeFileSync(join(folder, 'share-1-of-2.jsonl'), [header, first, second.slice(0, 50)].join('\n'))
  expect(json('merge', folder).stderr).toContain('Unfinished shares: 1 of 2')
  const resumed = json(...args, '--part', '1/2')
  expect(resumed.stderr).toBe(`Resuming: ${JSON.parse(first).points.length} points already solved.\n`)
  expect(valuesOf(resumed)).toEqual(expect.arrayContaining(JSON.parse(first).points.map(({ values }) => values[0])))

  const upper = valuesOf(json(...args, '--part', '2/2'))
  const merged = json('merge', folder)
  expect(merged).toMatchObject({ status: 0, stderr: '', axes: [{ values: [...valuesOf(resumed), ...upper.slice(1)] }] })
  expect(merged.points.map(({ index }) => index)).toEqual([...merged.points.keys()])
  // A zero of the circle's series, with its half width.
  expect(valuesOf(merged).filter((k) => Math.abs(k - 5.970429) < 1.1 * 0.006375).length).toBeGreaterThanOrEqual(3)
})

test('shares of different scenes or sweeps are never mixed, but a new name changes nothing', () => {
  const [one, two] = [scratchFolder(), scratchFolder()]
  const sweep = (scene, range, part, folder) =>
    farfield('sweep', scene, '--direction', range, '--part', part, '--out', folder)
  const moved = sceneOf([{ ...rod, position: [1, 0] }])
  const refused = { status: 2, stdout: '', stderr: expect.stringMatching(/(another|different) scene/) }
  sweep(sceneOf([rod]), '0:10:10', '1/2', one)
  expect(sweep(moved, '0:10:10', '2/2', one)).toMatchObject(refused)
  expect(sweep(sceneOf([rod]), '0:20:20', '1/2', one)).toMatchObject(refused)
  expect(readdirSync(one)).toEqual(['share-1-of-2.jsonl'])
  sweep(moved, '0:10:10', '2/2', two)
  expect(farfield('merge', one, two)).toMatchObject(refused)
  expect(sweep(sceneOf([rod], { name: 'Renamed' }), '0:10:10', '2/2', one).status).toBe(0)
  expect(farfield('merge', one).status).toBe(0)
  expect(farfield('merge', moved)).toMatchObject({ status: 2, stderr: expect.stringContaining('is not a share') })
})

const hasParallel = spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout?.startsWith('GNU parallel')

test.skipIf(!hasParallel)('shares run by GNU parallel merge into the files of a whole run', () => {
  const [shares, whole] = [scratchFolder(), scratchFolder()]
  const args = ['sweep', sceneOf([kite]), '--frequency', '40:80:10', '--direction', '0:90:45', '--angles', '8']
  const job = [process.execPath, COMMAND, ...args, '--threads', '1', '--part', '{}/3', '--out', shares]
  const env = { ...process.env, PARALLEL_HOME: scratchFolder() }
  expect(spawnSync('parallel', ['--quote', ...job, ':::', '1', '2', '3'], { env }).status).toBe(0)
  const merged = json('merge', shares, '--out', shares)
  expect(merged).toEqual({ ...json(...args, '--out', whole), seconds: expect.any(Number) })
  for (const name of ['sweep.csv', 'sweep-map.csv']) expect(read(shares, name)).toBe(read(whole, name))
})

test('time left follows the pace after the first batch', () => {
  const sweep = { axes: [{ parameter: 'direction', values: [0, 1, 2, 3, 4, 5] }] }
  const progress = sweepProgress(sweep, [1, 2, 3, 4, 5], 6)
  expect(progress([{ index: 1 }], 1000)).toBe('2 of 6 points')
  expect(progress([{ index: 2 }], 1060)).toBe('3 of 6 points, about 3 min left')
})
