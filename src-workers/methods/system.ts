import { factoringSeconds } from '@workers/discretisation/cost'
import { transferables } from '@workers/linalg/multifrontal'
import type { Task, WorkerPool } from '@workers/runtime/worker-pool'
import type { FactoredSystem } from '@workers/scatterer/equations'
import { centralBurden, factorCentral, type CentralSystem } from './central/system'
import { factorPatches, factorPatchesOnPool, type PatchSystem } from './patch/system'

/** One obstacle's discrete problem. Plain data, so that any worker can factor it. */
export type HelmholtzSystem = PatchSystem | CentralSystem

export const factorSystem = (system: HelmholtzSystem, onProgress?: (share: number) => void): FactoredSystem =>
  system.scheme === 'patch' ? factorPatches(system, onProgress) : factorCentral(system, onProgress)

export function secondsToFactor(system: HelmholtzSystem): number {
  if (system.scheme === 'patch')
    return factoringSeconds(system.grid.nodeCount, system.grid.arcs.length * system.grid.degree)
  return centralBurden(system.order) * factoringSeconds(system.grid.x.length, system.grid.rays)
}

export const FACTOR: Task<HelmholtzSystem, FactoredSystem> = {
  name: 'factor',
  run: factorSystem,
  transferables: ({ factorisation }) => transferables(factorisation),
}

/** Splitting a system keeps about two thirds of the threads busy, so it pays for one that has this many times a thread's share. */
const DOMINANT = 1.5
/** In seconds: below this, sending a grid to the helpers and building its border again take most of the gain. */
const WORTH_SPLITTING = 0.5

/** A system that would keep the other threads waiting is split among them. The rest go whole, one to a thread. */
export async function factorSystems(
  pool: WorkerPool,
  systems: HelmholtzSystem[],
  onProgress: (share: number) => void,
): Promise<FactoredSystem[]> {
  const costs = systems.map(secondsToFactor)
  const total = costs.reduce((sum, cost) => sum + cost, 0)
  const waiting = systems.map((_, i) => i).sort((a, b) => costs[b] - costs[a])
  const factored: FactoredSystem[] = []
  let left = total
  const progressOf = (cost: number) => (share: number) => onProgress((total - left + share * cost) / total)
  while (waiting.length > 0) {
    const [largest] = waiting
    const system = systems[largest]
    if (system.scheme !== 'patch' || costs[largest] < Math.max(WORTH_SPLITTING, (DOMINANT * left) / pool.threads)) break
    factored[largest] = await factorPatchesOnPool(pool, system, progressOf(costs[largest]))
    left -= costs[largest]
    waiting.shift()
  }
  const whole = await pool.runAll(
    FACTOR,
    waiting.map((i) => systems[i]),
    waiting.map((i) => costs[i]),
    progressOf(left),
  )
  waiting.forEach((system, i) => (factored[system] = whole[i]))
  return factored
}
