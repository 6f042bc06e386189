import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { Worker } from 'node:worker_threads'
import { wrap } from 'comlink'
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js'

function checkSolve(folder, [program, ...start]) {
  const scene = join(folder, 'resources', 'examples', 'three-rods.scene.json')
  const { converged, crossSection } = JSON.parse(execFileSync(program, [...start, 'solve', scene, '--json']))
  assert.ok(converged, 'The solve missed its tolerance.')
  const { scattering, absorption, extinction } = crossSection
  assert.ok(Math.abs((scattering + absorption) / extinction - 1) < 1e-3, 'The solve broke the optical theorem.')
}

/** The pool redoes the work of a helper that fails, so no result would show a broken one. */
async function checkHelper(folder) {
  const worker = new Worker(join(folder, 'out', 'cli', 'helper-thread.js'))
  const stopped = once(worker, 'exit').then(() => assert.fail('The helper thread stopped.'))
  await Promise.race([wrap(nodeEndpoint(worker)).greet(), stopped]).finally(() => worker.terminate())
}

async function checkServe(folder, [program, ...start]) {
  const server = spawn(program, [...start, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(server, 'close')
  try {
    const stopped = closed.then(() => assert.fail('The server stopped.'))
    const [url] = await Promise.race([once(createInterface({ input: server.stdout }), 'line'), stopped])
    const page = await (await fetch(url)).text()
    const assets = readdirSync(join(folder, 'out', 'renderer', 'assets')).map((name) => `assets/${name}`)
    for (const path of new Set([page.match(/src="([^"]+\.js)"/)[1], ...assets])) {
      assert.equal((await fetch(url + path, { method: 'HEAD' })).status, 200, `${path} is not served.`)
    }
  } finally {
    server.kill()
    await closed
  }
}

/** Throws unless the package in `folder`, run as `command`, solves, starts a helper thread and serves the page. */
export async function checkInstalled(folder, command) {
  checkSolve(folder, command)
  await checkHelper(folder)
  await checkServe(folder, command)
}
