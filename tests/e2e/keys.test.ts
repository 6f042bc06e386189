import type { Locator } from 'playwright-core'
import { expect, test } from 'vitest'
import type { Workbench } from './pages/workbench'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })
const UNDO = 'ControlOrMeta+z'

const rod = {
  format: 1,
  name: 'Rod',
  wave: { frequency: 1000, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ name: 'Rod', shape: { type: 'circle', radius: 0.1 }, surface: { type: 'hard' } }],
}
const corners = [-1, 1].flatMap((y) => [-y, y].map((x) => [-x / 10, y / 10]))
const square = { ...rod, obstacles: [{ ...rod.obstacles[0], shape: { type: 'polygon', points: corners } }] }

async function openSelected(scene: typeof rod | typeof square = rod, autoSolve = false) {
  const workbench = await open({ scene, autoSolve })
  await workbench.properties.select('Rod')
  return workbench
}

async function typeOver(field: Locator, text: string) {
  await field.click()
  await field.page().keyboard.press('ControlOrMeta+a')
  await field.page().keyboard.type(text)
}

/** With the mouse alone, since Playwright's own click would wait for the button to be enabled and at rest. */
async function clickOnce(button: Locator) {
  const { x, y, width, height } = (await button.boundingBox())!
  await button.page().mouse.click(x + width / 2, y + height / 2, { delay: 50 })
}

async function hold({ page }: Workbench, key: string, strokes = 4) {
  for (let i = 0; i < strokes; i++) await page.keyboard.down(key)
  await page.keyboard.up(key)
}

const focused = ({ page }: Workbench) => page.evaluate(() => document.activeElement.ariaLabel)
const isUnedited = (workbench: Workbench) => workbench.button('Undo').isDisabled()

test.each(['2000', '2 kHz'])('after %s and Enter, undo is the scene’s', async (text) => {
  const workbench = await openSelected()
  const { canvas, properties } = workbench
  await typeOver(properties.field('Direction'), '30')
  await typeOver(properties.field('Frequency'), text)
  await canvas.keys('Enter')
  expect(await focused(workbench)).toBe(null)
  await canvas.keys(UNDO)
  expect([await properties.number('Frequency'), await properties.number('Direction')]).toEqual([1000, 30])
  expect(await workbench.save()).toMatchObject({ wave: { frequency: 1000 }, source: { direction: 30 } })
  await canvas.keys('ControlOrMeta+Shift+z')
  expect(await properties.number('Frequency')).toBe(2000)
})

test('in a field, undo takes back the typing and then the scene’s steps; Esc restores and leaves', async () => {
  const workbench = await openSelected()
  const { canvas, properties } = workbench
  await typeOver(properties.field('Direction'), '30')
  await typeOver(properties.field('Frequency'), '77')
  await canvas.keys(UNDO)
  expect([await properties.number('Frequency'), await properties.number('Direction')]).toEqual([1000, 30])
  await canvas.keys(UNDO)
  expect(await properties.number('Direction')).toBe(0)

  await typeOver(properties.field('Radius'), '5')
  await canvas.keys('Escape')
  expect([await focused(workbench), await properties.number('Radius')]).toEqual([null, 0.1])
  await canvas.keys('?', 'Escape')
  await workbench.page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await focused(workbench)).toBe(null)
  expect(await isUnedited(workbench)).toBe(true)
})

test('a letter after a dropdown is a shortcut', async () => {
  const workbench = await openSelected()
  const { canvas, properties } = workbench
  for (const [name, key, tool] of [
    ['Medium', 's', 'Spline'],
    ['Surface', 'p', 'Probe'],
  ]) {
    const list = properties.panel.getByRole('combobox', { name, exact: true })
    await list.click()
    await canvas.keys('ArrowDown', 'Enter')
    const chosen = await list.inputValue()
    await canvas.keys(key)
    expect(await list.inputValue()).toBe(chosen)
    expect(await workbench.button(tool).getAttribute('aria-pressed')).toBe('true')
  }
})

test('Esc closes a menu and nothing else, and a panel opened from a menu gets the typing', async () => {
  const workbench = await openSelected()
  const { canvas, page } = workbench
  const title = (name: string) => page.getByRole('menuitem', { name, exact: true })
  for (const last of ['File', 'Edit']) {
    await title('File').click()
    await title(last).hover()
    await page.getByRole('menu', { name: last }).waitFor()
    await canvas.keys('Escape')
    await page.getByRole('menu').waitFor({ state: 'detached' })
  }
  expect(await canvas.narration()).toMatch(/^Rod/)

  await workbench.menu('Arrange', 'Array')
  await page.getByRole('menu').waitFor({ state: 'detached' })
  await page.keyboard.type('2', { delay: 50 })
  await canvas.keys('Enter', 'Enter')
  expect((await workbench.save()).obstacles).toHaveLength(6)
})

