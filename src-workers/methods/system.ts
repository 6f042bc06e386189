import { factorCentral, type CentralSystem } from './central/system'
import type { FactoredSystem } from '@workers/scatterer/equations'
import { factorPatches, type PatchSystem } from './patch/system'

/** One obstacle's discrete problem. Plain data, so that any worker can factor it. */
export type HelmholtzSystem = PatchSystem | CentralSystem

export const factorSystem = (system: HelmholtzSystem): FactoredSystem =>
  system.scheme === 'patch' ? factorPatches(system) : factorCentral(system)

/** A rough time to assemble and factor on one core: the patches, their merging, and the dense block on the circle. */
export function factoringSeconds(nodes: number, onCircle: number): number {
  return 3e-6 * nodes + 1e-8 * nodes ** 1.5 + 1e-10 * onCircle ** 3
}

/** What a node of the central scheme costs beside one of a patch: its matrix is unsymmetric, and at order 4 its cuts are thicker. */
export const centralBurden = (order: number): number => (order === 2 ? 2 : 5)

export function secondsToFactor(system: HelmholtzSystem): number {
  if (system.scheme === 'patch')
    return factoringSeconds(system.grid.nodeCount, system.grid.arcs.length * system.grid.degree)
  return centralBurden(system.order) * factoringSeconds(system.grid.x.length, system.grid.rays)
}
