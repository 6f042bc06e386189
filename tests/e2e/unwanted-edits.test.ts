import { expect, test } from 'vitest'
import { DOUBLE_CLICK_MS } from '@renderer/ui/controls/double-click'
import type { Workbench } from './pages/workbench'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

async function analysis(workbench: Workbench, tab: 'Sweep' | 'Study' | 'Pulse') {
  const { page } = workbench
  const drawer = page.getByRole('region', { name: 'Analysis' })
  const status = page.getByRole('status', { name: `${tab} status` })
  const tabButton = workbench.button(tab)
  if ((await tabButton.getAttribute('aria-pressed')) !== 'true') await tabButton.click()
  return {
    drawer,
    status,
    runButton: workbench.button(tab === 'Sweep' ? 'Run sweep' : 'Run'),
    says: (text: string | RegExp) => status.filter({ hasText: text }).waitFor(),
    choose: (name: string, label: string) => drawer.getByRole('combobox', { name }).selectOption({ label }),
    async enter(name: string, text: string) {
      await drawer.getByRole('textbox', { name }).fill(text)
      await page.keyboard.press('Enter')
    },
    async ended() {
      await status.and(page.locator('[aria-busy=false]')).waitFor()
      return status.innerText()
    },
  }
}

async function sweepWavenumbers(workbench: Workbench) {
  const sweep = await analysis(workbench, 'Sweep')
  await sweep.choose('Sweep over', 'Wavenumber')
  await sweep.enter('Sweep wavenumber: from', '1')
  await sweep.enter('Sweep wavenumber: to', '3')
  await sweep.enter('Sweep wavenumber: step', '0.5')
  await sweep.runButton.click()
  await sweep.says('Done')
  return sweep
}

test('with Auto-solve off, an opened scene waits for Solve', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  expect(await workbench.results.status.innerText()).toContain('Not solved')
  await workbench.button('Solve').click()
  await workbench.results.solved()
})

test('a double click unzooms the sweep plot and leaves the scene alone, and one click sets it', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  const { page, properties } = workbench
  await sweepWavenumbers(workbench)
  await workbench.save()
  const plot = page.getByRole('img', { name: 'Plot of the sweep' })
  const points = plot.locator('.tracesweep .point')
  const ticks = async () => (await plot.locator('.xtick').allTextContents()).join(' ')
  async function pointAtSecond() {
    const { x, y, width, height } = await points.nth(1).boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2)
    await plot.locator('.hovertext').waitFor()
    return [x + width / 2, y + height / 2] as const
  }
  await points.first().waitFor()
  const whole = await ticks()
  // The sweep's set-up is kept in the scene, so the scene is clean only once it is saved.
  await workbench.save()
  const area = await plot.locator('.nsewdrag').boundingBox()
  await page.mouse.move(area.x + 0.15 * area.width, area.y + area.height / 2)
  await page.mouse.down()
  await page.mouse.move(area.x + 0.6 * area.width, area.y + area.height / 2, { steps: 4 })
  await page.mouse.up()
  await expect.poll(ticks, { timeout: 60_000 }).not.toBe(whole)

  // On a busy machine Plotly may find the two clicks too far apart.
  const unzoom = async () => page.mouse.dblclick(...(await pointAtSecond())).then(ticks)
  await expect.poll(unzoom, { timeout: 60_000, interval: 2 * DOUBLE_CLICK_MS }).toBe(whole)
  await page.evaluate((wait) => new Promise((resolve) => setTimeout(resolve, wait)), DOUBLE_CLICK_MS)
  expect([await properties.number('Wavenumber'), await page.title()]).toEqual([2, 'One circle – Farfield'])

  await page.mouse.click(...(await pointAtSecond()))
  await expect.poll(() => properties.number('Wavenumber'), { timeout: 60_000 }).toBe(1.5)
})

test.each(['Sweep', 'Study', 'Pulse'] as const)('a double click on Run runs once: %s', async (tab) => {
  const workbench = await open({ scene: { ...oneCircle, wave: { wavenumber: 1 } }, autoSolve: false })
  const { runButton, enter, ended } = await analysis(workbench, tab)
  if (tab === 'Study') await enter('Grids in each series', '2').then(() => enter('Degrees', '2'))
  await runButton.dblclick()
  expect(await ended()).toContain('Done')
})

test('Enter held on Run runs once', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  const { runButton, ended } = await analysis(workbench, 'Sweep')
  await runButton.focus()
  await workbench.page.keyboard.down('Enter')
  await workbench.page.keyboard.down('Enter')
  await workbench.page.keyboard.up('Enter')
  expect(await ended()).toContain('Done')
})

test('restoring a sweep’s scene brings back its geometry and keeps the names given since', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  const { properties } = workbench
  const sweep = await sweepWavenumbers(workbench)
  await properties.enter('Scene name', 'Renamed')
  await properties.switchTo('Revolved')
  await properties.select('Rod')
  await properties.enter('Name', 'Ball')
  await properties.enter('Radius', 0.5)
  await workbench.button('Restore its scene').click()
  await sweep.says('Done')
  const obstacles = [{ ...oneCircle.obstacles[0], name: 'Ball' }]
  const analyses = [expect.objectContaining({ type: 'sweep' })]
  expect(await workbench.save()).toEqual({ ...oneCircle, name: 'Renamed', obstacles, analyses })
})

test('a sweep or a study with no result at all says that it failed', async () => {
  const workbench = await open({ scene: { ...oneCircle, solver: { scheme: 'central' } }, autoSolve: false })
  const sweep = await analysis(workbench, 'Sweep')
  await sweep.choose('Sweep over', 'Wavenumber')
  await sweep.enter('Sweep wavenumber: step', '5000')
  await sweep.enter('Sweep wavenumber: to', '10000')
  await sweep.enter('Sweep wavenumber: from', '5000')
  await sweep.runButton.click()
  expect(await sweep.ended()).toMatch(/^Failed\s+No result at any of 2 points.*wavelengths/)

  const study = await analysis(workbench, 'Study')
  await study.choose('Study of', 'Boundaries')
  await study.enter('Radii', '100')
  await study.enter('Boundaries', 'dtn')
  await study.runButton.click()
  expect(await study.ended()).toMatch(/^Failed\s+No row has a result/)
})

test.each([
  ['Plane wave', { type: 'plane', direction: 35 }],
  ['Point', { type: 'point', position: [-3, 1] }],
])('every way back from enclosed sources finds the wave as it was: %s', async (label, source) => {
  const workbench = await open({ scene: { ...oneCircle, source }, autoSolve: false })
  const { properties } = workbench
  const heading = properties.panel.getByRole('button', { name: /^Advanced/ })
  if ((await heading.getAttribute('aria-expanded')) !== 'true') await heading.click()
  const waysBack = [
    () => properties.choose('Test source', 'Incident wave'),
    () => workbench.button('Reset advanced settings').click(),
    () => properties.panel.getByRole('radio', { name: label, exact: true }).click(),
  ]
  await properties.choose('Test source', 'Enclosed (exact test)')
  await workbench.button('Add source').click()
  for (const goBack of waysBack) {
    await goBack()
    expect((await workbench.save()).source).toEqual(source)
    await properties.choose('Test source', 'Enclosed (exact test)')
  }
  expect((await workbench.save()).source.positions).toHaveLength(2)
})