test('Esc in the array panel leaves the field first, and the panel keeps its values', async () => {
  const workbench = await openSelected()
  const { canvas, page } = workbench
  const { dialog } = canvas.dialog('Array')
  const columns = dialog.getByRole('textbox', { name: 'Columns' })
  await canvas.keys('Shift+A')
  await page.keyboard.type('7')
  await canvas.keys('Tab', '9', 'Escape')
  expect(await dialog.innerText()).toContain('21 in all')
  await canvas.keys('Escape')
  expect(await dialog.count()).toBe(0)
  await canvas.keys('Shift+A')
  expect(await columns.inputValue()).toBe('7')
  await canvas.keys('Escape', 'Escape')
})

test('undo selects no point that is out of sight', async () => {
  const workbench = await openSelected(square)
  const { canvas } = workbench
  await canvas.keys('a', '.', 'ArrowLeft', UNDO)
  expect(await canvas.narration()).toMatch(/^Point 1 of 4/)
  await canvas.keys('ArrowLeft', 'Escape', UNDO)
  expect(await canvas.narration()).toMatch(/^Rod at/)
  await canvas.keys('Delete')
  expect((await workbench.save()).obstacles).toEqual([])
})

test('Space and a drag pan, wherever the focus is', async () => {
  const workbench = await openSelected()
  const { canvas, properties, page } = workbench
  const places = [
    () => properties.select('Rod'),
    () => properties.field('Radius').focus(),
    () => workbench.menu('View', 'Zoom to fit'),
    async () => {
      await properties.panel.getByRole('combobox', { name: 'Medium' }).click()
      await canvas.keys('Enter')
    },
  ]
  for (const moveFocus of places) {
    await canvas.keys('f')
    await expect.poll(async () => (await canvas.colourAt('obstacles', [0, 0]))[3]).toBeGreaterThan(0)
    await moveFocus()
    await canvas.moveTo([0, 0])
    await canvas.holding('Space', () => canvas.drag([0, 0], [300, 0]))
    await expect.poll(async () => (await canvas.colourAt('obstacles', [0, 0]))[3]).toBe(0)
    expect(await isUnedited(workbench)).toBe(true)
    expect(await page.getByRole('menu').count()).toBe(0)
  }
})

test('a held key is one step, and separate strokes are several', async () => {
  const workbench = await openSelected(square)
  const { canvas, properties } = workbench
  await hold(workbench, 't')
  await canvas.keys('t')
  await properties.field('Frequency').click()
  await hold(workbench, 'ArrowUp')
  const values = async () => [await properties.number('Frequency'), await properties.number('Rotation')]
  expect(await values()).toEqual([1400, 75])
  for (const expected of [75, 60, 0]) {
    await canvas.keys(UNDO)
    expect(await values()).toEqual([1000, expected])
  }
  expect(await isUnedited(workbench)).toBe(true)
})

test.each([
  ['Russian', 'я', 'ы'],
  ['Hebrew', 'ז', 'ד'],
])('Ctrl+Z and Ctrl+S work on a %s layout', async (_, z, s) => {
  const workbench = await openSelected()
  const session = await workbench.page.context().newCDPSession(workbench.page)
  async function withControl(key: string, code: string) {
    for (const type of ['rawKeyDown', 'keyUp'] as const) {
      await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers: 2 })
    }
  }
  await workbench.canvas.keys('Delete')
  await withControl(z, 'KeyZ')
  const { bytes } = await workbench.download(() => withControl(s, 'KeyS'))
  expect(JSON.parse(bytes.toString()).obstacles).toHaveLength(1)
  await session.detach()
})

test('K before the result takes the name, and pins when the solve ends', async () => {
  const workbench = await openSelected(rod, true)
  const { canvas, page, properties, results } = workbench
  // The solve starts when the arrow is let go, and K follows at once.
  await canvas.keys('v')
  await page.keyboard.down('ArrowLeft')
  await Promise.all([page.keyboard.up('ArrowLeft'), page.keyboard.down('k')])
  await hold(workbench, 'k', 2)
  await page.keyboard.type('steel')
  await results.solved()
  await page.keyboard.type(' rod\n')
  await results.section('Pins').waitFor()

  await workbench.setPressed('Auto-solve', false)
  await properties.enter('Frequency', 500)
  await page.keyboard.type('klower\n')
  await results.section('Pins').getByRole('textbox').nth(1).waitFor()
  await page.keyboard.type('klowest\n')
  const { pins, obstacles } = await workbench.save()
  expect(pins.map(({ name, scene }) => [name, scene.wave.frequency])).toEqual([
    ['steel rod', 1000],
    ['lowest', 500],
  ])
  expect(obstacles).toHaveLength(1)
  expect(await workbench.button('Select').getAttribute('aria-pressed')).toBe('true')
})

