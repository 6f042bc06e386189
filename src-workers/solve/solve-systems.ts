import { RegionOperator } from '@workers/methods/regions/operator/operator'
import {
  FACTOR_REGIONS,
  matrixOf,
  SOLVE_SYSTEM,
  solveWith,
  tested,
  type SolvedSystem,
} from '@workers/methods/regions/solve-system'
import type { RegionSystem } from '@workers/methods/regions/system'
import { factoriseOnPool } from '@workers/runtime/factorise-on-pool'
import type { SolveContext } from './solve-at'

export interface KeyedSystem {
  system: RegionSystem
  /** The same for any two that have the same matrix. */
  key: string
}

/** Factors are kept up to this many nodes in all, where few or many more sources or directions are expected. */
const KEPT_NODES = { few: 100_000, many: 1_000_000, all: Infinity }
/** A system with this share of the work is factored on all cores, once it takes this many seconds. */
const DOMINANT = 0.62
const WORTH_SPLITTING = 1.5

function secondsFor({ grid, layout }: RegionSystem): number {
  return 4e-6 * grid.nodeCount * (1 + (grid.degree / 12) ** 2) + 1e-4 * layout.edges.length + 0.01
}

/** Solves each system, with the factors that are kept or with new ones. The threads share the systems, or a large one. */
export async function solveSystems(
  systems: KeyedSystem[],
  { cache, tracker }: SolveContext,
  reuse: keyof typeof KEPT_NODES,
): Promise<SolvedSystem[]> {
  tracker.enter('factorisation')
  const nodes = systems.reduce((sum, { system }) => sum + system.grid.nodeCount, 0)
  const keepsFactors = nodes < KEPT_NODES[reuse]
  const kept = systems.map(({ key }) => cache.regionFactors.get(key))
  const missing = systems.filter((_, i) => !kept[i])
  const costs = missing.map(({ system }) => secondsFor(system))
  const total = costs.reduce((sum, cost) => sum + cost, 0)
  const longest = Math.max(...costs)

  async function oneByOne(): Promise<SolvedSystem[]> {
    const solved: SolvedSystem[] = []
    let done = 0
    for (const [i, { system }] of missing.entries()) {
      const operator = new RegionOperator(system)
      const advance = (share: number): void => tracker.advance((done + share * costs[i]) / total)
      const factorisation = await factoriseOnPool(
        cache.pool,
        matrixOf(operator),
        { task: FACTOR_REGIONS, input: system },
        advance,
      )
      const factored = tested(operator, factorisation)
      solved.push({ ...solveWith(operator, factored), ...(keepsFactors && factored) })
      done += costs[i]
    }
    return solved
  }

  const inputs = missing.map(({ system }) => ({ system, keepsFactors }))
  const fresh =
    longest > Math.max(WORTH_SPLITTING, DOMINANT * total)
      ? await oneByOne()
      : await cache.pool.runAll(SOLVE_SYSTEM, inputs, costs, (share) => tracker.advance(share))
  return systems.map(({ system, key }, i) => {
    const factored = kept[i]
    if (factored) return solveWith(new RegionOperator(system), factored)
    const { factorisation, ...solved } = fresh[missing.indexOf(systems[i])]
    if (factorisation)
      cache.regionFactors.add(key, { factorisation, ringing: solved.ringing, residual: solved.residual })
    return solved
  })
}
