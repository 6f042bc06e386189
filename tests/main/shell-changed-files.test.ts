import { readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SCENE_FILE } from '@shared/host'
import { launchShell, press, settle } from './support/launch-shell'
import { scratchFolder } from './support/scratch'

const WAYS_TO_A_FILE = {
  opened({ host, dialog }, path) {
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] })
    return host.openFile(SCENE_FILE)
  },
  dropped({ host, webUtils }, path) {
    webUtils.getPathForFile.mockReturnValueOnce(path)
    return host.claimDropped(new File([], 'dropped'))
  },
  'saved as'({ host, dialog }, path) {
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path })
    return host.saveAs({ suggestedName: 'rod.json', type: SCENE_FILE, content: 'Ø 1' })
  },
}

async function shellWithFile(way = 'opened') {
  const shell = await launchShell()
  const path = join(scratchFolder(), 'rod.json')
  writeFileSync(path, 'Ø 1')
  return { ...shell, path, file: await WAYS_TO_A_FILE[way](shell, path), onDisk: () => readFileSync(path, 'utf8') }
}

test.each(Object.keys(WAYS_TO_A_FILE))('a file that was %s is asked about only once it has changed', async (way) => {
  const { host, dialog, path, file, onDisk } = await shellWithFile(way)
  utimesSync(path, 0, 0)
  expect(await Promise.all([host.save(file, 'Ø 2'), host.save(file, 'Ø 3')])).toEqual(['saved', 'saved'])
  rmSync(path)
  expect(await host.save(file, 'Ø 4')).toBe('saved')
  expect(dialog.showMessageBox).not.toHaveBeenCalled()

  writeFileSync(path, 'Ø 5')
  press(dialog, 'Cancel')
  expect([await host.save(file, 'mine'), onDisk()]).toEqual(['cancel', 'Ø 5'])
  press(dialog, 'Save As…')
  expect([await host.save(file, 'mine'), onDisk()]).toEqual(['save-as', 'Ø 5'])
  press(dialog, 'Replace')
  expect([await host.save(file, 'mine'), onDisk()]).toEqual(['saved', 'mine'])
  await host.save(file, 'mine again')
  expect(dialog.showMessageBox).toHaveBeenCalledTimes(3)
})

test('a file is read again as it now is, and then saved unasked', async () => {
  const { host, dialog, path, file } = await shellWithFile()
  writeFileSync(path, 'later')
  const reopened = await host.reopen(file)
  expect(new TextDecoder().decode(reopened.bytes)).toBe('later')
  expect(await host.save(reopened, 'mine')).toBe('saved')
  expect(dialog.showMessageBox).not.toHaveBeenCalled()
  await expect(host.reopen({ id: path, name: path })).rejects.toThrow('was not opened')
})

test.each(['cancelled for a changed file', 'refused by the page'])('a save %s calls a close off', async (outcome) => {
  const { host, dialog, window, path, file } = await shellWithFile()
  host.setDocument({ title: 'Rod', edited: true })
  press(dialog, 'Save')
  window.close()
  await settle()
  writeFileSync(path, 'theirs')
  press(dialog, 'Cancel')
  if (outcome === 'refused by the page') host.keepOpen()
  else await host.save(file, 'mine')
  host.setDocument({ title: 'Rod', edited: false })
  expect(window.destroyed).toBe(false)
})
