import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { COMMAND, farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rodAt = (wavenumber, rest = {}) =>
  sceneFile({
    format: 1,
    wave: { wavenumber },
    source: { type: 'plane', direction: 0 },
    obstacles: [{ shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }],
    ...rest,
  })

/** Runs the command as "$@" of a shell script. */
const inShell = (script, ...args) =>
  spawnSync('sh', ['-c', script, 'sh', process.execPath, COMMAND, ...args], { encoding: 'utf8' })
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'hex')]))

test.each(['solve', 'merge'])('%s refuses a huge file by its limit', (command) => {
  const path = sceneFile('{"')
  truncateSync(path, 21e6)
  expect(farfield(command, path)).toMatchObject({ status: 2, stderr: expect.stringContaining('than the limit of 20') })
})

test('a share that an editor saved as UTF-16 with carriage returns merges alike', () => {
  const folder = scratchFolder()
  const { points } = JSON.parse(farfield('sweep', rodAt(1), '--direction', '0:90:45', '--out', folder, '--json').stdout)
  const share = join(folder, 'share-1-of-1.jsonl')
  writeFileSync(share, `\uFEFF${readFileSync(share, 'utf8').replaceAll('\n', '\r')}`, 'utf16le')
  expect(JSON.parse(farfield('merge', share, '--json').stdout).points).toEqual(points)
})

test('a sweep that scatters nothing prints no infinite level', () => {
  const { status, stdout } = farfield('sweep', rodAt(1, { obstacles: [] }), '--direction', '0:0:1')
  expect(status).toBe(0)
  expect(stdout).toMatch(/none +none/)
})

describe.skipIf(process.platform !== 'linux')('on Linux', () => {
  test('an endless stream is refused at the limit', () => {
    expect(farfield('solve', '/dev/zero')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('limit of 20 MB'),
    })
  })

  test('output to a full disk exits 1, and the files are still written', () => {
    const folder = scratchFolder()
    const run = inShell('"$@" > /dev/full', 'solve', rodAt(1), '--out', folder)
    expect(run).toMatchObject({ status: 1, stderr: 'farfield: cannot write the output: the disk is full\n' })
    expect(readdirSync(folder)).toContain('field.vtk')
  })

  test('when one file does not fit, all of the earlier result stays', () => {
    const folder = scratchFolder()
    farfield('solve', rodAt(1), '--out', folder)
    const earlier = contents(folder)
    const run = inShell('trap "" XFSZ; ulimit -f 200; "$@"', 'solve', rodAt(2), '--out', folder, '--json')
    expect(run).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot write .*\.vtk: the file would be larger/),
    })
    expect(JSON.parse(run.stdout).wavenumber).toBe(2)
    expect(contents(folder)).toEqual(earlier)
  })

  test.each([
    ['resonances', '--wavenumber', '2:3'],
    ['sweep', '--wavenumber', '2:3'],
    ['pulse', '--method', 'k-space', '--tolerance', '0.1'],
  ])('%s still prints its result when none of its files fits', (command, ...options) => {
    const surface = { type: 'penetrable', densityRatio: 1, speedRatio: command === 'pulse' ? 0.95 : 0.4 }
    const scene = rodAt(2, { obstacles: [{ shape: { type: 'circle', radius: 1 }, surface }], solver: {} })
    const limit = command === 'sweep' ? 1 : 0
    const args = [command, scene, ...options, '--out', scratchFolder(), '--json']
    const run = inShell(`trap "" XFSZ; ulimit -f ${limit}; "$@"`, ...args)
    expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/cannot write .*: the file would be larger/) })
    expect(JSON.parse(run.stdout).seconds).toBeGreaterThan(0)
  })

  test('closed pipes cost neither the files nor the status', async () => {
    const folder = scratchFolder()
    const child = spawn(process.execPath, [COMMAND, 'solve', rodAt(1, { probes: [[0, 0]] }), '--out', folder])
    child.stdout.destroy()
    child.stderr.destroy()
    expect(await once(child, 'exit')).toEqual([0, null])
    expect(readdirSync(folder)).toContain('field.vtk')
  })

  test('Ctrl+C in a sweep says what is saved, and ends by the signal', async () => {
    const folder = scratchFolder()
    const share = join(folder, 'share-1-of-1.jsonl')
    const batches = () => readFileSync(share, 'utf8').trim().split('\n').slice(1)
    const child = spawn(process.execPath, [COMMAND, 'sweep', rodAt(1), '--wavenumber', '1:50:0.01', '--out', folder])
    let stderr = ''
    child.stderr.on('data', (text) => (stderr += text))
    await vi.waitUntil(() => existsSync(share) && batches().length > 0, { timeout: 100_000, interval: 20 })
    child.kill('SIGINT')
    expect(await once(child, 'close')).toEqual([null, 'SIGINT'])
    const saved = batches().flatMap((line) => JSON.parse(line).points).length
    expect(stderr).toBe(
      `farfield: stopped; ${share} holds ${saved} of 4901 points. Run the same command again to resume.\n`,
    )
    expect(readdirSync(folder)).toEqual(['share-1-of-1.jsonl'])
  })
})
