import { respaced } from '@renderer/features/sweep/range-form'
import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, test, vi } from 'vitest'
import { sceneAt } from '@shared/analyses/sweep/parameters'
import { accountOf, remarkOn } from '@shared/analyses/sweep/run'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'
import { checkScene } from '@shared/document/check'
import { resolve } from '@shared/document/resolve'
import { sweepChart } from '@shared/figures/sweep/figure'
import { fromPreset, GALLERY, initialParameters } from '@shared/geometry/gallery'
import { sweepFile } from '@renderer/features/sweep/files'
import { Pace } from '@renderer/features/sweep/pace'
import { useSweepSetupStore } from '@renderer/features/sweep/sweep-setup-store'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'
import { EXAMPLES } from '@renderer/scene/examples'
import { useSceneStore } from '@renderer/scene/scene-store'
import { describeProgress } from '@shared/text/progress'
import { Solver } from '@workers/api'
import { onScreen } from '../../../support/plotly'

/** The real solver, but it solves only as many points as the test lets it. */
const worker = vi.hoisted(() => ({ call: null, die: null, ended: false }))
vi.mock('@renderer/solver/connect', () => ({
  connectToWorker(die) {
    Object.assign(worker, { die, ended: false })
    const sweep = (...args) => new Promise((resolve) => (worker.call = { args, resolve }))
    return { api: { sweep }, terminate: () => (worker.ended = true) }
  },
}))

const rod = (name, x) => ({ name, shape: { type: 'circle', radius: 0.5 }, position: [x, 0], surface: { type: 'soft' } })
const PAIR = {
  format: 1,
  wave: { frequency: 100, soundSpeed: 340 },
  source: { type: 'plane', direction: 30 },
  obstacles: [rod('A <b>', 0), rod('B', 2)],
  probes: [[0, 3]],
  solver: { method: 'multipole' },
}

let scenes, setup, sweeps
beforeEach(() => {
  setActivePinia(createPinia())
  ;[scenes, setup, sweeps] = [useSceneStore(), useSweepSetupStore(), useSweepStore()]
  scenes.load(structuredClone(PAIR))
})

function start({ kind, parameter, angles }, ...ranges) {
  setup.choose(kind, undefined, parameter)
  if (angles) setup.setAngles(angles)
  ranges.forEach(([from, to, step], i) =>
    setup.setRange(setup.axes[i].variable.parameter, { spacing: 'steps', from, to, step }),
  )
  sweeps.start()
}

async function solve(only?: number[]) {
  const [scene, sweep, onPoints, indices] = worker.call.args
  const outcome = await new Solver().sweep(scene, sweep, onPoints, only ?? indices)
  if (!only) worker.call.resolve(outcome)
  await Promise.resolve()
}

const traces = () => Object.fromEntries(onScreen(sweepChart(sweeps.view)).data.map((trace) => [trace.uid, trace]))

test('both ends of every offered range give a well-formed scene, changed from the other', () => {
  const gallery = Object.entries(GALLERY).map(([name, entry]) => ({
    ...PAIR,
    source: { type: 'point', position: [9, 0] },
    obstacles: [
      {
        ...fromPreset({ name, parameters: initialParameters(entry, 1) }),
        surface: { type: 'impedance', resistance: 1 },
      },
    ],
  }))
  for (const scene of [PAIR, ...gallery, ...EXAMPLES.map((example) => resolve(example))]) {
    const owners = ownersOf(scene)
    for (const { parameter, range } of [owners[0], ...owners.slice(-4)].flatMap((owner) =>
      owner.numbers().slice(0, 9),
    )) {
      const sweep = { axes: [{ parameter, values: [range.from, range.to] }] }
      const [first, last] = [0, 1].map((index) => checkScene(sceneAt(scene, sweep, index)))
      expect(first, parameter).not.toEqual(last)
    }
  }
})