test('Save, Solve and Run point to a wrong entry and do not go ahead', async () => {
  const workbench = await openSelected()
  const { canvas, page, properties } = workbench
  const analysis = page.getByRole('region', { name: 'Analysis' })
  const refusal = page.getByRole('alert').filter({ hasText: 'A field holds a wrong entry' })
  let saves = 0
  page.on('download', () => saves++)
  async function expectRefused(action: () => Promise<unknown>, field: string) {
    await action()
    expect(await refusal.innerText()).toContain(field)
    expect(await focused(workbench)).toBe(field)
    await workbench.button('Dismiss').click()
  }
  const run = () => analysis.getByRole('button', { name: /^Run/ }).click()

  await properties.enter('Direction', 10)
  await typeOver(properties.field('Frequency'), '2 kg')
  await expectRefused(() => canvas.keys('ControlOrMeta+s'), 'Frequency')
  await expectRefused(() => workbench.button('Solve').click(), 'Frequency')
  await workbench.menu('File', 'New empty scene')
  await expectRefused(
    () => page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click(),
    'Frequency',
  )
  for (const tab of ['Study', 'Pulse', 'Sweep']) {
    await analysis.getByRole('button', { name: tab, exact: true }).click()
    await expectRefused(run, 'Frequency')
  }
  await canvas.keys(UNDO)
  expect(await properties.number('Frequency')).toBe(1000)

  await typeOver(analysis.getByRole('textbox', { name: 'Sweep direction of travel: to' }), 'much')
  await expectRefused(run, 'Sweep direction of travel: to')
  expect(await workbench.button('Cancel sweep').count()).toBe(0)
  await workbench.save()
  expect(saves).toBe(1)
  await workbench.button('Hide the panel').click()
})

test('the first click on Round or Create counts after a warning', async () => {
  const workbench = await openSelected(square)
  const { canvas } = workbench
  await canvas.keys('o')
  const fillet = canvas.dialog('Fillet')
  await fillet.enter({ 'Fillet radius': '9 m' })
  await typeOver(fillet.dialog.getByRole('textbox'), '20 mm')
  await clickOnce(workbench.button('Round'))
  expect(await fillet.dialog.count()).toBe(0)

  await canvas.keys('Shift+A')
  const array = canvas.dialog('Array')
  await array.enter({ Columns: '3', Rows: '3', 'Spacing x': '100 mm' })
  expect(await array.warning()).toContain('overlaps')
  await typeOver(array.dialog.getByRole('textbox', { name: 'Spacing x' }), '300 mm')
  await clickOnce(workbench.button('Create'))
  const { obstacles } = await workbench.save()
  expect(obstacles).toHaveLength(9)
  expect(obstacles[1]).toMatchObject({ position: [0.3, 0], shape: { d: expect.stringContaining('A 0.02 0.02') } })
})

test('a figure’s size takes units, and a wrong size is not saved', async () => {
  const workbench = await openSelected()
  const { canvas, page } = workbench
  await workbench.menu('File', 'Export geometry')
  const dialog = page.getByRole('dialog', { name: 'Export' })
  for (const [name, text, shown] of [
    ['Height in mm', '4 in', '101.6'],
    ['Text size in points', '8 pt', '8'],
    ['Width in mm', '85 mm', '85'],
  ]) {
    const field = dialog.getByRole('textbox', { name })
    await typeOver(field, `${text}\n`)
    expect(await field.inputValue()).toBe(shown)
  }
  await typeOver(dialog.getByRole('textbox', { name: 'Width in mm' }), '85 m')
  await dialog.getByRole('button', { name: /^Save/ }).click()
  expect(await focused(workbench)).toBe('Width in mm')
  expect(await dialog.getByRole('alert').innerText()).toBe('Must be at most 1200 mm.')
  await canvas.keys('Escape')
  expect(await dialog.isVisible()).toBe(true)
  await canvas.keys('Escape')
  await dialog.waitFor({ state: 'detached' })
})
