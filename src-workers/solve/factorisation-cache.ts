import { CouplingCache } from '@workers/coupling/coupling-cache'
import type { PlacedScatterer } from '@workers/coupling/placed-scatterer'
import type { ScattererSpec } from '@workers/discretisation/scheme'
import { forObstacle } from '@workers/grid/lattice/lattice'
import type { CentralPlan } from '@workers/methods/central/plan'
import type { LatticePlan } from '@workers/methods/patch/plan'
import type { BoxPlan } from '@workers/methods/regions/plan/plan'
import type { FactoredRegions } from '@workers/methods/regions/solve-system'
import { bytesOf } from '@workers/linalg/multifrontal'
import { factorSystems, type HelmholtzSystem } from '@workers/methods/system'
import { Cache } from '@workers/runtime/cache'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { WorkerPool } from '@workers/runtime/worker-pool'
import type { Scatterer } from '@workers/scatterer/scatterer'

/** Seconds of work from which a helper is started early. */
const WORTH_A_HELPER = 0.2
const KEPT_CELLS = 30_000
const KEPT_NODES = 1_500_000
const KEPT_BYTES = 200e6
/** Entries unused for this many solves are dropped, so the cache does not fill with old edits. */
const KEPT_SOLVES = 300

/** Keeps grids, factored scatterers and couplings, so that an unchanged obstacle costs nothing in the next solve. */
export class FactorisationCache {
  readonly lattices = new Cache<LatticePlan>(KEPT_CELLS, ({ lattice }) => lattice.cells.length, KEPT_SOLVES)
  readonly centralGrids = new Cache<CentralPlan>(KEPT_NODES, ({ grid }) => grid.x.length, KEPT_SOLVES)
  readonly boxes = new Cache<BoxPlan>(KEPT_CELLS, ({ lattice }) => lattice.cells.length, KEPT_SOLVES)
  readonly regionFactors = new Cache<FactoredRegions>(
    KEPT_BYTES,
    ({ factorisation }) => bytesOf(factorisation),
    KEPT_SOLVES,
  )
  readonly couplings = new CouplingCache()
  private readonly scatterers = new Cache<Scatterer>(KEPT_BYTES, ({ bytes }) => bytes, KEPT_SOLVES)

  constructor(readonly pool: WorkerPool) {}

  /** What the last solve used may now be dropped, if this one needs the room. */
  startSolve(): void {
    this.lattices.releaseAll()
    this.centralGrids.releaseAll()
    this.scatterers.releaseAll()
    this.boxes.releaseAll()
    this.regionFactors.releaseAll()
  }

  /** Starts a helper now if the work will need one, so that it loads while the grids are made. */
  expect(seconds: number): void {
    if (seconds > WORTH_A_HELPER) this.pool.warm()
  }

  /** A scatterer for each spec, in its place. Equal specs share one, and only those not kept are factored. */
  async factor(specs: ScattererSpec<HelmholtzSystem>[], tracker: ProgressTracker): Promise<PlacedScatterer[]> {
    const distinct = new Map(specs.map((spec) => [spec.key, spec] as const).reverse())
    const built = new Map([...distinct.keys()].map((key) => [key, this.scatterers.get(key)]))
    const missing = [...distinct.values()].filter(({ key }) => !built.get(key))

    tracker.enter('grid')
    const gridded = missing.map(({ obstacle, buildGrid }) => forObstacle(obstacle, buildGrid))
    const systems = gridded.map(({ system }) => system)
    tracker.enter('factorisation')
    const factored = await factorSystems(this.pool, systems, (share) => tracker.advance(share))
    const assemblyShare = factored.reduce((sum, system) => sum + system.assemblyShare / factored.length, 0)
    tracker.creditAssembly(assemblyShare * tracker.enter('assembly'))
    missing.forEach(({ key }, i) => built.set(key, this.scatterers.add(key, gridded[i].withFactors(factored[i]))))

    return specs.flatMap(({ key, frame }) => {
      const scatterer = built.get(key)
      return scatterer ? { scatterer, frame } : []
    })
  }
}
