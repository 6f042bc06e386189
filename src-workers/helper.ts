import { expose, transfer, type Endpoint } from 'comlink'
import { transferables } from './linalg/multifrontal'
import { WorkerPool, type Helper } from './runtime/worker-pool'
import { factorSystem } from './methods/system'
import type { Workshop } from './solve/factorisation-cache'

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
      const [{ solvePoints }, { Workshop }] = await Promise.all([import('./analyses/sweep/point'), import('./solve/factorisation-cache')])
      return solvePoints(scene, sweep, indices, (workshop ??= new Workshop(new WorkerPool())))
    },
    async solveTone(task, tone) {
      const [{ solveTone }, { Workshop }] = await Promise.all([import('./analyses/pulse/frequency-sample'), import('./solve/factorisation-cache')])
      return solveTone(task, tone, (workshop ??= new Workshop(new WorkerPool())))
    },
  }
  expose(helper, endpoint)
}
