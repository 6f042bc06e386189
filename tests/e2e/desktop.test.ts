import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkLaunchedPage, writeLaunchScene } from '../../scripts/lib/launched-page.mjs'
import { launchShell } from '../main/support/launch-shell'
import { scratchFolder } from '../main/support/scratch'
import { useWorkbench } from './session'

const openWorkbench = useWorkbench()

/** Runs in the page: the built preload, with IPC that Playwright carries. */
function runPreload(source) {
  const listeners = new Map()
  window.notify = (notice, value) => listeners.get(notice)?.({}, value)
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => (window[name] = api) },
    ipcRenderer: { invoke: (...args) => window.invoke(...args), on: (notice, hear) => listeners.set(notice, hear) },
  }
  source(() => electron)
}

test('the built main process, preload and page open a scene, solve it, and save another', async () => {
  const folder = scratchFolder()
  const { window: frame, ipcRenderer, dialog, seen } = await launchShell({ args: [writeLaunchScene(folder)] })
  const failures = []
  async function invoke(...args) {
    const answer = await ipcRenderer.invoke(...args)
    if ('failure' in answer) failures.push(answer.failure)
    return answer
  }
  const preload = readFileSync(frame.options.webPreferences.preload, 'utf8')
  const { page } = await openWorkbench({
    async prepare(page) {
      await page.exposeFunction('invoke', invoke)
      await page.addInitScript(`(${runPreload})((require) => {${preload}\n})`)
    },
  })
  ipcRenderer.on('menuCommand', (_event, id) => page.evaluate((id) => void window.notify('menuCommand', id), id))
  await checkLaunchedPage(page)

  seen.menu.getMenuItemById('new-empty').click()
  await page.getByRole('heading', { level: 1, name: 'Untitled' }).waitFor()
  dialog.showSaveDialog.mockImplementation(async (_, { defaultPath }) => ({ canceled: false, filePath: defaultPath }))
  seen.menu.getMenuItemById('save').click()
  await page.getByText('Saved untitled.farfield').first().waitFor()
  expect(JSON.parse(readFileSync(join(folder, 'untitled.farfield'), 'utf8'))).toMatchObject({ format: 1 })
  expect(failures).toEqual([])
})
