import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, test } from 'vitest'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useStudyStore } from '@renderer/features/study/study-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob } from '@renderer/solver/jobs-store'
import { parseDocument } from '@shared/document/parse'
import { serialiseScene } from '@shared/document/serialise'

const ROD = {
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }],
}

let scenes, saved, job, answers
/** Each job waits until the test answers it. */
const KIND = { noun: 'pulse', failureNote: '', run: () => new Promise((resolve) => answers.push(resolve)) }

const listed = () => saved.listed.map(({ name, state }) => `${name}: ${state}`)
const setPeriods = (periods) => saved.update('change', (draft) => (draft.periods = periods))

function start() {
  saved.keep()
  job.start(null)
}

async function answer(result) {
  answers.shift()({ result })
  await new Promise((resolve) => setTimeout(resolve))
}

beforeEach(() => {
  setActivePinia(createPinia())
  answers = []
  scenes = useSceneStore()
  saved = useSavedAnalyses('pulse', () => ({}), KIND)
  job = useJob(KIND, () => saved.id)
  scenes.load(structuredClone(ROD))
})

test('the default analysis enters the file only once it is used', async () => {
  expect([listed(), scenes.document.analyses]).toEqual([['Pulse 1: not run'], undefined])
  start()
  await answer('a')
  expect(scenes.document.analyses).toEqual([{ name: 'Pulse 1', type: 'pulse' }])
  scenes.undo()
  expect([scenes.document, job.result.value]).toEqual([ROD, 'a'])
})

test('several run at once, and each goes out of date on its own', async () => {
  start()
  saved.add()
  start()
  expect(listed()).toEqual(['Pulse 1: running', 'Pulse 2: running'])
  await answer('a')
  await answer('b')
  saved.update('plot', (draft) => (draft.figure = { reading: 'echo' }))
  expect([listed(), job.result.value]).toEqual([['Pulse 1: current', 'Pulse 2: current'], 'b'])

  setPeriods(20)
  expect(listed()).toEqual(['Pulse 1: current', 'Pulse 2: out of date'])
  scenes.edit('', (draft) => (draft.wave.wavenumber = 2))
  start()
  await answer('c')
  expect(listed()).toEqual(['Pulse 1: out of date', 'Pulse 2: current'])
})

test('a result stays with its analysis through renaming, deleting, undo and edits from elsewhere', async () => {
  start()
  await answer('a')
  saved.rename('Short')
  saved.duplicate()
  expect([listed(), job.result.value]).toEqual([['Short: current', 'Short 2: not run'], null])
  expect(() => saved.rename('Short')).toThrow('Another analysis is called')

  scenes.editDocument('', (draft) => (draft.analyses[0].measured = [{ name: 'Tank', points: [[0, 0]] }]))
  expect(job.result.value).toBe('a')
  saved.remove()
  saved.rename('Short')
  expect(listed()).toEqual(['Short: not run'])
  scenes.undo()
  scenes.undo()
  expect([saved.selected.name, job.result.value]).toEqual(['Short', 'a'])
})

test('deleting the last analysis stops its job, and leaves the file as it was', () => {
  start()
  const running = job.job.value
  saved.remove()
  expect([running.state, job.job.value, scenes.document]).toEqual(['cancelled', undefined, ROD])
})

test('settings survive saving and opening, and none that would spoil the file is saved', () => {
  const studies = useStudyStore()
  setPeriods(20)
  studies.setKind('boundaries')
  studies.setText('radii', '1.1:2:log3')
  studies.setText('boundaries', 'karp:8, dtn')
  for (const wrong of ['karp:999', 'nonsense']) {
    studies.setText('boundaries', wrong)
    expect([studies.texts.boundaries, studies.plan.field]).toEqual([wrong, 'boundaries'])
  }
  scenes.load(parseDocument(serialiseScene(scenes.document)))
  expect([saved.selected.periods, studies.kind]).toEqual([20, 'boundaries'])
  expect(studies.texts).toMatchObject({ radii: '1.1:2:log3', boundaries: 'karp:8, dtn' })
})
