import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import * as files from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { SCENE_FILE } from '@shared/host'
import { isPrevented } from './support/electron-stand-in'
import { launchShell, press, settle } from './support/launch-shell'
import { scratchFolder } from './support/scratch'

const draft = { title: 'Rod', time: 5, content: 'new' }
const crash = ({ webContents }) => webContents.emit('render-process-gone', {}, { reason: 'oom' })

/** A shell with unsaved changes to a file, whose every opening of a file to write goes through `open`. */
async function editing() {
  const open = vi.fn(files.open)
  vi.doMock('node:fs/promises', () => ({ ...files, open }))
  onTestFinished(() => vi.doUnmock('node:fs/promises'))
  const shell = await launchShell()
  const folder = scratchFolder()
  const path = join(folder, 'rod.farfield')
  writeFileSync(path, 'old')
  shell.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] })
  const file = await shell.host.openFile(SCENE_FILE)
  shell.host.setDocument({ title: 'Rod', edited: true })
  await shell.host.keepDraft(draft)
  return { ...shell, open, folder, path, file }
}

describe('saving', () => {
  const refusal = (code) => () => Promise.reject(Object.assign(new Error(code), { code }))
  async function fullDisk(...args) {
    const file = await files.open(...args)
    await file.write('n')
    return Object.assign(file, { writeFile: refusal('ENOSPC') })
  }

  test.each([
    ['the disk is full', fullDisk],
    ['permission denied', refusal('EACCES')],
    ['the disk is read-only', refusal('EROFS')],
  ])('on closing, when %s, keeps the window, the old file and the draft', async (cause, fault) => {
    const { host, window, dialog, open, folder, path, file, userData } = await editing()
    press(dialog, 'Save')
    window.close()
    await settle()
    open.mockImplementation(fault)
    await expect(host.save(file, 'new')).rejects.toThrow(`cannot write ${path}: ${cause}`)
    await expect(host.keepDraft({ ...draft, content: 'newer' })).rejects.toThrow(cause)
    expect(readdirSync(folder)).toEqual(['rod.farfield'])
    expect(readFileSync(path, 'utf8')).toBe('old')

    open.mockImplementation(files.open)
    await host.save(file, 'new')
    host.setDocument({ title: 'Rod', edited: false })
    expect(window.destroyed).toBe(false)
    expect(await (await launchShell({ userData })).host.abandonedDrafts()).toMatchObject([draft])
  })

  test('to a slow disk is neither overtaken nor cut short by quitting', async () => {
    const { host, app, open, path, file } = await editing()
    let resume
    open.mockImplementationOnce((...args) => new Promise((resolve) => (resume = () => resolve(files.open(...args)))))
    const saves = [host.save(file, 'first'), host.save(file, 'second')]
    await vi.waitUntil(() => resume, 60_000)
    expect(isPrevented(app, 'will-quit')).toBe(true)
    await settle()
    expect(app.quit).not.toHaveBeenCalled()
    resume()
    await Promise.all(saves)
    await vi.waitUntil(() => app.quit.mock.calls.length, 60_000)
    expect(readFileSync(path, 'utf8')).toBe('second')
    expect(isPrevented(app, 'will-quit')).toBe(false)
  })
})

describe('a page that', () => {
  test('crashes while saving to close is restarted, and the window stays', async () => {
    const { host, window, dialog } = await editing()
    press(dialog, 'Save')
    window.close()
    await settle()
    press(dialog, 'Restart')
    crash(window)
    await settle()
    expect(window.webContents.reload).toHaveBeenCalledOnce()
    host.setDocument({ title: 'Example', edited: false })
    expect(window.destroyed).toBe(false)
  })

  test('has crashed is not asked to save, and its draft outlives the window', async () => {
    const { window, dialog, userData } = await editing()
    dialog.showMessageBox.mockReturnValue(new Promise(() => {}))
    crash(window)
    window.close()
    expect(window.destroyed).toBe(true)
    expect(await (await launchShell({ userData })).host.abandonedDrafts()).toMatchObject([draft])
  })

  test('hangs can be restarted with one question, and its draft is offered', async () => {
    const { host, window, dialog } = await editing()
    press(dialog, 'Restart')
    window.webContents.emit('unresponsive')
    window.webContents.emit('unresponsive')
    await vi.waitUntil(() => window.webContents.reload.mock.calls.length, 60_000)
    expect(dialog.showMessageBox).toHaveBeenCalledOnce()
    expect(await host.abandonedDrafts()).toMatchObject([draft])
  })

  test('answers again is left running', async () => {
    const { window, dialog } = await editing()
    press(dialog, 'Restart')
    window.webContents.emit('unresponsive')
    window.webContents.emit('responsive')
    await settle().then(settle)
    expect(dialog.showMessageBox.mock.lastCall[1].signal.aborted).toBe(true)
    expect(window.webContents.reload).not.toHaveBeenCalled()
  })
})

describe('starting', () => {
  test('the window fits the screen, and is shown even if it is never painted while hidden', async () => {
    const { window } = await launchShell()
    expect(window.options).toMatchObject({ width: 1366, height: 728 })
    expect(window.visible).toBe(false)
    window.webContents.emit('did-finish-load')
    expect(window.visible).toBe(true)
  })

  test.each([false, true])('a load that fails is reported, unless the window was closed: %s', async (closed) => {
    const prepare = ({ BrowserWindow }) => {
      BrowserWindow.prototype.loadURL = async function () {
        if (closed) this.close()
        throw new Error('ERR_FAILED')
      }
    }
    const { dialog } = await launchShell({ prepare })
    expect(dialog.showErrorBox).toHaveBeenCalledTimes(closed ? 0 : 1)
  })
})
