import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './run.mjs'

const NAME = 'Opened by the system'

/** Writes a scene to launch the app with, and gives its path. */
export function writeLaunchScene(folder) {
  const scene = JSON.parse(readFileSync(join(root, 'resources', 'examples', 'kite.scene.json'), 'utf8'))
  const path = join(folder, 'première scène.farfield')
  writeFileSync(path, JSON.stringify({ ...scene, name: NAME }))
  return path
}

/** Runs in the solver's worker. Its helpers are nested workers, whose failure would not show in any result. */
function nestedWorkerAnswers() {
  const worker = new globalThis.Worker(globalThis.location.href, { type: 'module' })
  worker.postMessage({ id: 'any', type: 'GET', path: ['any'] })
  return new Promise((resolve) => {
    worker.onmessage = () => resolve(true)
    worker.onerror = () => resolve(false)
  }).finally(() => worker.terminate())
}

/** Throws unless the page opens the launch scene, solves it and plots it: that takes IPC, workers and WebAssembly. */
export async function checkLaunchedPage(page) {
  await page.getByRole('heading', { level: 1, name: NAME }).waitFor()
  await page.locator('[aria-busy=false]').filter({ hasText: 'Within tolerance' }).first().waitFor()
  await page.locator('.scatterlayer .js-line').first().waitFor({ state: 'attached' })
  const solver = page.workers().findLast((worker) => worker.url().includes('solver.worker'))
  assert.ok(await solver?.evaluate(nestedWorkerAnswers), 'A worker could not start another.')
}
