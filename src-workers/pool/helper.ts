import { expose, transfer, type Endpoint } from 'comlink'
import { transferables } from '../linalg/multifrontal'
import { factorSystem, type FactoredSystem, type HelmholtzSystem } from '../scatterer/system'

const helper = {
  /** Answers once the worker has loaded. */
  greet(): void {},

  factor(system: HelmholtzSystem): FactoredSystem {
    const factored = factorSystem(system)
    return transfer(factored, transferables(factored.factorisation))
  },
}

export type Helper = typeof helper

/** Makes this thread one of a WorkerPool's helpers. */
export function exposeHelper(endpoint?: Endpoint): void {
  expose(helper, endpoint)
}
