import { expose } from 'comlink'
import { WorkerPool, type HelperThread } from './pool/worker-pool'
import { Solver } from './solve/solver'

const MOST_HELPERS = 7

function spawn(): HelperThread {
  const worker = new Worker(new URL('./helper.worker.ts', import.meta.url), { type: 'module' })
  return {
    endpoint: worker,
    onFailure: (listener) => worker.addEventListener('error', (event) => listener(new Error(event.message))),
    terminate: () => worker.terminate(),
  }
}

const pool = new WorkerPool({ size: Math.min(MOST_HELPERS, navigator.hardwareConcurrency - 1), spawn })
pool.warm()
expose(new Solver(pool))
