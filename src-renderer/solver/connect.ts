import { wrap } from 'comlink'
import type { SolverApi } from '@shared/solver-api'
import { watchWorker } from '@shared/worker-watch'
import type { Connection } from './solver-client'

export function connectToWorker(onDeath: (error: Error) => void): Connection {
  const worker = new Worker(new URL('../../src-workers/solver.worker.ts', import.meta.url), { type: 'module' })
  return { api: wrap<SolverApi>(worker), terminate: watchWorker(worker, 'The solver', onDeath) }
}
