import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { kite, oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench()

/** Lets a test end the page's workers behind its back, as soon as they report progress or points. */
function killOnDemand(page: Page) {
  return page.addInitScript(() => {
    const { postMessage } = Worker.prototype
    Worker.prototype.postMessage = function (message, transfer) {
      const isDoomed = window.doomed !== undefined && message.path?.[0] === window.doomed
      if (!isDoomed) return postMessage.call(this, message, transfer)
      window.doomed = undefined
      // The callback's port is swapped for one that is listened to here.
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = () => this.terminate()
      message.argumentList.find(({ name }) => name === 'proxy').value = port2
      postMessage.call(this, message, [port2])
    }
  })
}

test('a killed solver is noticed, and a crashed helper is done without', async () => {
  const workbench = await open({ scene: kite, prepare: killOnDemand })
  const { page, properties, results } = workbench
  await results.solved()

  await page.evaluate(() => (window.doomed = 'solve'))
  await properties.enter('Wavenumber', 20)
  await results.says(/The solver failed.*stopped unexpectedly/)
  expect(await results.isGreyedOut()).toBe(true)
  await properties.enter('Wavenumber', 2)
  await results.solved()

  const workers = page.workers()
  const helpers = workers.filter((worker) => worker.url().includes('helper'))
  expect(helpers.length > 0).toBe(await page.evaluate(() => navigator.hardwareConcurrency > 1))
  for (const helper of helpers) {
    const ended = helper.waitForEvent('close')
    await helper.evaluate(() => void setTimeout(() => reportError(new Error('The helper broke.'))))
    await ended
  }
  await properties.enter('Direction', 10)
  await results.solved()
  expect(page.workers()).toContain(workers.find((worker) => worker.url().includes('solver')))
})

test('a killed sweep is resumed, and its plot keeps a zoom until a double click', async () => {
  const workbench = await open({ scene: oneCircle, prepare: killOnDemand })
  const { page } = workbench
  const status = page.getByRole('status', { name: 'Sweep status' })
  const plot = page.getByRole('img', { name: 'Plot of the sweep' })
  const range = () => plot.locator('.js-plotly-plot').evaluate((drawn) => drawn.layout.xaxis.range)

  await workbench.button('Sweep').click()
  await page.getByRole('combobox', { name: 'Sweep over' }).selectOption({ label: 'Wavenumber' })
  await page.evaluate(() => (window.doomed = 'sweep'))
  await workbench.button('Run sweep').click()
  await status.filter({ hasText: 'stopped unexpectedly' }).waitFor()
  await workbench.button('Resume').click()
  await status.filter({ hasText: 'Done' }).waitFor()

  const whole = await range()
  const { x, y, width, height } = (await plot.locator('.nsewdrag').boundingBox())!
  await page.mouse.move(x + 0.3 * width, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 2 })
  await page.mouse.up()
  await expect.poll(range, { timeout: 30_000 }).not.toEqual(whole)
  const zoomed = await range()

  const paper = () => plot.locator('.js-plotly-plot').evaluate((drawn) => drawn.layout.paper_bgcolor)
  const light = await paper()
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(paper, { timeout: 30_000 }).not.toBe(light)
  expect(await range()).toEqual(zoomed)

  // Two real clicks would lie too far apart on a busy machine.
  await plot.locator('.nsewdrag').evaluate((area) => {
    const { x, y } = area.getBoundingClientRect()
    const at = { clientX: x + 2, clientY: y + 2, bubbles: true, cancelable: true }
    for (const type of ['mousedown', 'mouseup', 'mousedown', 'mouseup']) area.dispatchEvent(new MouseEvent(type, at))
  })
  await expect.poll(range, { timeout: 30_000 }).toEqual(whole)
})
