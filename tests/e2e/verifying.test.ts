import { expect, test } from 'vitest'
import { kite, oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('Verify overlays boundary integrals and says that they agree, even after a cancelled attempt', async () => {
  const workbench = await open({ scene: kite })
  const { page, results } = workbench
  await workbench.settled()
  expect(await results.text('Measured error')).toBe('Not measured')

  // A worker that never answers stands for a long verification.
  const solver = page.workers().findLast((worker) => worker.url().includes('solver.worker'))
  await solver.evaluate(() => (self.postMessage = () => {}))
  await workbench.button('Verify').click()
  await workbench.button('Cancel verifying').click()
  await results.solved()
  expect(await results.isGreyedOut()).toBe(false)

  await workbench.button('Verify').click()
  await results.verification.filter({ hasText: 'Agrees with boundary integrals' }).waitFor()
  expect(await results.number('Measured error')).toBeLessThan(1e-7)
  await expect.poll(() => results.section('Far field').textContent()).toContain('Boundary integrals')
})

test('boundary integrals can be chosen, and draw the field without grids', async () => {
  const workbench = await open({ scene: kite })
  await workbench.properties.choose('Method', 'Boundary integrals')
  await workbench.results.section('Grid quality').filter({ hasText: 'no grids' }).waitFor()
  await workbench.setPressed('Grids', true)
  await workbench.settled()
  expect(await workbench.canvas.coverage('field')).toBeGreaterThan(0.7)
  expect(await workbench.canvas.coverage('grids')).toBe(0)
})

/** Has the solver answer by boundary integrals while the page asks for `auto`, as when no grid will do. */
function forceFallback() {
  const post = Worker.prototype.postMessage
  Worker.prototype.postMessage = function (message, transfer) {
    if (message.path?.[0] === 'solve') {
      const [scene] = message.argumentList
      scene.value = { ...scene.value, solver: { method: 'boundary-integral' } }
    }
    post.call(this, message, transfer)
  }
}

test('the status says when the automatic method gave way to boundary integrals', async () => {
  const { properties, results } = await open({ scene: oneCircle, script: forceFallback })
  await results.says('No grid would do, so boundary integrals were used')
  await properties.choose('Method', 'Boundary integrals')
  await results.solved()
  expect(await results.status.innerText()).not.toContain('No grid')
})
