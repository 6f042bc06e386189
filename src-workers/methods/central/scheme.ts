import type { BoundaryChoice } from '@shared/document/schema'
import { takesControlledGrid } from '@shared/model/capabilities'
import { fixesCounts, inexactBoundary, type Problem } from '@shared/model/problem'
import { bodyGrids } from '@workers/discretisation/body-grids'
import { checkedCost } from '@workers/discretisation/cost'
import {
  cancellationOf,
  LEAST_ACCURACY,
  type Discretisation,
  type ScattererSpec,
  type Scheme,
  type UnsolvedGrid,
} from '@workers/discretisation/scheme'
import { FoldedGrid, forObstacle, GridFailure } from '@workers/grid/lattice/lattice'
import { structuredPicture } from '@workers/grid/picture'
import { cellCorners, foldedCellsOf } from '@workers/grid/structured/cells'
import { circleRule, equivalentRays } from '@workers/grid/structured/circle-rule'
import type { GridSpecification } from '@workers/grid/structured/structured-grid'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { MethodRefusal } from '@workers/refinement/refine'
import type { Cache } from '@workers/runtime/cache'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import { attainableOrder, excessOf, planCentral, REFINEMENT, specifyGrid, type CentralPlan } from './plan'
import { CentralReader } from './reader'
import { CentralScatterer } from './scatterer'
import { centralBurden, type CentralSystem } from './system'

const AUTO: BoundaryChoice = { type: 'auto' }
/** The error allowed in the boundary and the coupling, as a share of the tolerance. Refining does not show it. */
const MARGIN = 0.01
/** Roughly the error of level 0. */
const COARSEST_ERROR = 0.03
/** A grid may fold only for being coarse, so folds are passed over before this level. */
const FOLDS_FINAL = 2

/** More than the limit on nodes ever allows. */
const MOST_LEVELS = 30

