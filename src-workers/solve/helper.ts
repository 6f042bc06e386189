import { expose, transfer, type Endpoint } from 'comlink'
import { transferables } from '@workers/linalg/multifrontal'
import { WorkerPool, type Helper } from '@workers/pool/worker-pool'
import { factorSystem } from '@workers/scatterer/system'
import type { Workshop } from './workshop'

/** Makes this thread one of a WorkerPool's helpers. It loads the rest of the solver only for a sweep or a pulse. */
export function exposeHelper(endpoint?: Endpoint): void {
  let workshop: Workshop | undefined
  const helper: Helper = {
    greet: () => undefined,
    factor(system) {
      const factored = factorSystem(system)
      return transfer(factored, transferables(factored.factorisation))
    },
    async solvePoints(scene, sweep, indices) {
      const [{ solvePoints }, { Workshop }] = await Promise.all([import('./sweep-point'), import('./workshop')])
      return solvePoints(scene, sweep, indices, (workshop ??= new Workshop(new WorkerPool())))
    },
    async solveTone(task, tone) {
      const [{ solveTone }, { Workshop }] = await Promise.all([import('./pulse/tone'), import('./workshop')])
      return solveTone(task, tone, (workshop ??= new Workshop(new WorkerPool())))
    },
  }
  expose(helper, endpoint)
}
