import { wrap } from 'comlink'
import type { GridApi } from '@shared/grid/generation'
import { watchWorker } from '@shared/worker-watch'

export interface GridConnection {
  api: GridApi
  terminate(): void
}

export function connectToGridWorker(onDeath: (error: Error) => void): GridConnection {
  const worker = new Worker(new URL('../../src-workers/grid.worker.ts', import.meta.url), { type: 'module' })
  return { api: wrap<GridApi>(worker), terminate: watchWorker(worker, 'The grid generator', onDeath) }
}
