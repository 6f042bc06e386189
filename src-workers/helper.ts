import { expose, transfer, type Endpoint } from 'comlink'
import { transferables } from './linalg/multifrontal'
import { WorkerPool, type Helper } from './runtime/worker-pool'
import { factorSystem } from './methods/system'
import type { FactorisationCache } from './solve/factorisation-cache'

/** Makes this thread one of a WorkerPool's helpers. It loads the rest of the solver only for a sweep or a pulse. */
export function exposeHelper(endpoint?: Endpoint): void {
  let cache: FactorisationCache | undefined
  const helper: Helper = {
    greet: () => undefined,
    factor(system) {
      const factored = factorSystem(system)
      return transfer(factored, transferables(factored.factorisation))
    },
    async solvePoints(scene, sweep, indices) {
      const [{ solvePoints }, { FactorisationCache }] = await Promise.all([
        import('./analyses/sweep/point'),
        import('./solve/factorisation-cache'),
      ])
      return solvePoints(scene, sweep, indices, (cache ??= new FactorisationCache(new WorkerPool())))
    },
    async solveSample(task, sample) {
      const [{ solveSample }, { FactorisationCache }] = await Promise.all([
        import('./analyses/pulse/frequency-sample'),
        import('./solve/factorisation-cache'),
      ])
      return solveSample(task, sample, (cache ??= new FactorisationCache(new WorkerPool())))
    },
  }
  expose(helper, endpoint)
}
