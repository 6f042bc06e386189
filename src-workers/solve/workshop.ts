import type { BoundaryChoice } from '../../src-shared/scene/schema'
import { chooseBoundary } from '../boundary/choose'
import { Exchange } from '../coupling/exchange'
import { ArrayInverse } from '../coupling/preconditioner'
import type { Site } from '../coupling/site'
import { blame } from '../grid/lattice'
import { patchGrid } from '../grid/patch-grid'
import type { WorkerPool } from '../pool/worker-pool'
import { sameFrame } from '../scatterer/frame'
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

export interface Coupling {
  exchange: Exchange
  inverse: ArrayInverse | null
}

const KEPT_COUPLINGS = 4
const KEPT_CELLS = 30_000
const KEPT_BYTES = 200e6

/** Makes lattices and factored scatterers, and keeps them, so that an unchanged obstacle costs nothing in the next solve. */
export class Workshop {
  private readonly plans = new Cache<GridPlan>(KEPT_CELLS, ({ lattice }) => lattice.cells.length)
  private readonly scatterers = new Cache<Scatterer>(KEPT_BYTES, ({ bytes }) => bytes)

  /** The couplings of the last layout, which a new direction of the wave leaves as they are. */
  private couplings: Coupling[] = []

  constructor(private readonly pool: WorkerPool) {}

  /** What the last solve used may now be dropped, if this one needs the room. */
  startSolve(): void {
    this.plans.releaseAll()
    this.scatterers.releaseAll()
  }

  plan({ key, outline, demand }: DemandedGrid): GridPlan {
    return this.plans.get(key) ?? this.plans.add(key, planGrid(outline, demand))
  }

  coupling(sites: Site[], wavenumber: number, accuracy: number): Coupling {
    const standAlike = ({ exchange }: Coupling): boolean =>
      exchange.wavenumber === wavenumber &&
      exchange.sites.length === sites.length &&
      exchange.sites.every(
        ({ scatterer, frame }, i) =>
          scatterer.lattice === sites[i].scatterer.lattice && sameFrame(frame, sites[i].frame),
      )
    const isSame = ({ exchange }: Coupling): boolean =>
      exchange.accuracy === accuracy && exchange.sites.every(({ scatterer }, i) => scatterer === sites[i].scatterer)
    this.couplings = this.couplings.filter(standAlike).slice(-KEPT_COUPLINGS)
    const known = this.couplings.find(isSame)
    if (known) return known
    const exchange = new Exchange(sites, wavenumber, accuracy)
    const inverse =
      this.couplings.find((earlier) => earlier.inverse?.suits(exchange))?.inverse ?? ArrayInverse.of(exchange)
    this.couplings.push({ exchange, inverse })
    return { exchange, inverse }
  }

  /** A scatterer for each order; equal orders get the same one. */
  async build(orders: Order[], tracker: Tracker): Promise<Scatterer[]> {
    const keys = orders.map(
      ({ grid, degree, boundary, accuracy }) => grid.key + JSON.stringify([grid.physics, degree, boundary, accuracy]),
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

function systemOf({ grid: { physics }, plan: { lattice }, degree, boundary, accuracy }: Order): HelmholtzSystem {
  checkNodeCount(lattice.cells.length * degree ** 2)
  const { wavenumber, wall } = physics
  return {
    grid: patchGrid(lattice, degree),
    wavenumber,
    wall,
    boundary: chooseBoundary(boundary, wavenumber, lattice.radius, accuracy),
  }
}
