import { expose, transfer, type Endpoint } from 'comlink'
import { FACTOR_PATCH_SUBTREES } from './methods/patch/system'
import { FACTOR } from './methods/system'
import { WorkerPool, type Helper, type Task } from './runtime/worker-pool'
import type { FactorisationCache } from './solve/factorisation-cache'

type TaskLoader = (cache: () => Promise<FactorisationCache>) => Promise<Task<never, unknown>>

/** The tasks that a helper does, by name. All but the factoring of rings is loaded only when it is asked for. */
const TASKS: Record<string, TaskLoader> = {
  [FACTOR.name]: async () => FACTOR,
  [FACTOR_PATCH_SUBTREES.name]: async () => FACTOR_PATCH_SUBTREES,
  'solve-regions': async () => (await import('./methods/regions/solve-system')).SOLVE_SYSTEM,
  'factor-regions': async () => (await import('./methods/regions/solve-system')).FACTOR_REGIONS,
  sweep: async (cache) => (await import('./analyses/sweep/point')).sweepTask(await cache()),
  bands: async (cache) => (await import('./analyses/bands/tone')).toneTask(await cache()),
  'whole-bands': async (cache) => (await import('./analyses/bands/reduced-bands')).bandTask(await cache()),
  'adaptive-sweep': async (cache) => (await import('./analyses/sweep/adaptive')).adaptiveTask(await cache()),
  resonances: async () => (await import('./analyses/resonances/search')).SEARCH,
  'goal-sample': async () => (await import('./analyses/optimise/gradient/sample')).SAMPLE_GOAL,
  'goal-check': async (cache) => (await import('./analyses/optimise/fresh-solve')).freshSolveTask(await cache()),
  pulse: async (cache) => (await import('./analyses/pulse/frequency-sample')).samplingTask(await cache()),
}

/** Makes this thread one of a WorkerPool's helpers. */
export function exposeHelper(endpoint?: Endpoint): void {
  let cache: Promise<FactorisationCache> | undefined
  const ownCache = (): Promise<FactorisationCache> =>
    (cache ??= import('./solve/factorisation-cache').then((module) => new module.FactorisationCache(new WorkerPool())))
  async function run(name: string, input: never): Promise<unknown> {
    const task = await TASKS[name](ownCache)
    const output = await task.run(input)
    return task.transferables ? transfer(output, task.transferables(output)) : output
  }
  // Tasks run in the order that they came, since one may go on from the one before.
  let last = Promise.resolve()
  const ignore = (): void => undefined
  const helper: Helper = {
    greet: () => undefined,
    run(name, input: never) {
      const output = last.then(() => run(name, input))
      last = output.then(ignore, ignore)
      return output
    },
  }
  expose(helper, endpoint)
}