test('the plot of a small soft rod has the level of the low-frequency formula', async () => {
  scenes.edit('', (scene) => scene.obstacles.pop())
  start({ kind: 'wavenumber' }, [0.001, 0.002, 0.001])
  await solve()
  // σ = (4/k) / (1 + (2/π)² (ln(ka/2) + γ)²)
  const level = (k) => 10 * Math.log10(4 / k / (1 + ((2 / Math.PI) * (Math.log(k / 4) + 0.5772156649)) ** 2))
  traces().sweep.y.forEach((y, i) => expect(y).toBeCloseTo(level([0.001, 0.002][i]), 3))
})

test('Cancel keeps the points so far, the line has a gap where they lack, and Resume asks only for the rest', async () => {
  start({ kind: 'frequency' }, [100, 500, 100])
  await solve([0, 1, 3])
  sweeps.cancel()
  expect([worker.ended, sweeps.running, accountOf(sweeps.run).extent]).toEqual([true, false, '3 of 5 points'])
  expect(traces().sweep.y.map((y) => y !== null)).toEqual([true, true, false, true])
  expect(JSON.parse(sweepFile('sweep.json').write()).missing).toEqual([2, 4])
  await solve([2])
  sweeps.resume()
  expect(worker.call.args[3]).toEqual([2, 4])
  await solve()
  expect(traces().sweep.x).toEqual([100, 200, 300, 400, 500])
})

test('a worker that dies loses no point', async () => {
  start({ kind: 'frequency' }, [100, 500, 100])
  await solve([0])
  worker.die(new Error('Array buffer allocation failed'))
  expect([sweeps.run.points.length, sweeps.failure]).toEqual([1, expect.stringContaining('Out of memory')])
})

test('a failed point is marked with its cause, and names stay text', async () => {
  start({ kind: 'number' }, [1, 2, 1])
  await solve()
  expect(traces().failed.customdata).toEqual([1])
  expect(traces().sweep.y).toEqual([expect.any(Number), null])
  expect(remarkOn(sweeps.run.points[1])).toMatch(/^Failed\. "B" overlaps/)
  expect(onScreen(sweepChart(sweeps.view)).layout.xaxis.title.text).toBe('A &lt;b&gt;: radius (m)')
})

test('only a change outside the swept number makes a sweep stale, and its scene can be restored', async () => {
  start({ kind: 'direction' }, [0, 90, 45])
  await solve()
  scenes.edit('', (scene) => (scene.source.direction = 7))
  scenes.edit('', (scene) => (scene.obstacles[0].name = 'Renamed'))
  expect(sweeps.stale).toBe(false)
  scenes.edit('', (scene) => (scene.wave.frequency = 101))
  expect([sweeps.stale, sweeps.exportBlockedReason]).toEqual([true, expect.stringContaining('out of date')])
  sweeps.restoreScene()
  expect([sweeps.stale, sweeps.exportBlockedReason]).toEqual([false, null])
})

test('visiting a point sets its value as one edit, and leaves the sweep current', async () => {
  start({ kind: 'number', parameter: 'obstacles[1].gap' }, [0.5, 1.5, 0.5])
  await solve()
  sweeps.visit(2)
  sweeps.visit(0)
  expect(scenes.scene.obstacles[1].position[0]).toBeCloseTo(1.5, 6)
  expect([sweeps.stale, sweeps.present]).toEqual([false, 0])
  scenes.undo()
  expect([sweeps.stale, sweeps.present]).toEqual([false, 2])
  scenes.edit('', (scene) => scene.obstacles.reverse())
  expect(() => sweeps.visit(1)).toThrow('B is no longer')
})

test('the two maps agree where they meet: the far field opposite to the direction is the backscatter', async () => {
  start({ kind: 'monostatic-map' }, [100, 300, 100], [0, 60, 30])
  await solve()
  const monostatic = traces().map
  start({ kind: 'far-field-map', angles: 12 }, [100, 300, 100])
  await solve()
  const { y, z } = traces().map
  expect(z[0]).toHaveLength(3)
  z[y.indexOf(210)].forEach((level, i) => expect(level).toBeCloseTo(monostatic.z[monostatic.y.indexOf(30)][i], 6))
})

