import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('a job is started by keyboard, in its own units and with its analysis open', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { page, properties } = workbench
  await workbench.button('New scene…').click()
  await page.getByRole('dialog', { name: 'New scene' }).waitFor()
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { level: 1, name: 'Sonar target' }).waitFor()
  await workbench.button('Run sweep').waitFor()
  expect(await properties.number('Frequency')).toBe(18)
  const focusedPanel = () => page.evaluate(() => document.activeElement.closest('aside')?.ariaLabel)
  await page.keyboard.press('F6')
  expect(await focusedPanel()).toBe('Properties')
  await page.keyboard.press('F6')
  expect(await focusedPanel()).not.toBe('Properties')
  await page.keyboard.press('Shift+F6')
  expect(await focusedPanel()).toBe('Properties')

  await page.keyboard.press('ControlOrMeta+k')
  await page.getByRole('textbox', { name: 'Command, analysis or example' }).fill('free scat')
  await expect.poll(() => page.locator('[role=option][data-highlighted]').innerText()).toContain('Free scatterer')
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { level: 1, name: 'Free scatterer' }).waitFor()
  expect(await properties.number('Frequency')).toBe(1000)
  expect(await workbench.button('Run sweep').count()).toBe(0)
})

test('the Undo button takes back a point being drawn, and unlike bodies are given one width', async () => {
  const body = (shape, x) => ({ shape, position: [x, 0], surface: { type: 'hard' } })
  const obstacles = [body({ type: 'circle', radius: 0.5 }, -2), body({ type: 'ellipse', semiAxes: [1, 0.5] }, 2)]
  const scene = { format: 1, name: 'Pair', wave: { wavenumber: 1 }, source: { type: 'plane', direction: 0 }, obstacles }
  const workbench = await open({ scene, autoSolve: false })
  const { canvas, properties } = workbench
  await workbench.menu('Edit', 'Select all obstacles')
  await properties.enter('Width of each', 0.6)

  await canvas.pickTool('Polygon')
  await canvas.click([0, 150])
  await workbench.button('Undo').click()
  expect((await workbench.save()).obstacles).toMatchObject([
    { shape: { radius: 0.3 }, position: [-2, 0] },
    { shape: { semiAxes: [0.3, 0.15] }, position: [2, 0] },
  ])
})
