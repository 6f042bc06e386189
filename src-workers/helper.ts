import { expose, transfer, type Endpoint } from 'comlink'
import { transferables } from './linalg/multifrontal'
import { FACTOR, factorSystem } from './methods/system'
import { WorkerPool, type Helper, type Task } from './runtime/worker-pool'
import type { FactorisationCache } from './solve/factorisation-cache'

type TaskLoader = (cache: () => Promise<FactorisationCache>) => Promise<Task<never, unknown>>

/** The tasks that a helper does beside factoring, by name. The rest of the solver is loaded only for these. */
const TASKS: Record<string, TaskLoader> = {
  sweep: async (cache) => (await import('./analyses/sweep/point')).sweepTask(await cache()),
  bands: async (cache) => (await import('./analyses/bands/tone')).toneTask(await cache()),
  pulse: async (cache) => (await import('./analyses/pulse/frequency-sample')).samplingTask(await cache()),
}

/** Makes this thread one of a WorkerPool's helpers. */
export function exposeHelper(endpoint?: Endpoint): void {
  let cache: Promise<FactorisationCache> | undefined
  const ownCache = (): Promise<FactorisationCache> =>
    (cache ??= import('./solve/factorisation-cache').then((module) => new module.FactorisationCache(new WorkerPool())))
  const helper: Helper = {
    greet: () => undefined,
    async run(name, input: never) {
      if (name !== FACTOR.name) return (await TASKS[name](ownCache)).run(input)
      const factored = factorSystem(input)
      return transfer(factored, transferables(factored.factorisation))
    },
  }
  expose(helper, endpoint)
}
