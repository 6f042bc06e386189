import { wrap } from 'comlink'
import nodeEndpoint from 'comlink/dist/umd/node-adapter'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test } from 'vitest'
import { MERGE } from '@workers/linalg/multifrontal/dissection'
import { FACTOR_PATCH_SUBTREES } from '@workers/methods/patch/system'
import { poseProblem } from '@workers/problem/pose'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { FactorisationCache } from '@workers/solve/factorisation-cache'
import { schemeOf } from '@workers/solve/grid-methods'
import { circle, scene, SOFT } from '../support/scenes'
import { COMMAND } from './support/command'

// The pool redoes the work of a helper that fails, so no result would show that this file is broken.
test('the built helper thread starts and answers', async () => {
  const worker = new Worker(join(dirname(COMMAND), 'helper-thread.js'))
  onTestFinished(() => void worker.terminate())
  const answer = wrap(nodeEndpoint(worker)).greet()
  await expect(Promise.race([answer, once(worker, 'exit')])).resolves.toBeUndefined()
})

test('it knows how to factor its part of one large grid', async () => {
  const worker = new Worker(join(dirname(COMMAND), 'helper-thread.js'))
  onTestFinished(() => void worker.terminate())
  const problem = poseProblem(scene([{ shape: circle(1), surface: SOFT }], { k: 1 }))
  const context = { cache: new FactorisationCache(new WorkerPool()), tracker: new ProgressTracker() }
  const { series, discretise } = await schemeOf(problem, context)
  const { system } = discretise(series[0][0], true).specs[0].buildGrid()
  const job = { input: system, subtrees: [Int32Array.of(0, 1, MERGE)] }
  const [{ complement }] = await wrap(nodeEndpoint(worker)).run(FACTOR_PATCH_SUBTREES.name, job)
  expect(complement).toEqual((await FACTOR_PATCH_SUBTREES.run(job))[0].complement)
})
