import { expose } from 'comlink'
import { transferSolutionsByHandle } from '@shared/solution-transfer'
import { watchedEndpoint, watchWorker } from '@shared/worker-watch'
import { Solver } from './api'
import type { HelperThread } from './runtime/helper-connection'
import { WorkerPool } from './runtime/worker-pool'

const MOST_HELPERS = 7

function spawn(): HelperThread {
  const worker = new Worker(new URL('./helper.worker.ts', import.meta.url), { type: 'module' })
  let report: ((error: Error) => void) | undefined
  return {
    endpoint: worker,
    onFailure: (listener) => (report = listener),
    terminate: watchWorker(worker, 'A helper', (error) => report?.(error)),
  }
}

const pool = new WorkerPool({ size: Math.min(MOST_HELPERS, navigator.hardwareConcurrency - 1), spawn })
pool.warm()
transferSolutionsByHandle()
expose(new Solver(pool), watchedEndpoint())
