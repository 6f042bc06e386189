import { fileOf, host, rod, tick } from './surroundings'
import { expect, test } from 'vitest'
import { LIMITS } from '@shared/limits'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useRecoveryStore } from '@renderer/app/recovery-store'
import { useSceneStore } from '@renderer/scene/scene-store'

test('a scene with a list past its limit is not saved, but is drafted at once, recovered and mended', async () => {
  const documents = useDocumentStore()
  const scenes = useSceneStore()
  await documents.adopt(fileOf({ ...rod(), probes: Array(LIMITS.probes).fill([3, 0]) }))
  useRecoveryStore()
  scenes.addProbe([4, 0])
  await expect(documents.save()).rejects.toThrow(/would not open again: Probes: .*10000/)
  expect(host.save).not.toHaveBeenCalled()

  await tick(100)
  await documents.recover(host.keepDraft.mock.lastCall[0])
  expect(scenes.scene.probes?.at(-1)).toEqual([4, 0])
  scenes.edit('delete', (draft) => draft.probes?.shift())
  await documents.save()
  expect(JSON.parse(host.saveAs.mock.lastCall[0].content).probes).toHaveLength(LIMITS.probes)
})
