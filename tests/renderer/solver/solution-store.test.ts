import { releaseProxy } from 'comlink'
import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { usePinStore } from '@renderer/features/results/pins-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { parseDocument } from '@shared/document/parse'
import { farFieldOfPin } from '@shared/document/pins'
import { serialiseScene } from '@shared/document/serialise'
import { Solver } from '@workers/api'

/** The real solver, but each solve waits until the test lets it go. */
const worker = vi.hoisted(() => ({ calls: [], solver: null, die: null }))
const withHandle = (outcome) =>
  'issues' in outcome ? outcome : { ...outcome, solution: { grids: async () => [], [releaseProxy]() {} } }

vi.mock('@renderer/solver/connect', () => ({
  connectToWorker(die) {
    worker.die = die
    const solve = (scene, options) =>
      new Promise((resolve) =>
        worker.calls.push({ scene, finish: () => worker.solver.solve(scene, options).then(withHandle).then(resolve) }),
      )
    return { api: { solve }, terminate() {} }
  },
}))

const START = {
  format: 1,
  name: 'Strut',
  wave: { wavenumber: 2 },
  source: { type: 'plane', direction: 12.34 },
  obstacles: [{ shape: { type: 'ellipse', semiAxes: [1, 0.6] }, surface: { type: 'hard' } }],
  probes: [[3, 0]],
}

let scenes, solutions, pins
const settle = () => vi.advanceTimersByTimeAsync(50)
const moveTo = (x) => scenes.editObstacle(0, 'move', (obstacle) => (obstacle.position = [x, 0]))

async function finish() {
  await settle()
  await worker.calls.shift().finish()
  await settle()
}

beforeEach(async () => {
  vi.useFakeTimers()
  setActivePinia(createPinia())
  worker.calls = []
  worker.solver ??= new Solver()
  ;[scenes, solutions, pins] = [useSceneStore(), useSolutionStore(), usePinStore()]
  scenes.load(structuredClone(START))
  await finish()
})
afterEach(() => void vi.useRealTimers())

test('a drag keeps one draft in flight, shows each, and refines on release', async () => {
  scenes.beginGesture('move')
  for (const x of [0.1, 0.2, 0.3]) {
    moveTo(x)
    await settle()
  }
  expect(worker.calls.map(({ scene }) => scene)).toMatchObject([{ probes: [], solver: { tolerance: 1e-2 } }])
  await finish()
  expect(solutions.draft.scene.obstacles[0].position).toEqual([0.1, 0])
  await finish()
  expect(solutions.draft.scene.obstacles[0].position).toEqual([0.3, 0])
  expect([worker.calls.length, solutions.current, pins.canPin]).toEqual([0, null, false])

  scenes.endGesture()
  await settle()
  expect([solutions.draft !== null, pins.canPin]).toEqual([true, false])
  await finish()
  expect(solutions.draft).toBeNull()
  expect(solutions.current.result).toMatchObject({ tolerance: 1e-4, probes: [{ position: [3, 0] }] })
})

test('a gesture that begins and ends in one tick is solved in full', async () => {
  scenes.beginGesture('move')
  moveTo(0.1)
  scenes.endGesture()
  await settle()
  while (worker.calls.length > 0) await finish()
  expect(solutions.current.result.tolerance).toBe(1e-4)
  expect([solutions.activity, solutions.current.scene.obstacles[0].position]).toEqual(['idle', [0.1, 0]])
})

test('dragging a probe drafts nothing and leaves the waves standing', async () => {
  scenes.beginGesture('move')
  scenes.edit('move', (draft) => (draft.probes = [[4, 0]]))
  await settle()
  expect([worker.calls.length, solutions.stale, solutions.wavesStale]).toEqual([0, true, false])
  scenes.endGesture()
  await finish()
  expect(solutions.current.result.probes[0].position).toEqual([4, 0])
})

test('a worker that dies in a drag is reported once, and the scene is solved on release', async () => {
  scenes.beginGesture('move')
  moveTo(0.1)
  await settle()
  worker.calls = []
  worker.die(new Error('Out of memory'))
  await settle()
  moveTo(0.2)
  await settle()
  expect([solutions.failure, worker.calls.length]).toEqual([expect.stringContaining('Out of memory'), 0])
  scenes.endGesture()
  await finish()
  expect([solutions.failure, solutions.current.scene.obstacles[0].position]).toEqual([null, [0.2, 0]])
})

test('pinning, renaming, hiding and deleting solve nothing, and undo', async () => {
  const { current } = solutions
  pins.add()
  pins.rename(0, 'Blunt')
  pins.toggle(0)
  pins.remove(0)
  expect(scenes.scene).toEqual(START)
  scenes.undo()
  await settle()
  expect(pins.pins).toMatchObject([{ name: 'Blunt', hidden: true }])
  expect(solutions.current).toBe(current)
  expect(worker.calls).toEqual([])
})

test('going back restores the whole scene but its name and pins, and can be undone', async () => {
  pins.add()
  scenes.edit('change', (draft) => Object.assign(draft, { name: 'Renamed', solver: { tolerance: 1e-3 } }))
  await settle()
  expect(worker.calls[0].scene.pins).toBeUndefined()
  await finish()
  pins.add()
  const before = scenes.document
  pins.revisit(0)
  expect(scenes.document).toStrictEqual({ ...START, name: 'Renamed', pins: before.pins })
  expect(before.pins[1].scene.pins).toBeUndefined()
  scenes.undo()
  expect(scenes.document).toBe(before)
})

test('a pin survives its file, in few lines and with its curve intact', () => {
  pins.add()
  pins.rename(0, '"farField": [\n 1 ]')
  const text = serialiseScene(scenes.document)
  const opened = parseDocument(text)
  expect(opened).toEqual(scenes.document)
  expect(text.split('\n').length).toBeLessThan(60)

  const [kept, solved] = [farFieldOfPin(opened.pins[0]), solutions.current.result.farField]
  expect(kept.angles).toEqual(solved.angles)
  const errors = solved.re.map(
    (re, i) => Math.hypot(kept.re[i] - re, kept.im[i] - solved.im[i]) / Math.hypot(re, solved.im[i]),
  )
  expect(Math.max(...errors)).toBeLessThan(5e-5)
})

test('an answer that arrives just after the geometry is switched is not shown', async () => {
  moveTo(0.5)
  await settle()
  scenes.edit('revolve', (scene) => void (scene.geometry = 'axisymmetric'))
  await worker.calls.shift().finish()
  await vi.advanceTimersByTimeAsync(1)
  expect(solutions.solution).toBeNull()
})
