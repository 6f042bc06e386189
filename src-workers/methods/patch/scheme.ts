import type { BoundaryChoice } from '@shared/document/schema'
import { fixesCounts, hasFixedCounts, inexactBoundary } from '@shared/model/problem'
import { bodyGrids, type BodyGrid } from '@workers/discretisation/body-grids'
import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { checkedCost } from '@workers/discretisation/cost'
import {
  cancellationOf,
  LEAST_ACCURACY,
  type Discretisation,
  type ScattererSpec,
  type Scheme,
  type UnsolvedGrid,
} from '@workers/discretisation/scheme'
import { forObstacle } from '@workers/grid/lattice/lattice'
import { patchPicture } from '@workers/grid/picture'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { causeOf, totalOf, type ErrorTerm } from '@workers/refinement/error-terms'
import type { Cache } from '@workers/runtime/cache'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import { planLattice, type LatticePlan } from './plan'
import { checkedGrid, patchSpec } from './scatterer-spec'
import type { PatchSystem } from './system'

export interface PatchResolution {
  /** 0 for the first lattice; each further one has smaller cells. */
  fineness: number
  /** The degree, above the planned one. */
  raise: number
  boundary: BoundaryChoice
  /** The error allowed in all but the grids, as a share of the tolerance. */
  margin: number
  /** A resolution that is sure to be solved next. */
  following?: PatchResolution
  /** It is passed over if its degree would be too high. */
  isOptional?: boolean
}

export interface LatticeStore {
  lattices: Cache<LatticePlan>
  /** Told what the solve will take, before any grid is made. */
  expect(seconds: number): void
}

interface PlannedGrids {
  grids: BodyGrid[]
  plans: LatticePlan[]
  unseenError: ErrorTerm
}

const FINENESSES = [0, 1, 2]
const AUTO: BoundaryChoice = { type: 'auto' }

/** Summation-by-parts differences on patches, refined first in degree and then in the size of the cells. */
export function patchScheme(
  problem: PreparedProblem,
  store: LatticeStore,
  tracker: ProgressTracker,
): Scheme<PatchSystem, PatchResolution> {
  const { domain, tolerance } = problem
  const { boundary = AUTO, order } = problem.settings
  const constraints = [order && `order ${order}`, inexactBoundary(problem)].filter(Boolean)
  const planned: PlannedGrids[] = []

  function seriesOf(fineness: number): PatchResolution[] {
    const step = (n: number): PatchResolution => ({ fineness, raise: 2 * n, boundary, margin: 0.3 * 0.05 ** n })
    if (fixesCounts(problem)) return [step(1)]
    if (constraints.length === 0)
      return [{ ...step(0), following: step(1) }, step(1), ...[2, 3].map((n) => ({ ...step(n), isOptional: true }))]
    // What the user fixed cannot be refined, so it is measured against a pass that is free of it.
    const asked = { ...step(1), raise: order ? 0 : 2 }
    return [{ ...step(2), boundary: AUTO, following: asked }, asked]
  }

  function plan(fineness: number): PlannedGrids {
    tracker.enter('grid')
    const grids = bodyGrids(problem, fineness)
    const systems = domain.azimuths(problem, tolerance / 100).length
    tracker.expectedSeconds = checkedCost(grids, systems * domain.costPerSystem).seconds
    store.expect(tracker.expectedSeconds)
    const plans = grids.map((grid, i) => latticeOf(i, grid, store))
    return { grids, plans, unseenError: unseenErrorOf(problem, grids, plans) }
  }

  function specsOf(
    { grids, plans }: PlannedGrids,
    resolution: PatchResolution,
    accuracy: number,
  ): ScattererSpec<PatchSystem>[] {
    const azimuths = domain.azimuths(problem, accuracy)
    return grids.flatMap((grid, i) => {
      const choice = { degree: degreeOf(grid, plans[i], resolution), boundary: resolution.boundary, accuracy }
      return azimuths.map((azimuth) => patchSpec(domain, i, grid, plans[i], { ...choice, azimuth }))
    })
  }

  function discretise(
    resolution: PatchResolution,
    _isFirst: boolean,
    tightening = 1,
  ): Discretisation<PatchSystem> | null {
    const own = (planned[resolution.fineness] ??= plan(resolution.fineness))
    const isTooHigh = own.grids.some((grid, i) => degreeOf(grid, own.plans[i], resolution) > HIGHEST_DEGREE)
    if (resolution.isOptional && isTooHigh) return null
    const accuracyOf = ({ margin }: PatchResolution): number =>
      Math.max(LEAST_ACCURACY, (margin * tolerance) / tightening)
    const { following } = resolution
    return {
      specs: specsOf(own, resolution, accuracyOf(resolution)),
      following: following && specsOf(own, following, accuracyOf(following)),
      accuracy: accuracyOf(resolution),
      unseenError: own.unseenError,
    }
  }

  function unsolvedGrids(): UnsolvedGrid[] {
    const { grids, plans } = plan(0)
    const [first] = seriesOf(0)
    return grids.map((grid, i) => {
      const [, nodes] = forObstacle(i, () => checkedGrid(plans[i], degreeOf(grid, plans[i], first.following ?? first)))
      return { grid, picture: patchPicture(plans[i].lattice, nodes), foldedCells: [], history: [], converged: true }
    })
  }

  return {
    series: (fixesCounts(problem) ? [0] : FINENESSES).map(seriesOf),
    constraint: constraints.length > 0 ? `the scene asks for ${constraints.join(' and ')}` : undefined,
    discretise,
    unsolvedGrids,
  }
}

export function latticeOf(
  obstacle: number,
  { key, outline, requirements }: BodyGrid,
  store: LatticeStore,
): LatticePlan {
  return forObstacle(obstacle, () => store.lattices.obtain(key, () => planLattice(outline, requirements)))
}

const degreeOf = ({ requirements }: BodyGrid, { degree }: LatticePlan, { raise }: PatchResolution): number =>
  degree + (hasFixedCounts(requirements) ? 0 : raise)

/** The errors that are the same in every pass. */
function unseenErrorOf({ bodies }: PreparedProblem, grids: BodyGrid[], plans: LatticePlan[]): ErrorTerm {
  const surfaceWaves = plans.map(({ missedWave }, i) => ({
    error: missedWave ** 2,
    cause: `the wall of ${bodies[i].label} carries a surface wave too short to resolve`,
  }))
  const terms = [cancellationOf(grids), ...surfaceWaves]
  // A wave that runs round the wall without loss may build up, so the probes get a wide margin.
  return { error: totalOf(terms), cause: causeOf(terms), atProbes: 1000 * Math.sqrt(totalOf(surfaceWaves)) }
}
