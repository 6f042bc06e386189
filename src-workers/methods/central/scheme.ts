import { isRevolved, obstacleLabel } from '@shared/document/quantities'
import type { BoundaryChoice } from '@shared/document/schema'
import { chooseBoundary } from '@workers/boundary/choose'
import { chooseSphereBoundary } from '@workers/boundary/sphere'
import { forObstacle, FoldedGrid } from '@workers/grid/lattice/lattice'
import { structuredPicture } from '@workers/grid/picture'
import { cellCorners, foldedCellsOf } from '@workers/grid/structured/cells'
import type { GridSpecification } from '@workers/grid/structured/structured-grid'
import { centredSymbol } from '@workers/math/differences'
import { attainableOrder, excessOf, REFINEMENT, specifyGrid, straddlingAxis, type CentralPlan } from './plan'
import { CentralScatterer } from './scatterer'
import type { CentralSystem } from './system'
import { CentralReader } from '@workers/scatterer/grid-reader'
import { centralBurden } from '@workers/methods/system'
import { checkedCost } from '@workers/discretisation/cost'
import { bodyGrids } from '@workers/discretisation/body-grids'
import { MethodRefusal } from '@workers/refinement/pass'
import type { PreparedProblem } from '@workers/problem/prepare'
import {
  azimuthsOf,
  cancellationOf,
  fixesCounts,
  LEAST_ACCURACY,
  pinnedBoundary,
  type Discretisation,
  type Scheme,
  type UnsolvedGrid,
} from '@workers/discretisation/scheme'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { ScattererSpec, FactorisationCache } from '@workers/solve/factorisation-cache'

const AUTO: BoundaryChoice = { type: 'auto' }
/** The error allowed in the boundary and the coupling, as a share of the tolerance. Refining does not show it. */
const MARGIN = 0.01
/** Roughly the error of level 0. */
const COARSEST_ERROR = 0.03
/** A grid may fold only for being coarse, so folds are passed over before this level. */
const FOLDS_FINAL = 2

/** The papers' pointwise differences on one elliptic grid for each obstacle, refined in its counts. */
export function centralScheme(problem: PreparedProblem, cache: FactorisationCache, tracker: ProgressTracker): Scheme {
  const { scene, tolerance } = problem
  const { boundary = AUTO, order = 2, grid: choice = 'winslow' } = scene.solver ?? {}
  const generator = choice === 'controlled' ? 'winslow' : choice
  const accuracy = Math.max(LEAST_ACCURACY, MARGIN * tolerance)
  const grids = bodyGrids(problem, 0)
  const azimuths = azimuthsOf(problem, accuracy)
  const isFixed = fixesCounts(scene)
  const label = (i: number): string => obstacleLabel(scene.obstacles[i], i)
  const specify = (level: number): GridSpecification[] =>
    grids.map(({ outline, requirements }) => specifyGrid(outline, requirements, { generator, order, level }))
  const keyOf = (i: number, specification: GridSpecification): string =>
    JSON.stringify([scene.obstacles[i].shape, specification, scene.geometry])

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
      const message = `${label(i)} ${isFixed ? 'has too large a grid' : 'needs a finer grid'}, and ${excess}`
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
      plans: grids
        .map(({ outline }, i) => cache.centralPlan(keys[i], outline, specifications[i]))
        .map((plan) => (isRevolved(scene) ? straddlingAxis(plan) : plan)),
    }
  }

  function specOf(
    obstacle: number,
    key: string,
    { grid, cells }: CentralPlan,
    wanted: BoundaryChoice,
    azimuth?: number,
  ): ScattererSpec {
    const { frame, physics, outline } = grids[obstacle]
    return {
      obstacle,
      frame,
      key: key + JSON.stringify([physics, order, wanted, accuracy, azimuth]),
      prepare() {
        const onRays = {
          order: Math.floor((grid.rays - 1) / 2),
          squareOf: (m: number) => centredSymbol(order, 2, m, (2 * Math.PI) / grid.rays),
        }
        const chosen =
          azimuth === undefined
            ? chooseBoundary(wanted, physics.wavenumber, grid.radius, accuracy, onRays)
            : chooseSphereBoundary(
                wanted,
                physics.wavenumber,
                grid.radius,
                accuracy,
                azimuth,
                Math.floor(grid.rays / 4),
              )
        const system: CentralSystem = { scheme: 'central', grid, order, ...physics, boundary: chosen, azimuth }
        const reader = new CentralReader(grid, cells, order)
        return { system, reader, finish: (factored) => new CentralScatterer(outline, reader, system, factored) }
      },
    }
  }

  function discretise({ plans, keys }: ReturnType<typeof planned>): Discretisation {
    plans.forEach((plan, i) => forObstacle(i, () => refuseFolds(plan)))
    const withBoundary = (wanted: BoundaryChoice): ScattererSpec[] =>
      plans.flatMap((plan, i) => azimuths.map((azimuth) => specOf(i, keys[i], plan, wanted, azimuth)))
    const cancellation = cancellationOf(grids)
    const unsettled = plans.flatMap(({ grid }, i) =>
      grid.converged
        ? []
        : `The ${generator} grid of ${label(i)} did not settle; it is unfolded, and was used as it stood.`,
    )
    return {
      specs: withBoundary(boundary),
      accuracy,
      unseenError: { ...cancellation, error: cancellation.error + accuracy },
      rate: REFINEMENT ** -Math.min(...grids.map(({ outline }) => attainableOrder(outline, order))),
      warnings: unsettled.slice(0, 3),
      control: !isFixed && pinnedBoundary(scene) ? withBoundary(AUTO) : undefined,
    }
  }

  /** It ends when the tolerance is met or a limit refuses the next level. */
  function* series(): Generator<Discretisation[]> {
    if (isFixed) return yield [discretise(planned(onlyLevel()))]
    for (let level = 0, hasBegun = false; ; level++) {
      const next = planned(level)
      if (!hasBegun && level < FOLDS_FINAL && next.plans.some(({ cells }) => foldedCellsOf(cells).length > 0)) continue
      hasBegun = true
      yield [discretise(next)]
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

  return { series: [series()], unsolvedGrids }
}

function refuseFolds({ grid, cells }: CentralPlan): void {
  const folded = foldedCellsOf(cells)
  if (folded.length === 0) return
  const count = folded.length === 1 ? 'one cell' : `${folded.length} cells`
  const other = grid.generator === 'winslow' ? 'elliptic-polar' : 'winslow'
  const message = `its ${grid.generator} grid of ${grid.rays} × ${grid.rings} nodes folds in ${count}; try the ${other} grid, other counts, or the patch scheme`
  throw new FoldedGrid(message, false, cellCorners(grid, folded[0])[0])
}
