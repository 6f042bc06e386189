import { obstacleLabel } from '../../src-shared/scene/quantities'
import type { BoundaryChoice, Scene } from '../../src-shared/scene/schema'
import { couple } from '../coupling/couple'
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
  const { boundary = AUTO, order } = scene.solver ?? {}
  const planeWaves = scene.source.type === 'plane' ? (problem.reuse?.directions ?? 1) : 0
  const isFixed = scene.obstacles.some(({ grid }) => grid && hasFixedCounts(grid))
  const constraints = [
    order && `order ${order}`,
    boundary.type === 'karp' && `${boundary.terms} terms of Karp's expansion`,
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

  async function* series(fineness: number): AsyncGenerator<Pass> {
    try {
      yield* passes(fineness)
    } catch (error) {
      if (!(error instanceof GridFailure)) throw error
      const message = `${obstacleLabel(scene.obstacles[error.obstacle], error.obstacle)} cannot be gridded: ${error.message}`
      throw new MethodRefusal([{ path: ['obstacles', error.obstacle], message }])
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
        const coupled = couple(exchange, incident, { inverse, planeWaves, onProgress: (done) => tracker.advance(done) })
        yield { field: new GridField(coupled), sites, doubt }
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
