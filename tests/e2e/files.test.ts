import { expect, test } from 'vitest'
import { kite, oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench()

test('saves a scene with the fields that it has no controls for, and opens it again', async () => {
  const workbench = await open()
  const { properties, page } = workbench
  const scene = { ...oneCircle, solver: { boundary: { type: 'dtn' } } }
  await workbench.openScene(scene)
  await properties.enter('Direction', 45)
  expect(await page.title()).toBe('• One circle – Farfield')
  const saved = await workbench.save()
  expect(saved).toEqual({ ...scene, source: { type: 'plane', direction: 45 } })
  expect(await page.title()).toBe('One circle – Farfield')

  await workbench.menu('File', 'New scene')
  await workbench.openScene(saved)
  await workbench.results.solved()
  expect(await properties.number('Direction')).toBe(45)
})

test('a bad file is refused with the place, and unsaved work is not dropped unasked', async () => {
  const workbench = await open()
  const { properties, page } = workbench
  await properties.enter('Frequency', 1234)
  await workbench.openFile({
    ...oneCircle,
    obstacles: [{ shape: { type: 'circle', radius: -1 }, surface: { type: 'soft' } }],
  })
  expect(await page.getByRole('alert').innerText()).toContain('obstacles[0].shape.radius')

  await workbench.openFile(oneCircle)
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  expect(await properties.number('Frequency')).toBe(1234)

  await workbench.menu('File', 'New scene')
  const { bytes } = await workbench.download(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click(),
  )
  expect(JSON.parse(bytes.toString()).wave.frequency).toBe(1234)
  await workbench.results.says('Nothing to solve')
})

test('exports the published far field as CSV, and the plot as SVG and PNG, on white in the dark theme', async () => {
  const workbench = await open({ colorScheme: 'dark' })
  await workbench.openScene(kite)
  await workbench.results.solved()

  const csv = await workbench.export('CSV')
  const [angle, re, im] = csv.bytes.toString().split('\n')[1].split(',').map(Number)
  expect(csv.name).toBe('kite-b-b-co-far-field.csv')
  expect([angle, re, im]).toEqual([0, expect.closeTo(-1.6274575, 6), expect.closeTo(0.60222591, 6)])

  const svg = (await workbench.export('SVG')).bytes.toString()
  const drawing = await workbench.page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement
    return { tag: root.tagName, text: root.textContent, curve: root.querySelector('.js-line')?.getAttribute('d') }
  }, svg)
  expect(drawing.tag).toBe('svg')
  expect(drawing.text).toContain('Kite <b>&</b> co')
  expect(drawing.curve.split('L').length).toBeGreaterThan(20)

  const png = (await workbench.export('PNG')).bytes
  const picture = await workbench.page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]))
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, image.width, image.height)
    let blue = 0
    for (let i = 0; i < data.length; i += 4) if (data[i + 2] > data[i] + 100) blue++
    return { width: image.width, corner: [...data.slice(0, 4)], blue }
  }, png.toString('base64'))
  expect(picture).toMatchObject({ width: 2040, corner: [255, 255, 255, 255] })
  expect(picture.blue).toBeGreaterThan(5000)
})

test('uses the desktop host where there is one: its menus, its files and its title', async () => {
  const workbench = await open({
    prepare: (page) =>
      page.addInitScript(() => {
        window.saves = []
        window.farfieldHost = {
          onMenuCommand: (listener) => (window.sendCommand = listener),
          onOpenFile: (listener) => (window.sendFile = listener),
          setDocument: (state) => (window.documentState = state),
          save: async (file, content) => window.saves.push({ file, scene: JSON.parse(content) }),
        }
      }),
  })
  const { page, properties } = workbench
  await page.evaluate(
    (text) => window.sendFile({ id: '7', name: 'rod.json', bytes: new TextEncoder().encode(text) }),
    JSON.stringify(oneCircle),
  )
  await properties.enter('Direction', 10)
  await properties.enter('Direction', 20)
  expect(await page.evaluate(() => window.documentState)).toEqual({ title: 'One circle', edited: true })
  await page.evaluate(() => ['undo', 'save'].forEach((command) => window.sendCommand(command)))

  expect(await page.evaluate(() => window.saves)).toEqual([
    { file: { id: '7', name: 'rod.json' }, scene: { ...oneCircle, source: { type: 'plane', direction: 10 } } },
  ])
  expect(await page.getByRole('menuitem').allInnerTexts()).toEqual(['Draw', 'Examples'])
})
