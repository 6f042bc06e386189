import { factoringSeconds } from '@workers/discretisation/cost'
import type { Task } from '@workers/runtime/worker-pool'
import type { FactoredSystem } from '@workers/scatterer/equations'
import { centralBurden, factorCentral, type CentralSystem } from './central/system'
import { factorPatches, type PatchSystem } from './patch/system'

/** One obstacle's discrete problem. Plain data, so that any worker can factor it. */
export type HelmholtzSystem = PatchSystem | CentralSystem

export const factorSystem = (system: HelmholtzSystem): FactoredSystem =>
  system.scheme === 'patch' ? factorPatches(system) : factorCentral(system)

export function secondsToFactor(system: HelmholtzSystem): number {
  if (system.scheme === 'patch')
    return factoringSeconds(system.grid.nodeCount, system.grid.arcs.length * system.grid.degree)
  return centralBurden(system.order) * factoringSeconds(system.grid.x.length, system.grid.rays)
}

export const FACTOR: Task<HelmholtzSystem, FactoredSystem> = { name: 'factor', run: factorSystem }
