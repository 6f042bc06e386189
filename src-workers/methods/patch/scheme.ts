import { isRevolved, obstacleLabel } from '@shared/document/quantities'
import type { BoundaryChoice, Scene } from '@shared/document/schema'
import { chooseBoundary } from '@workers/boundary/choose'
import { chooseSphereBoundary } from '@workers/boundary/sphere'
import type { FittedLattice } from '@workers/grid/lattice/fit'
import { subdivide } from '@workers/grid/lattice/subdivide'
import { forObstacle } from '@workers/grid/lattice/lattice'
import { patchGrid, type PatchGrid } from '@workers/grid/lattice/patch-grid'
import { patchPicture } from '@workers/grid/picture'
import { PatchReader } from '@workers/scatterer/grid-reader'
import { PatchScatterer } from './scatterer'
import type { PatchSystem } from './system'
import { checkNodeCount, hasFixedCounts, type LatticePlan } from './plan'
import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { checkedCost } from '@workers/discretisation/cost'
import { causeOf, totalOf } from '@workers/refinement/estimate'
import { bodyGrids, type BodyGrid } from '@workers/discretisation/body-grids'
import type { ErrorTerm } from '@workers/refinement/pass'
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

/** A pass's degree above the planned one, its boundary, and the error allowed in all else, as a share of the tolerance. */
interface Step {
  raise: number
  boundary: BoundaryChoice
  margin: number
}

const FINENESSES = [0, 1, 2]
const AUTO: BoundaryChoice = { type: 'auto' }

/**
 * Summation-by-parts differences on patches, refined first in degree and then in the size of the cells. `tightening` is
 * asked before each pass, and divides the error allowed in all but the grids.
 */
export function patchScheme(
  problem: PreparedProblem,
  cache: FactorisationCache,
  tracker: ProgressTracker,
  tightening = (): number => 1,
): Scheme {
  const { scene, tolerance } = problem
  const { boundary = AUTO, order } = scene.solver ?? {}
  const constraints = [order && `order ${order}`, pinnedBoundary(scene)].filter(Boolean)

  /** Steps to be built together: the first two are always needed. */
  function batches(): Step[][] {
    const step = (n: number): Step => ({ raise: 2 * n, boundary, margin: 0.3 * 0.05 ** n })
    if (fixesCounts(scene)) return [[step(1)]]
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

  function planned(fineness: number): [BodyGrid[], LatticePlan[]] {
    tracker.enter('grid')
    const grids = bodyGrids(problem, fineness)
    tracker.expectedSeconds = checkedCost(
      grids,
      isRevolved(scene) ? azimuthsOf(problem, tolerance / 100).length / 2 : 1,
    ).seconds
    cache.expect(tracker.expectedSeconds)
    return [grids, grids.map((grid, i) => forObstacle(i, () => cache.plan(grid)))]
  }

  function* series(fineness: number): Generator<Discretisation[]> {
    const [grids, plans] = planned(fineness)
    const unseenError = unseenErrorOf(scene, grids, plans)
    for (const [index, steps] of batches().entries()) {
      if (index > 0 && steps.some((step) => grids.some((grid, i) => degreeOf(grid, plans[i], step) > HIGHEST_DEGREE)))
        return
      yield steps.map((step) => {
        const accuracy = Math.max(LEAST_ACCURACY, (step.margin * tolerance) / tightening())
        const specs = grids.flatMap((grid, i) =>
          azimuthsOf(problem, accuracy).map((azimuth) =>
            patchSpec(i, grid, plans[i], {
              degree: degreeOf(grid, plans[i], step),
              boundary: step.boundary,
              accuracy,
              azimuth,
            }),
          ),
        )
        return { specs, accuracy, unseenError }
      })
    }
  }

  /** The grids of the first answer that a solve could return. */
  function unsolvedGrids(): UnsolvedGrid[] {
    const [[grids, plans], [steps]] = [planned(0), batches()]
    return grids.map((grid, i) => {
      const [, nodes] = forObstacle(i, () => checkedGrid(plans[i], degreeOf(grid, plans[i], steps[steps.length - 1])))
      return { grid, picture: patchPicture(plans[i].lattice, nodes), foldedCells: [], history: [], converged: true }
    })
  }

  return {
    series: (fixesCounts(scene) ? [0] : FINENESSES).map(series),
    constraint: constraints.length > 0 ? `the scene asks for ${constraints.join(' and ')}` : undefined,
    unsolvedGrids,
  }
}

const degreeOf = ({ requirements }: BodyGrid, { degree }: LatticePlan, { raise }: Step): number =>
  degree + (hasFixedCounts(requirements) ? 0 : raise)

function checkedGrid({ lattice }: LatticePlan, degree: number, cuts = 1): [FittedLattice, PatchGrid] {
  checkNodeCount(lattice.cells.length * (cuts * degree) ** 2)
  const finer = subdivide(lattice, cuts)
  return [finer, patchGrid(finer, degree)]
}

/** How a planned lattice is discretised. */
export interface PatchChoice {
  degree: number
  boundary: BoundaryChoice
  accuracy: number
  azimuth?: number
  /** Each planned cell is cut into this many along either side. */
  cuts?: number
}

export function patchSpec(
  obstacle: number,
  { key, frame, physics }: BodyGrid,
  plan: LatticePlan,
  choice: PatchChoice,
): ScattererSpec {
  const { degree, accuracy, azimuth, cuts = 1 } = choice
  return {
    obstacle,
    frame,
    key: key + JSON.stringify([physics, degree, choice.boundary, accuracy, azimuth, cuts]),
    prepare() {
      const [lattice, grid] = checkedGrid(plan, degree, cuts)
      const boundary =
        azimuth === undefined
          ? chooseBoundary(choice.boundary, physics.wavenumber, grid.radius, accuracy)
          : chooseSphereBoundary(choice.boundary, physics.wavenumber, grid.radius, accuracy, azimuth)
      const system: PatchSystem = { scheme: 'patch', grid, ...physics, boundary, azimuth }
      const reader = new PatchReader(lattice, grid)
      return { system, reader, finish: (factored) => new PatchScatterer(lattice, reader, system, factored) }
    },
  }
}

/** The errors that are the same in every pass. */
function unseenErrorOf({ obstacles }: Scene, grids: BodyGrid[], plans: LatticePlan[]): ErrorTerm {
  const surfaceWaves = plans.map(({ missedWave }, i) => ({
    error: missedWave ** 2,
    cause: `the wall of ${obstacleLabel(obstacles[i], i)} carries a surface wave too short to resolve`,
  }))
  const terms = [cancellationOf(grids), ...surfaceWaves]
  // A wave that runs round the wall without loss may build up, so the probes get a wide margin.
  return { error: totalOf(terms), cause: causeOf(terms), atProbes: 1000 * Math.sqrt(totalOf(surfaceWaves)) }
}
