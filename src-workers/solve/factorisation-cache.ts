import type { Outline } from '@shared/geometry/outline'
import { Exchange } from '@workers/coupling/exchange'
import { ArrayInverse } from '@workers/coupling/preconditioner'
import type { PlacedScatterer } from '@workers/coupling/placed-scatterer'
import { forObstacle } from '@workers/grid/lattice/lattice'
import type { GridSpecification } from '@workers/grid/structured/structured-grid'
import type { WorkerPool } from '@workers/runtime/worker-pool'
import { planCentral, type CentralPlan } from '@workers/methods/central/plan'
import type { FactoredSystem } from '@workers/scatterer/equations'
import { sameFrame, type BodyFrame } from '@workers/scatterer/frame'
import type { GridReader } from '@workers/scatterer/grid-reader'
import { planLattice, type LatticePlan } from '@workers/methods/patch/plan'
import type { Scatterer } from '@workers/scatterer/scatterer'
import type { HelmholtzSystem } from '@workers/methods/system'
import { Cache } from '@workers/runtime/cache'
import type { BodyGrid } from '@workers/discretisation/body-grids'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'

/** How to make one obstacle's scatterer for one pass. */
export interface ScattererSpec {
  obstacle: number
  frame: BodyFrame
  /** The same for any two that give the same scatterer. */
  key: string
  /** The system to be factored, on any thread, and what to make of its factors. */
  prepare(): { system: HelmholtzSystem; reader: GridReader; finish(factored: FactoredSystem): Scatterer }
}

export interface Coupling {
  exchange: Exchange
  inverse: ArrayInverse | null
}

const WORTH_A_HELPER = 0.2
const KEPT_COUPLINGS = 4
const KEPT_CELLS = 30_000
const KEPT_NODES = 1_500_000
const KEPT_BYTES = 200e6
/** Or a day of edits to a small scene would fill every budget with what is never asked for again. */
const KEPT_SOLVES = 300

/** Makes lattices and factored scatterers, and keeps them, so that an unchanged obstacle costs nothing in the next solve. */
export class FactorisationCache {
  private readonly plans = new Cache<LatticePlan>(KEPT_CELLS, ({ lattice }) => lattice.cells.length, KEPT_SOLVES)
  private readonly centralPlans = new Cache<CentralPlan>(KEPT_NODES, ({ grid }) => grid.x.length, KEPT_SOLVES)
  private readonly scatterers = new Cache<Scatterer>(KEPT_BYTES, ({ bytes }) => bytes, KEPT_SOLVES)

  /** The couplings of the last layout, which a new direction of the wave leaves as they are. */
  private couplings: Coupling[] = []

  constructor(private readonly pool: WorkerPool) {}

  /** What the last solve used may now be dropped, if this one needs the room. */
  startSolve(): void {
    this.plans.releaseAll()
    this.centralPlans.releaseAll()
    this.scatterers.releaseAll()
  }

  /** Starts a helper now if the work will need one, so that it loads while the grids are made. */
  expect(seconds: number): void {
    if (seconds > WORTH_A_HELPER) this.pool.warm()
  }

  plan({ key, outline, requirements }: BodyGrid): LatticePlan {
    return this.plans.get(key) ?? this.plans.add(key, planLattice(outline, requirements))
  }

  centralPlan(key: string, outline: Outline, specification: GridSpecification): CentralPlan {
    return this.centralPlans.get(key) ?? this.centralPlans.add(key, planCentral(outline, specification))
  }

  coupling(obstacles: PlacedScatterer[], wavenumber: number, accuracy: number): Coupling {
    const standAlike = ({ exchange }: Coupling): boolean =>
      exchange.wavenumber === wavenumber &&
      exchange.obstacles.length === obstacles.length &&
      exchange.obstacles.every(
        ({ scatterer, frame }, i) =>
          scatterer.preconditionerKey === obstacles[i].scatterer.preconditionerKey &&
          sameFrame(frame, obstacles[i].frame),
      )
    const isSame = ({ exchange }: Coupling): boolean =>
      exchange.accuracy === accuracy &&
      exchange.obstacles.every(({ scatterer }, i) => scatterer === obstacles[i].scatterer)
    this.couplings = this.couplings.filter(standAlike).slice(-KEPT_COUPLINGS)
    const known = this.couplings.find(isSame)
    if (known) return known
    const exchange = new Exchange(obstacles, wavenumber, accuracy)
    const inverse =
      this.couplings.find((earlier) => earlier.inverse?.suits(exchange))?.inverse ?? ArrayInverse.of(exchange)
    this.couplings.push({ exchange, inverse })
    return { exchange, inverse }
  }

  /** An obstacle for each spec; equal ones get the same scatterer. */
  async build(specs: ScattererSpec[], tracker: ProgressTracker): Promise<PlacedScatterer[]> {
    const distinct = new Map(specs.map((spec) => [spec.key, spec] as const).reverse())
    const built = new Map([...distinct.keys()].map((key) => [key, this.scatterers.get(key)]))
    const missing = [...distinct.values()].filter(({ key }) => !built.get(key))

    tracker.enter('grid')
    const jobs = missing.map(({ obstacle, prepare }) => forObstacle(obstacle, prepare))
    tracker.enter('factorisation')
    const factored = await this.pool.factorAll(
      jobs.map(({ system }) => system),
      (share) => tracker.advance(share),
    )
    const assemblyShare = factored.reduce((sum, system) => sum + system.assemblyShare / factored.length, 0)
    tracker.creditAssembly(assemblyShare * tracker.enter('assembly'))
    missing.forEach(({ key }, job) => built.set(key, this.scatterers.add(key, jobs[job].finish(factored[job]))))
    return specs.flatMap(({ key, frame }) => {
      const scatterer = built.get(key)
      return scatterer ? { scatterer, frame } : []
    })
  }
}
