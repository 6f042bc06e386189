import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { scatteringWidthDb } from '@shared/results/result'
import { incidenceDirection } from '@shared/model/incidence'
import { problemOf } from '@shared/model/problem'
import { farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const rod = (position) => ({ shape: { type: 'circle', radius: 0.2 }, position, surface: { type: 'hard' } })
const lit = {
  format: 1,
  wave: { frequency: 1000, soundSpeed: 343 },
  source: { type: 'point', position: [0, 0] },
  obstacles: [rod([1, 0])],
  probes: [[1.3, 0.1]],
}
const enclosed = { ...lit, source: { type: 'enclosed', positions: [[1.05, 0]] } }
const ONE_POINT = ['--frequency', '1000:1000:1']
/** Written by the first release for `lit`, with `--frequency 1000:1100:100`. */
const EARLIER_SHARE = fileURLToPath(new URL('../fixtures/first-release-share.jsonl', import.meta.url))

const json = (command, scene, ...flags) => JSON.parse(farfield(command, sceneFile(scene), '--json', ...flags).stdout)
function firstRow(folder, name) {
  const [headings, cells] = readFileSync(join(folder, name), 'utf8')
    .split('\n')
    .map((line) => line.split(','))
  return Object.fromEntries(headings.map((heading, i) => [heading, cells[i]]))
}

test('backscatter is toward a point source, wherever the origin lies', () => {
  const turned = { ...lit, source: { type: 'point', position: [5, 3] }, obstacles: [rod([5, 2])] }
  for (const [scene, direction] of [
    [lit, 0],
    [turned, -90],
  ]) {
    const solved = json('solve', scene)
    for (const result of [{ ...solved, ...solved.monostatic }, json('sweep', scene, ...ONE_POINT).points[0]]) {
      expect(result.direction).toBe(direction)
      // From the series for a hard circle.
      expect(scatteringWidthDb(...result.backscatter)).toBeCloseTo(-16.77, 2)
      expect(scatteringWidthDb(...result.forward)).toBeCloseTo(-10.44, 2)
    }
  }
})

test('a source at the centre of the obstacles has no backscatter', () => {
  expect(incidenceDirection(problemOf({ ...lit, obstacles: [rod([1, 0]), rod([-1, 0])] }))).toBeNull()
})

test('enclosed sources have no backscatter, cross sections or insertion loss, even after a merge', () => {
  const folder = scratchFolder()
  const [point] = json('sweep', enclosed, ...ONE_POINT, '--out', folder).points
  expect(point).toMatchObject({ direction: null, backscatter: null, forward: null, insertionLoss: [null] })
  const merged = farfield('merge', folder, '--out', folder)
  expect([merged.status, merged.stderr]).toEqual([0, ''])
  expect(merged.stdout).not.toMatch(/back \(|scattering|absorption/)
  const row = firstRow(folder, 'sweep.csv')
  const offered = Object.keys(row).filter(
    (heading) => /backscatter|forward|cross section/.test(heading) && row[heading],
  )
  expect(offered).toEqual([])
  // |F|² of H₀(kr) is 2/πk.
  expect(Number(row['radiated integral of |F|^2 (m)'])).toBeCloseTo(4 / point.wavenumber, 4)
  expect(farfield('sweep', sceneFile(enclosed), ...ONE_POINT, '--out', folder).stderr).toContain('1 of 1 point already')
})

test('a probe’s levels name their references, and the insertion loss is against the free field', () => {
  const folder = scratchFolder()
  const { probes, wavenumber } = json('solve', lit, '--out', folder)
  const level = 20 * Math.log10(Math.hypot(...probes[0].total))
  // |H₀(x)|² tends to 2/πx, and is within 0.001 dB of it here.
  const loss = 10 * Math.log10(2 / (Math.PI * wavenumber * Math.hypot(1.3, 0.1))) - level
  expect(probes[0].insertionLoss).toBeCloseTo(loss, 2)
  json('sweep', lit, ...ONE_POINT, '--out', folder)
  for (const [name, prefix] of [
    ['probes.csv', ''],
    ['sweep.csv', 'probes[0] '],
  ]) {
    const row = firstRow(folder, name)
    const levels = ['level (dB re 1)', 'level (dB re incident)', 'insertion loss (dB)'].map((heading) =>
      Number(row[prefix + heading]),
    )
    expect(levels).toEqual([level, -loss, loss].map((value) => expect.closeTo(value, 2)))
  }
  expect(farfield('solve', sceneFile(lit)).stdout).toMatch(/level \(dB re incident\) +insertion loss \(dB\)/)
})

test('a share of the first release merges with a warning, and resuming it mends its backscatter', () => {
  const folder = scratchFolder()
  copyFileSync(EARLIER_SHARE, join(folder, 'share-1-of-1.jsonl'))
  const before = farfield('merge', folder, '--json')
  expect([before.status, JSON.parse(before.stdout).points.length]).toEqual([0, 2])
  expect(before.stderr).toContain('an earlier release solved 2 points')
  json('sweep', lit, '--frequency', '1000:1100:100', '--out', folder)
  const after = farfield('merge', folder, '--json')
  expect(after.stderr).toBe('')
  expect(scatteringWidthDb(...JSON.parse(after.stdout).points[0].backscatter)).toBeCloseTo(-16.77, 2)
})
