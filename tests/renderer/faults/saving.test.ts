import { fileOf, finish, host, rod, tick } from './surroundings'
import { beforeEach, expect, test } from 'vitest'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useExportStore } from '@renderer/features/export/export-store'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useRecoveryStore } from '@renderer/app/recovery-store'
import { useSceneStore } from '@renderer/scene/scene-store'

const FULL = new Error('The disk is full.')
const READ_ONLY = new Error('The folder is read-only.')
const QUOTA = new DOMException('The quota has been exceeded.', 'QuotaExceededError')

let documents, scenes, notices
const rename = (name) => scenes.edit('rename', (draft) => (draft.name = name))
const lastDraft = () => host.keepDraft.mock.lastCall[0]

/** Makes the next save wait, and gives the way to let it end. */
function slowSave() {
  let end
  host.save.mockReturnValueOnce(new Promise((resolve) => (end = resolve)))
  return end
}

beforeEach(async () => {
  ;[documents, scenes, notices] = [useDocumentStore(), useSceneStore(), useNoticeStore()]
  await documents.adopt(fileOf(rod()))
  useRecoveryStore()
  rename('Precious')
})

test.each([FULL, READ_ONLY])('a failed save keeps the work, its mark and its draft: %s', async (error) => {
  host.save.mockRejectedValueOnce(error)
  await expect(documents.save()).rejects.toBe(error)
  await tick(2000)
  expect([documents.edited, lastDraft().title]).toEqual([true, 'Precious'])

  await documents.save()
  await tick()
  expect([documents.edited, lastDraft()]).toEqual([false, null])
})

test('a failed Save as leaves the scene with its own file', async () => {
  host.saveAs.mockRejectedValueOnce(READ_ONLY)
  await expect(documents.saveAs()).rejects.toBe(READ_ONLY)
  expect([documents.edited, documents.fileName]).toEqual([true, 'a.json'])
})

test('no scene replaces work that could not be saved, and the save is blamed', async () => {
  host.askAboutUnsaved.mockResolvedValueOnce('save')
  host.save.mockRejectedValueOnce(FULL)
  await documents.adopt(fileOf(rod(2), 'b'))
  expect(scenes.scene.name).toBe('Precious')
  expect(notices.notice).toMatchObject({ title: 'Could not save the scene', detail: FULL.message })
})

test('edits made during the save before an open are asked about too', async () => {
  host.askAboutUnsaved.mockResolvedValueOnce('save').mockResolvedValueOnce('cancel')
  const end = slowSave()
  const opening = documents.adopt(fileOf(rod(2), 'b'))
  await tick()
  rename('Later')
  end()
  await opening
  expect([scenes.scene.name, documents.edited]).toEqual(['Later', true])
})

test('a slow save does not give its file to the scene opened meanwhile', async () => {
  const end = slowSave()
  const saving = documents.save()
  await documents.adopt(fileOf(rod(2), 'b'))
  end()
  await saving
  expect([documents.fileName, documents.edited]).toEqual(['b.json', false])
})

test('a save waits for the one before it', async () => {
  const end = slowSave()
  void documents.save()
  rename('Later')
  const second = documents.save()
  await tick()
  expect(host.save).toHaveBeenCalledOnce()
  end()
  await second
  expect([JSON.parse(host.save.mock.lastCall[1]).name, documents.edited]).toEqual(['Later', false])
})

test('a failed autosave is told once, and tried again until there is room', async () => {
  host.keepDraft.mockRejectedValue(QUOTA)
  await tick(2000)
  const warning = notices.notice
  expect(warning).toMatchObject({ title: 'Could not autosave', detail: QUOTA.message })
  await tick(20_000)
  expect(notices.notice).toBe(warning)

  host.keepDraft.mockReset()
  await tick(20_000)
  expect([host.keepDraft.mock.calls.length, lastDraft().title, notices.notice]).toEqual([1, 'Precious', null])
})

test('a recovered draft is not forgotten until there is a new one', async () => {
  host.keepDraft.mockRejectedValue(FULL)
  const draft = { id: 'old', title: 'Rod 2', time: 0, content: JSON.stringify(rod(2)) }
  await expect(useRecoveryStore().recover(draft)).rejects.toBe(FULL)
  expect([scenes.scene.name, documents.edited, host.forgetDraft.mock.calls]).toEqual(['Rod 2', true, []])
})

test('a failed export keeps its dialog open with the cause, and can be made again', async () => {
  useSolutionStore()
  await finish('solve')
  const exports = useExportStore()
  const save = () => exports.atOnce(() => exports.saveData('far-field.csv'))
  host.exportFile.mockRejectedValueOnce(FULL)
  await save()
  expect([exports.page, exports.job, exports.outcome]).toEqual(['files', null, { failed: true, text: FULL.message }])
  await save()
  expect([exports.page, notices.notice.tone]).toEqual([null, 'success'])
})
