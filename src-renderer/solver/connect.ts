import { wrap } from 'comlink'
import type { SolverApi } from '../../src-shared/solver-api'
import type { Connection } from './solver-client'

export function connectToWorker(onDeath: (error: Error) => void): Connection {
  const worker = new Worker(new URL('../../src-workers/solver.worker.ts', import.meta.url), { type: 'module' })
  worker.onerror = (event): void => {
    event.preventDefault()
    onDeath(new Error(event.message || 'The solver could not be started.'))
  }
  worker.onmessageerror = (): void => onDeath(new Error('Its answer did not fit in memory.'))
  return {
    api: wrap<SolverApi>(worker),
    terminate(): void {
      worker.onerror = worker.onmessageerror = null
      worker.terminate()
    },
  }
}