test('a sweep past the limit is refused and not saved, and a point source has no direction to sweep', () => {
  setup.setRange('direction', { spacing: 'steps', from: 0, to: 360, step: 1e-4 })
  expect([setup.plan.refusal, scenes.document.analyses]).toEqual([
    expect.stringContaining('the limit is 100000'),
    undefined,
  ])
  scenes.load({ ...structuredClone(PAIR), source: { type: 'point', position: [5, 5] } })
  expect(setup.kind).toBe('frequency')
})

test('a range may be in equal ratios or a list, and is saved as the command takes it', () => {
  setup.choose('frequency')
  setup.setRange('frequency', { spacing: 'ratios', from: 100, to: 800, count: 4 })
  expect(scenes.document.analyses).toEqual([{ name: 'Sweep 1', type: 'sweep', frequency: '100:800:log4' }])
  expect(setup.plan.sweep.axes[0].values).toEqual([100, 200, 400, 800])
  setup.setRange('frequency', respaced(setup.axes[0].form, 'list'))
  expect(scenes.document.analyses[0].frequency).toEqual([100, 275, 450, 625, 800])
  expect(respaced({ spacing: 'steps', from: 0, to: 360, step: 1 }, 'ratios')).toMatchObject({ from: 3.6, to: 360 })
})

test('a parameter is swept with the frequency, and its formulas outlive a visit and a restore', async () => {
  const obstacles = [{ ...rod('A', 0), shape: { type: 'circle', radius: 'a * r' } }]
  scenes.load({ ...structuredClone(PAIR), parameters: { r: 0.5, a: 1 }, obstacles })
  start({ kind: 'number-map' }, [0.25, 0.5, 0.25], [100, 200, 100])
  await solve()
  // For a rod, |F| √k depends only on ka.
  const [, smallAndHigh, largeAndLow] = sweeps.run.points
  expect([smallAndHigh.values, largeAndLow.values]).toEqual([
    [0.25, 200],
    [0.5, 100],
  ])
  expect(Math.SQRT2 * Math.hypot(...smallAndHigh.backscatter)).toBeCloseTo(Math.hypot(...largeAndLow.backscatter), 6)

  sweeps.visit(1)
  expect([scenes.document.parameters.r, scenes.scene.wave.frequency, sweeps.stale, sweeps.present]).toEqual([
    0.25,
    200,
    false,
    1,
  ])
  scenes.undo()
  expect([scenes.document.parameters.r, scenes.scene.wave.frequency]).toEqual([0.5, 100])

  // The radius is as it was, but no longer follows the parameter.
  scenes.editDocument('', (draft) => (draft.obstacles[0].shape.radius = 0.5))
  expect(sweeps.stale).toBe(true)
  scenes.editDocument('', (draft) => (draft.parameters.a = 2))
  sweeps.restoreScene()
  expect(scenes.document).toMatchObject({ parameters: { a: 1 }, obstacles, analyses: [{ name: 'Sweep 1' }] })
  expect(sweeps.stale).toBe(false)
})

test('the time left leaves out the start, and a long solve says how long', () => {
  const pace = new Pace({ axes: [{ parameter: 'direction', values: [0, 1, 2, 3, 4] }] }, [0, 1, 2, 3, 4])
  expect(pace.after([0], 30)).toBeNull()
  expect(pace.after([1], 32)).toBeCloseTo(6)
  const progress = { stage: 'grid', pass: 1, fraction: 0 } as const
  expect(describeProgress({ ...progress, expectedSeconds: 1 })).toBe('Pass 1: building grids')
  expect(describeProgress({ ...progress, expectedSeconds: 170 })).toContain('Roughly 3 min in all')
})
