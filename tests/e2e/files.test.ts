import { expect, test } from 'vitest'
import { kite, oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('saves a scene with the fields that it has no controls for, and opens it again', async () => {
  const scene = { ...oneCircle, solver: { boundary: { type: 'dtn' } } }
  const workbench = await open({ scene })
  const { properties, page } = workbench
  await properties.enter('Direction', 45)
  await expect.poll(() => page.title()).toBe('• One circle – Farfield')
  const saved = await workbench.save()
  expect(saved).toEqual({ ...scene, source: { type: 'plane', direction: 45 } })
  await expect.poll(() => page.title()).toBe('One circle – Farfield')

  await workbench.menu('File', 'New empty scene')
  await workbench.openScene(saved)
  await workbench.results.solved()
  expect(await properties.number('Direction')).toBe(45)
})

test('a bad file is refused with the place, and unsaved work is not dropped unasked', async () => {
  const workbench = await open({ scene: 'empty' })
  const { properties, page } = workbench
  await properties.enter('Frequency', 1234)
  await workbench.openFile({
    ...oneCircle,
    obstacles: [{ shape: { type: 'circle', radius: -1 }, surface: { type: 'soft' } }],
  })
  expect(await page.getByRole('alert').innerText()).toContain('Obstacle 1, shape, radius')

  await workbench.openFile(oneCircle)
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  expect(await properties.number('Frequency')).toBe(1234)

  await workbench.menu('File', 'New empty scene')
  const { bytes } = await workbench.download(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click(),
  )
  expect(JSON.parse(bytes.toString()).wave.frequency).toBe(1234)
  await workbench.results.says('Nothing to solve')
})

test('exports the published far field as CSV', async () => {
  const workbench = await open({ scene: kite })
  await workbench.results.solved()

  const csv = await workbench.download(() => workbench.menu('File', 'Export far field as CSV'))
  const [angle, re, im] = csv.bytes.toString().split('\n')[1].split(',').map(Number)
  expect(csv.name).toBe('kite-b-b-co-far-field.csv')
  expect([angle, re, im]).toEqual([0, expect.closeTo(-1.6274575, 6), expect.closeTo(0.60222591, 6)])
})

/** Pickers that answer with a real handle, to a file in the browser's private file system. */
function installPickers() {
  const handle = async () => (await navigator.storage.getDirectory()).getFileHandle('rod.json', { create: true })
  window.showSaveFilePicker = handle
  window.savedScene = async () => JSON.parse((await (await (await handle()).getFile()).text()) || 'null')
}

test('saves in place where the browser can', async () => {
  const workbench = await open({ scene: 'empty', script: installPickers })
  const { page, properties } = workbench
  for (const direction of [10, 20]) {
    await properties.enter('Direction', direction)
    await page.keyboard.press('ControlOrMeta+s')
    await page.waitForFunction(() => !document.title.startsWith('•'))
    expect((await page.evaluate(() => window.savedScene())).source.direction).toBe(direction)
    await page.evaluate(() => delete window.showSaveFilePicker)
  }
})

test('a dropped scene solves and is among the recent files; unsaved work is recovered when its page is lost', async () => {
  const workbench = await open({ scene: 'empty' })
  const { page, properties } = workbench
  const dialog = page.getByRole('dialog', { name: 'Recover unsaved work' })
  await workbench.importing.drop('rod.json', JSON.stringify(oneCircle))
  await page.getByRole('heading', { level: 1, name: oneCircle.name }).waitFor()
  await workbench.results.solved()
  await properties.enter('Direction', 33)
  await expect.poll(() => workbench.draftCount(), { timeout: 60_000 }).toBe(1)

  page.on('dialog', (leaving) => leaving.accept())
  await page.reload()
  await dialog.waitFor()
  await workbench.expectAccessible()
  await dialog.getByRole('button', { name: 'Recover One circle' }).click()
  await page.getByRole('heading', { level: 1, name: oneCircle.name }).waitFor()
  expect([await properties.number('Direction'), await page.title()]).toEqual([33, '• One circle – Farfield'])

  await workbench.menu('File', 'Open recent')
  await page.getByRole('menuitem', { name: /^rod.json/ }).click()
  await workbench.button('Don’t save').click()
  await expect.poll(() => workbench.draftCount(), { timeout: 60_000 }).toBe(0)
  expect(await properties.number('Direction')).toBe(oneCircle.source.direction)
})
