import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { launchShell, press, settle } from './support/launch-shell'
import { scratchFolder } from './support/scratch'

async function drop({ host, webUtils }, path) {
  writeFileSync(path, 'old')
  webUtils.getPathForFile.mockReturnValueOnce(path)
  return host.claimDropped(new File([], 'dropped'))
}

test('a file dropped from the disk is saved in place, and one made by the page is not', async () => {
  const shell = await launchShell()
  const path = join(scratchFolder(), 'rod.json')
  await shell.host.save(await drop(shell, path), 'new')
  expect(readFileSync(path, 'utf8')).toBe('new')
  expect(await shell.host.claimDropped(new File([], path))).toBeNull()
})

describe('recent files', () => {
  const names = async ({ host }) => (await host.recentFiles()).map(({ name }) => name).join(' ')

  test('the last ten outlive the program, each once, and one that has gone is dropped', async () => {
    const folder = scratchFolder()
    const first = await launchShell()
    for (const name of 'abcdefghijkd') await first.host.addRecent(await drop(first, join(folder, name)))

    const next = await launchShell({ userData: first.userData })
    expect(await names(next)).toBe('d k j i h g f e c b')
    const [d, k] = await next.host.recentFiles()
    await next.host.save(await next.host.openRecent(d.id), 'new')
    expect(readFileSync(join(folder, 'd'), 'utf8')).toBe('new')

    rmSync(join(folder, 'k'))
    await expect(next.host.openRecent(k.id)).rejects.toThrow('no such file')
    expect(await names(next)).toBe('d j i h g f e c b')
    await expect(next.host.openRecent(join(folder, 'a'))).rejects.toThrow('no longer among')
    await next.host.clearRecent()
    expect(await names(await launchShell({ userData: first.userData }))).toBe('')
  })

  test('a damaged list is an empty one', async () => {
    const userData = scratchFolder()
    writeFileSync(join(userData, 'recent-files.json'), '["a", ')
    expect(await names(await launchShell({ userData }))).toBe('')
  })
})

describe('drafts', () => {
  const draft = { title: 'Rod', time: 5, content: '{}' }
  const leftBy = async ({ userData }) => (await launchShell({ userData })).host.abandonedDrafts()

  async function editing(button) {
    const shell = await launchShell()
    press(shell.dialog, button)
    shell.host.setDocument({ title: 'Rod', edited: true })
    await shell.host.keepDraft(draft)
    return shell
  }

  test('one is offered after the program is killed, until it is forgotten', async () => {
    const shell = await editing()
    expect(await shell.host.abandonedDrafts()).toEqual([])
    const [left] = await leftBy(shell)
    expect(left).toMatchObject(draft)
    await shell.host.forgetDraft(left.id)
    expect(await leftBy(shell)).toEqual([])
  })

  test('that of a crashed page survives the restarted page’s own saving and closing', async () => {
    const shell = await editing('Restart')
    shell.window.webContents.emit('render-process-gone', {}, { reason: 'crashed' })
    expect(await shell.host.abandonedDrafts()).toMatchObject([draft])
    shell.host.setDocument({ title: 'Example', edited: false })
    await shell.host.keepDraft(null)
    shell.window.close()
    expect(await leftBy(shell)).toMatchObject([draft])
  })

  test.each([
    ['Don’t Save', 0],
    ['Cancel', 1],
  ])('closing with %s leaves %i', async (button, count) => {
    const shell = await editing(button)
    shell.window.close()
    await settle()
    expect(await leftBy(shell)).toHaveLength(count)
  })

  test('a removal is not overtaken by the write before it', async () => {
    const shell = await editing()
    await Promise.all([shell.host.keepDraft(draft), shell.host.keepDraft(null)])
    expect(await leftBy(shell)).toEqual([])
  })

  test('only a draft’s id can be forgotten', async () => {
    const { host } = await launchShell()
    await expect(host.forgetDraft('../recent-files')).rejects.toThrow()
  })
})
