import { wrap } from 'comlink'
import { transferSolutionsByHandle } from '@shared/solution-transfer'
import type { SolverApi } from '@shared/solver-api'
import { watchWorker } from '@shared/worker-watch'
import type { Connection, RemoteSolution } from './solver-client'

export function connectToWorker(onDeath: (error: Error) => void): Connection {
  transferSolutionsByHandle()
  const worker = new Worker(new URL('../../src-workers/solver.worker.ts', import.meta.url), { type: 'module' })
  return { api: wrap<SolverApi<RemoteSolution>>(worker), terminate: watchWorker(worker, 'The solver', onDeath) }
}
