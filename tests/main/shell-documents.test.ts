import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test, vi } from 'vitest'
import { SCENE_FILE } from '@shared/host'
import { isPrevented } from './support/electron-stand-in'
import { launchShell, press, settle } from './support/launch-shell'
import { scratchFolder } from './support/scratch'

const newScene = { suggestedName: 'rod 1/2.json', type: SCENE_FILE, content: 'Ø' }

function fileHolding(text, name = 'rod.json') {
  const path = join(scratchFolder(), name)
  writeFileSync(path, text)
  return path
}

describe('files', () => {
  test('an opened file is saved in place, and the page never learns its folder', async () => {
    const { host, dialog } = await launchShell()
    const path = fileHolding('old')
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] })
    const file = await host.openFile(SCENE_FILE)
    expect(file).toEqual({
      id: expect.stringMatching(/^[\w-]+$/),
      name: 'rod.json',
      bytes: Uint8Array.of(111, 108, 100),
    })
    await host.save(file, 'new')
    expect(readFileSync(path, 'utf8')).toBe('new')
  })

  test('the page cannot name a place to write to', async () => {
    const { host } = await launchShell()
    const path = fileHolding('kept')
    await expect(host.save({ id: path, name: path }, 'lost')).rejects.toThrow('was not opened')
    expect(readFileSync(path, 'utf8')).toBe('kept')
  })

  test('Save As and Export write where the user chose', async () => {
    const { host, dialog } = await launchShell()
    const folder = scratchFolder()
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'a.json') })
    expect(await host.saveAs(newScene)).toMatchObject({ name: 'a.json' })
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe('Ø')

    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'b.png') })
    expect(await host.exportFile({ ...newScene, content: Uint8Array.of(0, 255) })).toBe('b.png')
    expect([...readFileSync(join(folder, 'b.png'))]).toEqual([0, 255])
    expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join(folder, 'rod 1-2.json'))
    expect(readdirSync(folder)).toEqual(['a.json', 'b.png'])
  })

  test('a name typed without an extension gets one, unless that would replace a file unasked', async () => {
    const { host, dialog } = await launchShell()
    const filePath = join(scratchFolder(), 'rod')
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath })
    expect(await host.saveAs(newScene)).toMatchObject({ name: 'rod.farfield' })
    expect(await host.saveAs({ ...newScene, content: 'other' })).toMatchObject({ name: 'rod' })
    expect(readFileSync(`${filePath}.farfield`, 'utf8')).toBe('Ø')
  })

  test('a cancelled dialog gives null', async () => {
    const { host, dialog } = await launchShell()
    dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] })
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' })
    const answers = [host.openFile(SCENE_FILE), host.saveAs(newScene), host.exportFile(newScene)]
    expect(await Promise.all(answers)).toEqual([null, null, null])
  })

  test('files from the system reach the page, however early they came', async () => {
    const { host, app, dialog } = await launchShell({ args: ['--some-switch', fileHolding('', 'launch.json')] })
    expect(isPrevented(app, 'open-file', fileHolding('', 'dock.json'))).toBe(true)
    const names = []
    host.onOpenFile(({ name }) => names.push(name))
    await settle()
    const paths = [join(scratchFolder(), 'gone.json'), fileHolding('', 'second.json')]
    app.emit('second-instance', {}, [], '', { paths })
    await settle()
    expect(names).toEqual(['launch.json', 'dock.json', 'second.json'])
    expect(dialog.showErrorBox.mock.lastCall[1]).toMatch(/gone.json: no such file/)
  })

  test('a file may be named by its URL', async () => {
    const { ipcRenderer } = await launchShell({ args: [pathToFileURL(fileHolding('', 'Ø 5%.farfield')).href] })
    expect(await ipcRenderer.invoke('takeFilesToOpen')).toMatchObject({ value: [{ name: 'Ø 5%.farfield' }] })
  })

  test('a second instance hands over its files and quits', async () => {
    const path = fileHolding('')
    const prepare = ({ app }) => app.requestSingleInstanceLock.mockReturnValue(false)
    const { app, window } = await launchShell({ args: [path], prepare })
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths: [path] })
    expect(app.quit).toHaveBeenCalled()
    expect(window).toBeUndefined()
  })
})

describe('closing', () => {
  async function closeEdited(button) {
    const shell = await launchShell()
    const onCommand = vi.fn()
    shell.host.onMenuCommand(onCommand)
    shell.host.setDocument({ title: 'Rod', edited: true })
    press(shell.dialog, button)
    shell.window.close()
    await settle()
    return { ...shell, onCommand }
  }

  test('saved work closes at once', async () => {
    const { host, window } = await launchShell()
    host.setDocument({ title: 'Rod', edited: false })
    window.close()
    expect(window.destroyed).toBe(true)
  })

  test.each([
    ['Cancel', false],
    ['Don’t Save', true],
  ])('unsaved work is marked and asked about: %s', async (button, closed) => {
    const { window, onCommand } = await closeEdited(button)
    expect(window.setTitle).toHaveBeenLastCalledWith('• Rod – Farfield')
    expect(window.destroyed).toBe(closed)
    expect(onCommand).not.toHaveBeenCalled()
  })

  test('Save closes only once the page has saved', async () => {
    const { host, window, onCommand } = await closeEdited('Save')
    expect(onCommand).toHaveBeenCalledWith('save')
    expect(window.destroyed).toBe(false)
    host.setDocument({ title: 'Rod', edited: false })
    expect(window.destroyed).toBe(true)
  })

  test.each(['cancelled', 'failed'])('a %s save calls the close off', async (outcome) => {
    const { host, window, dialog } = await closeEdited('Save')
    const filePath = join(scratchFolder(), 'missing', 'rod.json')
    dialog.showSaveDialog.mockResolvedValue({ canceled: outcome === 'cancelled', filePath })
    if (outcome === 'failed') await expect(host.saveAs(newScene)).rejects.toThrow(/^cannot write .*no such file/)
    else await host.saveAs(newScene)
    host.setDocument({ title: 'Rod', edited: false })
    expect(window.destroyed).toBe(false)
  })
})
