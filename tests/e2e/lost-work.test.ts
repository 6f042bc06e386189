import { expect, test } from 'vitest'
import { LIMITS } from '@shared/limits'
import type { Workbench } from './pages/workbench'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })
const inAir = { ...oneCircle, wave: { frequency: 100, soundSpeed: 343 } }

/** Pickers that answer with real handles, to files in the browser's private file system. */
function installDisk() {
  const handle = async (name) => (await navigator.storage.getDirectory()).getFileHandle(name, { create: true })
  window.chosenName = 'rod.json'
  window.showSaveFilePicker = () => handle(window.chosenName)
  window.showOpenFilePicker = async () => [await handle(window.chosenName)]
  window.readScene = async (name) => JSON.parse(await (await (await handle(name)).getFile()).text())
  window.writeScene = async (name, scene) => {
    const stream = await (await handle(name)).createWritable()
    await stream.write(JSON.stringify(scene))
    await stream.close()
  }
}

const sceneOnDisk = ({ page }: Workbench, name = 'rod.json') => page.evaluate((name) => window.readScene(name), name)
const answer = ({ page }: Workbench, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
const saved = ({ page }: Workbench) => page.waitForFunction(() => !document.title.startsWith('•'))

/** An opened scene has no history, which tells it from the one that it replaces. */
const reopened = (workbench: Workbench) => workbench.button('Undo').and(workbench.page.locator(':disabled')).waitFor()

test('saving in place loses neither this window’s edits nor those made elsewhere', async () => {
  const workbench = await open({ scene: 'empty', script: installDisk, autoSolve: false })
  const { page, properties } = workbench
  const save = () => page.keyboard.press('ControlOrMeta+s')
  await properties.enter('Frequency', 4000)
  await save()
  await saved(workbench)

  await properties.enter('Frequency', 5000)
  await workbench.button('Open…').click()
  await answer(workbench, 'Save')
  await reopened(workbench)
  expect(await properties.number('Frequency')).toBe(5000)
  await properties.enter('Direction', 10)
  await save()
  await saved(workbench)
  expect(await sceneOnDisk(workbench)).toMatchObject({ wave: { frequency: 5000 }, source: { direction: 10 } })

  await page.evaluate((scene) => window.writeScene('rod.json', scene), oneCircle)
  await properties.enter('Direction', 20)
  await save()
  await page.getByRole('dialog', { name: '“rod.json” was changed outside this window.' }).waitFor()
  await answer(workbench, 'Cancel')
  await expect.poll(() => page.title()).toMatch(/^•/)
  await page.evaluate(() => (window.chosenName = 'mine.json'))
  await save()
  await answer(workbench, 'Save as…')
  await saved(workbench)
  expect(await sceneOnDisk(workbench)).toEqual(oneCircle)
  expect((await sceneOnDisk(workbench, 'mine.json')).source.direction).toBe(20)

  await page.evaluate((scene) => window.writeScene('mine.json', scene), oneCircle)
  await properties.enter('Direction', 30)
  await save()
  await answer(workbench, 'Replace')
  await saved(workbench)
  expect((await sceneOnDisk(workbench, 'mine.json')).source.direction).toBe(30)
})

test('where saving is a download, opening the same file shows what was just saved', async () => {
  const workbench = await open({ scene: inAir, autoSolve: false })
  await workbench.properties.enter('Frequency', 200)
  await workbench.openFile(inAir)
  await workbench.download(() => answer(workbench, 'Save'))
  await reopened(workbench)
  expect(await workbench.properties.number('Frequency')).toBe(200)
})

test('water that is shown as a wavenumber and saved is still water', async () => {
  const workbench = await open({ scene: inAir, autoSolve: false })
  const { properties } = workbench
  await properties.choose('Medium', 'Water')
  await properties.enter('Frequency', '1 kHz')
  await properties.switchTo('Wavenumber')
  await properties.enter('Wavenumber', '2*k')
  const file = await workbench.save()

  await workbench.openScene({ ...oneCircle, name: 'No medium' })
  await properties.switchTo('Frequency')
  expect(await properties.number('Speed of sound')).toBe(343)
  await workbench.discardScene()
  await workbench.openScene(file)
  await properties.switchTo('Frequency')
  expect([await properties.number('Frequency'), await properties.number('Speed of sound')]).toEqual([2000, 1482])
})

test('a scene that would not open again is not saved, but is recovered', async () => {
  // This file is just within the limit, until a save spaces it out.
  const room = LIMITS.sceneBytes - JSON.stringify({ $schema: '', ...oneCircle }).length
  const workbench = await open({
    scene: { $schema: 'x'.repeat(room), ...oneCircle },
    autoSolve: false,
    script: () => {},
  })
  const { page, properties } = workbench
  const downloads = []
  page.on('download', (download) => downloads.push(download))
  await properties.enter('Direction', 33)
  await page.keyboard.press('ControlOrMeta+s')
  const alert = page.getByRole('alert').filter({ hasText: 'Could not save' })
  expect(await alert.innerText()).toMatch(/would not open again: .*limit of 20 MB/)
  expect([downloads, await page.title()]).toEqual([[], '• One circle – Farfield'])

  await expect.poll(() => workbench.draftCount(), { timeout: 60_000 }).toBe(1)
  page.once('dialog', (leaving) => leaving.accept())
  await page.reload()
  await answer(workbench, 'Recover One circle')
  await expect.poll(() => properties.number('Direction'), { timeout: 60_000 }).toBe(33)
})

test('an edit made just before the tab closes is recovered', async () => {
  const workbench = await open({ scene: 'empty', script: () => {} })
  const { page, properties } = workbench
  // As in a tab that closes at once, no timer runs out and no write to the database is finished.
  await page.evaluate(() => {
    window.setTimeout = () => 1
    IDBObjectStore.prototype.put = () => ({})
    IDBTransaction.prototype.__defineSetter__('oncomplete', () => {})
  })
  await properties.enter('Direction', 33)
  page.once('dialog', (leaving) => leaving.accept())
  await page.reload()
  await answer(workbench, 'Recover Untitled')
  await expect.poll(() => properties.number('Direction'), { timeout: 60_000 }).toBe(33)
  const pending = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('draft')))
  await expect.poll(pending, { timeout: 60_000 }).toEqual([])
})
