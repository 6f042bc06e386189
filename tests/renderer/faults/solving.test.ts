import { callOf, FakeWorker, fileOf, finish, host, rod, tick } from './surroundings'
import { beforeEach, describe, expect, test } from 'vitest'
import { solveStatus } from '@renderer/features/results/components/solve-status'
import { PATIENCE_MS } from '@renderer/solver/solver-client'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useExportStore } from '@renderer/features/export/export-store'
import { useGridPreviewStore } from '@renderer/features/results/grid-preview-store'
import { useImportStore } from '@renderer/features/import/import-store'
import { useOptimiseStore } from '@renderer/features/optimise/optimise-store'
import { useResonancesStore } from '@renderer/features/resonances/resonances-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useStudyStore } from '@renderer/features/study/study-store'
import { useSweepStore } from '@renderer/features/sweep/sweep-store'
import { useViewStore } from '@renderer/canvas/view-store'

let documents, scenes, solutions, exports
const resize = (radius) => scenes.editObstacle(0, 'resize', ({ shape }) => (shape.radius = radius))
const solvedRadius = () => solutions.current?.scene.obstacles[0].shape.radius

async function expectNoExport() {
  await exports.saveData('far-field.csv')
  expect([exports.outcome.failed, host.exportFile.mock.calls]).toEqual([true, []])
}

beforeEach(async () => {
  ;[documents, scenes, solutions, exports] = [useDocumentStore(), useSceneStore(), useSolutionStore(), useExportStore()]
  await documents.adopt(fileOf(rod()))
  // The first example is still being solved, and is given up.
  await tick(PATIENCE_MS)
  await finish('solve')
})

const FAULTS = [
  ['crashes', ({ worker }) => worker.crash('Uncaught RuntimeError: unreachable'), /^Unreachable\./],
  ['fails to load', ({ worker }) => worker.crash(), /^The solver could not be started/],
  ['throws', ({ reject }) => reject(new RangeError('Array buffer allocation failed')), /^Out of memory/],
  ['sends too much', ({ worker }) => worker.dispatchEvent(new Event('messageerror')), /^Out of memory/],
]

test.each(FAULTS)('a solver that %s is reported, and the next solve works', async (_, strike, cause) => {
  resize(2)
  const call = await callOf('solve')
  strike(call)
  await tick()
  expect(solveStatus()).toMatchObject({ headline: 'The solver failed', detail: expect.stringMatching(cause) })
  expect([call.worker.ended, solutions.busy, solutions.current, scenes.undoLabel]).toEqual([
    true,
    false,
    null,
    'resize',
  ])
  await expectNoExport()

  void solutions.solve()
  await finish('solve')
  expect([solutions.failure, solvedRadius()]).toEqual([null, 2])
})

test.each(FAULTS)('a solver that %s on a superseded scene does not fail the newer one', async (_, strike) => {
  resize(2)
  const superseded = await callOf('solve')
  resize(3)
  await tick()
  strike(superseded)
  await finish('solve')
  expect([solutions.failure, solvedRadius()]).toEqual([null, 3])
})

test.each([
  ['before', 0],
  ['after', 50],
])('an answer that comes %s an edit is sent on is never current', async (_, delay) => {
  resize(2)
  const superseded = await callOf('solve')
  resize(3)
  await tick(delay)
  await superseded.finish()
  await tick(0)
  expect([solutions.current, solveStatus().headline]).toEqual([null, 'Solving'])
  await expectNoExport()
  await finish('solve')
  expect(solvedRadius()).toBe(3)
})

test('a cancelled solve leaves the earlier result stale, and an undo makes it current again', async () => {
  resize(2)
  const { worker } = await callOf('solve')
  solutions.cancel()
  await tick()
  expect([worker.ended, solveStatus().headline, solutions.stale]).toEqual([true, 'Cancelled', true])
  await expectNoExport()
  scenes.undo()
  await finish('solve')
  expect(solvedRadius()).toBe(1)
})

test('progress that arrives after its answer is dropped', async () => {
  resize(2)
  const call = await callOf('solve')
  await call.finish()
  await tick()
  await call.args[2]({ stage: 'grid', pass: 99, fraction: 0 })
  expect(solutions.progress?.pass).not.toBe(99)
})

test('a verification that dies leaves the result standing, and works when tried again', async () => {
  const { result } = solutions.current
  void solutions.verify()
  ;(await callOf('verify')).worker.crash('it broke')
  await tick()
  expect(solutions.current).toMatchObject({ result, unverifiable: expect.stringMatching(/^It broke/) })

  void solutions.verify()
  await finish('solve')
  await finish('verify')
  expect(solutions.current).toMatchObject({ reference: { agrees: true }, unverifiable: undefined })
})

