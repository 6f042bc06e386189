import type { BoundaryChoice } from '../../src-shared/scene/schema'
import { chooseBoundary } from '../boundary/choose'
import { blame } from '../grid/lattice'
import { patchGrid } from '../grid/patch-grid'
import type { WorkerPool } from '../pool/worker-pool'
import { checkNodeCount, planGrid, type GridPlan } from '../scatterer/plan'
import { Scatterer } from '../scatterer/scatterer'
import type { HelmholtzSystem } from '../scatterer/system'
import { Cache } from './cache'
import type { DemandedGrid } from './grid-demands'
import type { Tracker } from './tracker'

/** One obstacle's discretisation in one pass. */
export interface Order {
  obstacle: number
  grid: DemandedGrid
  plan: GridPlan
  degree: number
  boundary: BoundaryChoice
  accuracy: number
}

const KEPT_CELLS = 30_000
const KEPT_BYTES = 200e6

/** Makes lattices and factored scatterers, and keeps them, so that an unchanged obstacle costs nothing in the next solve. */
export class Workshop {
  private readonly plans = new Cache<GridPlan>(KEPT_CELLS, ({ lattice }) => lattice.cells.length)
  private readonly scatterers = new Cache<Scatterer>(KEPT_BYTES, ({ bytes }) => bytes)

  constructor(private readonly pool: WorkerPool) {}

  plan({ key, outline, demand }: DemandedGrid): GridPlan {
    return this.plans.get(key) ?? this.plans.add(key, planGrid(outline, demand))
  }

  /** A scatterer for each order; equal orders get the same one. */
  async build(orders: Order[], tracker: Tracker): Promise<Scatterer[]> {
    const keys = orders.map(
      ({ grid, degree, boundary, accuracy }) => grid.key + JSON.stringify([degree, boundary, accuracy]),
    )
    const firstOrder = new Map(keys.map((key, i) => [key, i] as const).reverse())
    const built = new Map([...firstOrder.keys()].map((key) => [key, this.scatterers.get(key)]))
    const missing = [...firstOrder].filter(([key]) => !built.get(key))

    tracker.enter('grid')
    const systems = missing.map(([, i]) => blame(orders[i].obstacle, () => systemOf(orders[i])))
    tracker.enter('factorisation')
    const factored = await this.pool.factorAll(systems, (share) => tracker.advance(share))
    const assemblyShare = factored.reduce((sum, system) => sum + system.assemblyShare / factored.length, 0)
    tracker.creditAssembly(assemblyShare * tracker.enter('assembly'))
    missing.forEach(([key, i], job) => {
      built.set(key, this.scatterers.add(key, new Scatterer(orders[i].plan.lattice, systems[job], factored[job])))
    })
    return keys.flatMap((key) => built.get(key) ?? [])
  }
}

function systemOf({ grid: { demand }, plan: { lattice }, degree, boundary, accuracy }: Order): HelmholtzSystem {
  checkNodeCount(lattice.cells.length * degree ** 2)
  const { wavenumber, wall } = demand
  return {
    grid: patchGrid(lattice, degree),
    wavenumber,
    wall,
    boundary: chooseBoundary(boundary, wavenumber, lattice.radius, accuracy),
  }
}
