import nodeEndpoint from 'comlink/dist/esm/node-adapter'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { Solver } from '@workers/api'
import { shareKernels } from './kernels'

/** Each helper holds its own factorisations and compiles its own code, so more than this gains little. */
const MOST_HELPERS = 7
/** That a user may ask for. */
export const MOST_THREADS = 256

/** A pool on worker_threads, with a helper for each core beside this thread's. It needs the built helper-thread.js. */
function createThreadPool(size = Math.min(availableParallelism() - 1, MOST_HELPERS)): WorkerPool {
  return new WorkerPool({
    size,
    spawn() {
      shareKernels()
      const worker = new Worker(new URL('helper-thread.js', import.meta.url))
      const onExit = (listener: (error: Error) => void) => (status: number) =>
        listener(new Error(`a solver thread stopped with status ${status}`))
      return {
        endpoint: nodeEndpoint(worker),
        onFailure: (listener) => void worker.on('error', listener).on('exit', onExit(listener)),
        terminate: () => void worker.removeAllListeners('exit').terminate(),
      }
    },
  })
}

/** Runs `work` with a solver and a pool of threads, and ends the threads afterwards. */
export async function withSolver<T>(work: (solver: Solver) => Promise<T>, helpers?: number): Promise<T> {
  const pool = createThreadPool(helpers)
  try {
    return await work(new Solver(pool))
  } finally {
    pool.dispose()
  }
}
