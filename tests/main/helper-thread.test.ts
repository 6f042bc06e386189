import { wrap } from 'comlink'
import nodeEndpoint from 'comlink/dist/umd/node-adapter'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test } from 'vitest'
import { COMMAND } from './support/command'

// The pool redoes the work of a helper that fails, so no result would show that this file is broken.
test('the built helper thread starts and answers', async () => {
  const worker = new Worker(join(dirname(COMMAND), 'helper-thread.js'))
  onTestFinished(() => void worker.terminate())
  const answer = wrap(nodeEndpoint(worker)).greet()
  await expect(Promise.race([answer, once(worker, 'exit')])).resolves.toBeUndefined()
})
