import { inputError } from '../../src-shared/input-error'
import { LIMITS } from '../../src-shared/limits'
import { boundaryName } from '../../src-shared/result'
import { obstacleLabel } from '../../src-shared/scene/quantities'
import type { BoundaryChoice, Scene } from '../../src-shared/scene/schema'
import { usefulLength } from '../boundary/karp-asymptotic'
import { couple } from '../coupling/couple'
import { ITERATIONS } from '../coupling/iterations'
import type { Site } from '../coupling/site'
import { GridField } from '../fields/grid-field'
import { blame, GridFailure } from '../grid/lattice'
import { hasFixedCounts, type GridPlan } from '../scatterer/plan'
import { HIGHEST_DEGREE } from '../scatterer/resolution'
import { checkedCost } from './cost'
import { causeOf, totalOf } from './estimate'
import { demandGrids, type DemandedGrid } from './grid-demands'
import { MethodRefusal, type Doubt, type Pass, type Refinement } from './method'
import type { ScatteringProblem } from './problem'
import type { Tracker } from './tracker'
import type { Order, Workshop } from './workshop'

/** A pass's degree above the planned one, its boundary, and the error allowed in all else, as a share of the tolerance. */
interface Step {
  raise: number
  boundary: BoundaryChoice
  margin: number
}

const FINENESSES = [0, 1, 2]
const AUTO: BoundaryChoice = { type: 'auto' }
const LEAST_ACCURACY = 1e-14

export function finiteDifferenceMethod(problem: ScatteringProblem, workshop: Workshop, tracker: Tracker): Refinement {
  const { scene, wavenumber, tolerance, incident } = problem
  const { boundary = AUTO, order, coupling = 'gmres' } = scene.solver ?? {}
  const planeWaves = scene.source.type === 'plane' ? (problem.reuse?.directions ?? 1) : 0
  if (coupling === 'gauss-seidel' && scene.obstacles.length > LIMITS.gaussSeidelObstacles) {
    throw inputError(`Gauss-Seidel is limited to ${LIMITS.gaussSeidelObstacles} obstacles; use gmres`, [
      'solver',
      'coupling',
    ])
  }
  const isFixed = scene.obstacles.some(({ grid }) => grid && hasFixedCounts(grid))
  const constraints = [
    order && `order ${order}`,
    boundary.type !== 'auto' && boundary.type !== 'dtn' && `the boundary "${boundaryName(boundary)}"`,
  ].filter(Boolean)

  /** Steps to be built together: the first two are always needed. */
  function batches(): Step[][] {
    const step = (n: number): Step => ({ raise: 2 * n, boundary, margin: 0.3 * 0.05 ** n })
    if (isFixed) return [[step(1)]]
    // What the user pinned cannot be refined, so it is measured against a pass that is free of it.
    if (constraints.length > 0)
      return [
        [
          { ...step(2), boundary: AUTO },
          { ...step(1), raise: order ? 0 : 2 },
        ],
      ]
    return [[step(0), step(1)], [step(2)], [step(3)]]
  }

  let refusal: MethodRefusal | undefined
  async function* series(fineness: number): AsyncGenerator<Pass> {
    if (refusal) throw refusal
    try {
      yield* passes(fineness)
    } catch (error) {
      if (!(error instanceof GridFailure)) throw error
      const message = `${obstacleLabel(scene.obstacles[error.obstacle], error.obstacle)} cannot be gridded: ${error.message}`
      const refused = new MethodRefusal([{ path: ['obstacles', error.obstacle], message }])
      if (!error.finerMayHelp) refusal = refused
      throw refused
    }
  }

  async function* passes(fineness: number): AsyncGenerator<Pass> {
    tracker.enter('grid')
    const grids = demandGrids(problem, fineness)
    tracker.expectedSeconds = checkedCost(grids).seconds
    const plans = grids.map((grid, i) => blame(i, () => workshop.plan(grid)))
    const doubt = doubtOf(scene, grids, plans)
    const accuracyOf = ({ margin }: Step): number => Math.max(LEAST_ACCURACY, margin * tolerance)

    for (const [index, steps] of batches().entries()) {
      const orders = steps.flatMap((step) =>
        grids.map((grid, i): Order => {
          const degree = plans[i].degree + (hasFixedCounts(grid.demand) ? 0 : step.raise)
          return { obstacle: i, grid, plan: plans[i], degree, boundary: step.boundary, accuracy: accuracyOf(step) }
        }),
      )
      if (index > 0 && orders.some(({ degree }) => degree > HIGHEST_DEGREE)) return
      const scatterers = await workshop.build(orders, tracker)
      for (const step of steps) {
        tracker.enter('coupling')
        const sites = scatterers.splice(0, grids.length).map((scatterer, i) => ({ scatterer, frame: grids[i].frame }))
        const { exchange, inverse } = workshop.coupling(sites, wavenumber, accuracyOf(step))
        const coupled = couple(exchange, incident, {
          iteration: coupling,
          inverse,
          planeWaves,
          onProgress: (done) => tracker.advance(done),
        })
        // A diverged iteration's best guess says nothing of the answer.
        const cause = `the ${ITERATIONS[coupling].name} iteration diverged, since the obstacles scatter too strongly for it; use gmres`
        yield {
          field: new GridField(coupled),
          sites: coupled.sites,
          doubt: coupled.diverged ? { error: 1, cause, atProbes: 1 } : doubt,
          residualHistory: coupled.history,
          warnings: overlongExpansions(scene, sites),
        }
      }
    }
  }

  workshop.startSolve()
  return {
    method: 'finite-difference',
    series: (isFixed ? [0] : FINENESSES).map(series),
    isFixed,
    constraint: constraints.length > 0 ? `the scene asks for ${constraints.join(' and ')}` : undefined,
  }
}

/** The errors that are the same in every pass. */
function doubtOf({ obstacles }: Scene, grids: DemandedGrid[], plans: GridPlan[]): Doubt {
  const surfaceWaves = plans.map(({ missedWave }, i) => ({
    error: missedWave ** 2,
    cause: `the wall of ${obstacleLabel(obstacles[i], i)} carries a surface wave too short to resolve`,
  }))
  // The net flux through a small hard wall is the remainder, of relative size ka, of a sum that nearly cancels.
  const largest = Math.max(...grids.map(({ physics }) => physics.wavenumber))
  const cancellation = grids.some(({ demand }) => demand.wall.kind === 'robin') ? (100 * Number.EPSILON) / largest : 0
  const doubts = [{ error: cancellation, cause: 'round-off allows no better at so low a frequency' }, ...surfaceWaves]
  // A wave that runs round the wall without loss may build up, so the probes get a wide margin.
  return { error: totalOf(doubts), cause: causeOf(doubts), atProbes: 1000 * Math.sqrt(totalOf(surfaceWaves)) }
}

function overlongExpansions({ obstacles }: Scene, sites: Site[]): string[] {
  const warnings = sites.flatMap(({ scatterer: { system } }, i) => {
    const [{ report }, x] = [system.boundary, system.wavenumber * system.grid.radius]
    if (report.type !== 'karp-asymptotic' || report.terms <= usefulLength(x)) return []
    const around = `Around ${obstacleLabel(obstacles[i], i)}, at kR = ${Number(x.toPrecision(3))}`
    return `${around}, Karp's single expansion diverges after ${usefulLength(x)} terms; use fewer, a larger circle, or the double one.`
  })
  return warnings.slice(0, 3)
}
