import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench()

test('the manual opens from Help, from a panel and over a dialog, and is loaded only then', async () => {
  const workbench = await open({ autoSolve: false })
  const { page, properties } = workbench
  const manual = page.getByRole('dialog', { name: 'Manual' })
  const focused = () => page.evaluate(() => document.activeElement.textContent.trim())
  const isLoaded = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('Manual')))
  const address = page.url()
  expect(await isLoaded()).toBe(false)

  await workbench.menu('Help', 'Manual')
  await manual.getByRole('navigation').getByRole('link', { name: 'A first scene' }).click()
  await expect.poll(focused).toBe('A first scene')
  expect(await isLoaded()).toBe(true)
  expect(
    await manual
      .locator('img')
      .first()
      .evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0)
  await workbench.expectAccessible()

  await manual.getByLabel('Search the manual').fill('snapping')
  await page.keyboard.press('Enter')
  await expect.poll(focused).toBe('Snapping')
  await manual.getByRole('button', { name: 'Back' }).click()
  await expect.poll(focused).toBe('A first scene')
  await page.keyboard.press('Escape')
  await manual.waitFor({ state: 'detached' })

  await properties.field('Frequency').focus()
  await page.keyboard.press('F1')
  await expect.poll(focused).toBe('The scene')
  await page.keyboard.press('Escape')
  await manual.waitFor({ state: 'detached' })

  await workbench.menu('View', 'Display units')
  const units = page.getByRole('dialog', { name: 'Display units' })
  await units.getByRole('button', { name: 'Help' }).click()
  await expect.poll(focused).toBe('Typing numbers')
  await page.keyboard.press('Escape')
  await manual.waitFor({ state: 'detached' })
  expect(await units.isVisible()).toBe(true)
  expect(page.url()).toBe(address)
})