test('an export whose worker cannot be brought back gives the true cause', async () => {
  FakeWorker.all.at(-1).crash('it broke')
  const saving = exports.saveData('field.vtk')
  ;(await callOf('solve')).reject(new RangeError('Array buffer allocation failed'))
  await saving
  expect(exports.outcome).toEqual({ failed: true, text: expect.stringMatching(/^Out of memory/) })
})

test('an export is refused if the scene changes while it is made', async () => {
  const saving = exports.saveData('field.vtk')
  const band = await callOf('fieldMap')
  resize(2)
  await band.finish()
  await saving
  expect([exports.outcome.text, host.exportFile.mock.calls]).toEqual([expect.stringMatching(/scene changed/), []])
})

test('a scene opened in mid-solve shows nothing of the last one', async () => {
  resize(2)
  const superseded = await callOf('solve')
  await documents.adopt(fileOf(rod(3)))
  await superseded.finish()
  await tick()
  expect(solutions.solution).toBeNull()
  await finish('solve')
  expect(solvedRadius()).toBe(3)
})

describe.each([
  ['sweep', useSweepStore, 'start', 'running'],
  ['study', useStudyStore, 'start', 'running'],
  ['pulse', usePulseStore, 'start', 'running'],
  ['resonances', useResonancesStore, 'start', 'running'],
  ['optimise', useOptimiseStore, 'start', 'running'],
  ['previewGrids', useGridPreviewStore, 'generate', 'busy'],
])('the worker for %s', (name, useStore, start, running) => {
  beforeEach(() => useViewStore().resize(200, 200))

  test.each(FAULTS)('%s: the cause is told, the solution stands, and it starts again', async (_, strike, cause) => {
    const store = useStore()
    store[start]()
    const call = await callOf(name)
    strike(call)
    await tick()
    expect([store.failure, store[running], call.worker.ended]).toEqual([expect.stringMatching(cause), false, true])
    expect([solutions.failure, solvedRadius()]).toEqual([null, 1])

    store[start]()
    ;(await callOf(name)).resolve({ issues: [{ path: [], message: 'it was heard' }] })
    await tick()
    expect(store.failure).toBe('It was heard.')
  })

  test('ends when another scene is opened, and its late word is not heard', async () => {
    const store = useStore()
    store[start]()
    const { worker, args } = await callOf(name)
    await documents.adopt(fileOf(rod(3)))
    const before = JSON.stringify(store.$state)
    await args.find((arg) => typeof arg === 'function')?.(
      name === 'sweep' ? [{ index: 0 }] : { type: 'progress', result: {}, done: 1, fraction: 1 },
    )
    worker.crash('too late')
    await tick(5000)
    expect([worker.ended, store[running], store.failure]).toEqual([true, false, null])
    expect(JSON.stringify(store.$state)).toBe(before)
  })
})

test('only the pulse that was run last keeps its frames', async () => {
  useViewStore().resize(200, 200)
  const pulses = usePulseStore()
  pulses.start()
  const call = await callOf('pulse')
  await call.args[2]({ type: 'film', film: { fluid: new Uint8Array([1]), window: { columns: 1 }, times: [0] } })
  call.resolve({ result: { seconds: 1 } })
  await tick()
  expect(pulses.finishedWithFrames().frames.last).toBe(0)

  const first = pulses.saved.id
  pulses.saved.add()
  pulses.start()
  pulses.saved.select(first)
  expect(pulses.finished().result).toEqual({ seconds: 1 })
  expect(pulses.finishedWithFrames).toThrow('Run this one again')
})

test('a reader of outlines that dies is reported, and leaves the scene as it was', async () => {
  const [imports, { scene }] = [useImportStore(), scenes]
  await imports.offer({ name: 'wing.dxf', bytes: new Uint8Array(1) })
  await tick()
  const reader = FakeWorker.all.at(-1)
  reader.crash()
  await tick()
  imports.accept()
  expect([imports.refusal, imports.reading, reader.ended]).toEqual([['The reader could not be started.'], false, true])
  expect(scenes.scene).toBe(scene)
})

test('a grid is offered for a refusal that has the cause, whatever its words', async () => {
  for (const [radius, cause] of [[2, 'folded-grid'], [3]]) {
    resize(radius)
    ;(await callOf('solve')).resolve({ issues: [{ path: [], message: 'no', cause }] })
    await tick()
    expect(useGridPreviewStore().isRefusedForFold).toBe(cause !== undefined)
  }
})