/** The papers' pointwise differences on one elliptic grid for each obstacle. A resolution is a level of its counts. */
export function centralScheme(
  problem: PreparedProblem,
  store: { centralGrids: Cache<CentralPlan> },
  tracker: ProgressTracker,
): Scheme<CentralSystem, number> {
  const { domain, bodies, tolerance } = problem
  const { boundary = AUTO, order = 2, grid: generator = 'winslow' } = problem.settings
  const accuracy = Math.max(LEAST_ACCURACY, MARGIN * tolerance)
  const grids = bodyGrids(problem, 0)
  const azimuths = domain.azimuths(problem, accuracy)
  const isFixed = fixesCounts(problem)
  const specify = (level: number): GridSpecification[] =>
    grids.map(({ outline, requirements }) => specifyGrid(outline, requirements, { generator, order, level }))
  const keyOf = (i: number, specification: GridSpecification): string =>
    JSON.stringify([domain.outlineKey(bodies[i]), specification])

  /** The highest level up to this one that is within the limits, or 0. */
  const affordable = (level: number): number =>
    level > 0 && specify(level).some((counts) => excessOf(counts, order)) ? affordable(level - 1) : level
  /** With one pass only, the obstacles whose counts are free get those that the tolerance is likely to need. */
  const onlyLevel = (): number =>
    affordable(Math.max(0, Math.ceil(Math.log(COARSEST_ERROR / tolerance) / (order * Math.log(REFINEMENT)))))

  function planned(level: number): { plans: CentralPlan[]; keys: string[] } {
    tracker.enter('grid')
    const specifications = specify(level)
    const keys = specifications.map((specification, i) => keyOf(i, specification))
    specifications.forEach((counts, i) => {
      const excess = excessOf(counts, order)
      const message = `${bodies[i].label} ${isFixed ? 'has too large a grid' : 'needs a finer grid'}, and ${excess}`
      if (excess) throw new MethodRefusal([{ path: ['obstacles', i], message }])
    })
    const counted = grids.map((grid, i) => ({
      ...grid,
      key: keys[i],
      requirements: { ...grid.requirements, ...specifications[i] },
    }))
    tracker.expectedSeconds = checkedCost(counted, centralBurden(order) * azimuths.length).seconds
    return {
      keys,
      plans: grids.map((grid, i) =>
        store.centralGrids.obtain(keys[i], () => forObstacle(i, () => planCentral(grid, specifications[i]))),
      ),
    }
  }

  function specOf(
    obstacle: number,
    key: string,
    { grid, cells }: CentralPlan,
    wanted: BoundaryChoice,
    azimuth?: number,
  ): ScattererSpec<CentralSystem> {
    const { frame, physics, outline } = grids[obstacle]
    return {
      obstacle,
      frame,
      key: key + JSON.stringify([physics, order, wanted, accuracy, azimuth]),
      buildGrid() {
        const chosen = domain.closeGrid({
          choice: wanted,
          wavenumber: physics.wavenumber,
          radius: grid.radius,
          accuracy,
          azimuth,
          evenRays: { count: equivalentRays(circleRule(grid)), order },
        })
        const system: CentralSystem = { scheme: 'central', grid, order, ...physics, boundary: chosen, azimuth }
        const reader = new CentralReader(grid, cells, order)
        return { system, reader, withFactors: (factored) => new CentralScatterer(outline, reader, system, factored) }
      },
    }
  }

  function discretise(level: number, isFirst: boolean): Discretisation<CentralSystem> | null {
    try {
      return discretisationOn(planned(level))
    } catch (error) {
      const mayBeTooCoarse = isFirst && !isFixed && level < FOLDS_FINAL
      if (mayBeTooCoarse && error instanceof GridFailure) return null
      throw error
    }
  }

  function discretisationOn({ plans, keys }: ReturnType<typeof planned>): Discretisation<CentralSystem> {
    plans.forEach((plan, i) => forObstacle(i, () => refuseFolds(plan, problem)))
    const withBoundary = (wanted: BoundaryChoice): ScattererSpec<CentralSystem>[] =>
      plans.flatMap((plan, i) => azimuths.map((azimuth) => specOf(i, keys[i], plan, wanted, azimuth)))
    const cancellation = cancellationOf(grids)
    const unsettled = plans.flatMap(({ grid }, i) =>
      grid.converged
        ? []
        : `The ${generator} grid of ${bodies[i].label} did not settle; it is unfolded, and was used as it stood.`,
    )
    return {
      specs: withBoundary(boundary),
      accuracy,
      unseenError: { ...cancellation, error: cancellation.error + accuracy },
      rate: REFINEMENT ** -Math.min(...grids.map(({ outline }) => attainableOrder(outline, order, generator))),
      warnings: unsettled.slice(0, 3),
      withExactBoundary: !isFixed && inexactBoundary(problem) ? withBoundary(AUTO) : undefined,
    }
  }

  const unsolvedGrids = (): UnsolvedGrid[] =>
    planned(isFixed ? onlyLevel() : affordable(FOLDS_FINAL)).plans.map(({ grid, cells }, i) => ({
      grid: grids[i],
      picture: structuredPicture(grid, cells, order),
      foldedCells: foldedCellsOf(cells).map((cell) => cellCorners(grid, cell)),
      history: grid.history,
      converged: grid.converged,
    }))

  return { series: [isFixed ? [onlyLevel()] : [...Array(MOST_LEVELS).keys()]], discretise, unsolvedGrids }
}

function refuseFolds({ grid, cells }: CentralPlan, problem: Problem): void {
  const folded = foldedCellsOf(cells)
  if (folded.length === 0) return
  const count = folded.length === 1 ? 'one cell' : `${folded.length} cells`
  const mayControl = grid.generator !== 'controlled' && takesControlledGrid(problem)
  const advice = mayControl ? 'use the controlled grid or the patch scheme' : 'use the patch scheme'
  const message = `its ${grid.generator} grid of ${grid.rays} × ${grid.rings} nodes folds in ${count}; ${advice}`
  throw new FoldedGrid(message, false, cellCorners(grid, folded[0])[0])
}
