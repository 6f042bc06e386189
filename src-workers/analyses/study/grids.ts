import type { BoundaryChoice, SolverSettings } from '@shared/document/schema'
import { fixesCounts, type Body } from '@shared/model/problem'
import { bodyGrids } from '@workers/discretisation/body-grids'
import { cellCount, planCellSizes } from '@workers/discretisation/cell-sizes'
import { checkedCost } from '@workers/discretisation/cost'
import type { ScattererSpec } from '@workers/discretisation/scheme'
import type { GridCounts } from '@workers/grid/structured/structured-grid'
import { specifyGrid } from '@workers/methods/central/plan'
import { centralScheme } from '@workers/methods/central/scheme'
import { patchSpec } from '@workers/methods/patch/scatterer-spec'
import { latticeOf } from '@workers/methods/patch/scheme'
import type { HelmholtzSystem } from '@workers/methods/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'

// A solve chooses its grids and refines them. A study dictates them, one pass at a time.

export const isCentral = ({ settings }: PreparedProblem): boolean => settings.scheme === 'central'

export function withSettings(
  problem: PreparedProblem,
  { tolerance = problem.tolerance, ...settings }: SolverSettings,
): PreparedProblem {
  return { ...problem, tolerance, settings: { ...problem.settings, ...settings } }
}

export function withGrids(
  problem: PreparedProblem,
  gridOf: (body: Body, index: number) => Body['grid'],
): PreparedProblem {
  return { ...problem, bodies: problem.bodies.map((body, i) => ({ ...body, grid: gridOf(body, i) })) }
}

/** The greatest of each among the obstacles, as a solve would begin. */
export function plannedSizes(problem: PreparedProblem): { degree: number; ka: number; kR: number; cells: number } {
  const sizes = { degree: 0, ka: 0, kR: 0, cells: 0 }
  for (const { outline, requirements } of bodyGrids(problem, 0)) {
    const { degree, radius, spacing, innerCell } = planCellSizes(outline, requirements)
    sizes.degree = Math.max(sizes.degree, degree)
    sizes.ka = Math.max(sizes.ka, requirements.wavenumber)
    sizes.kR = Math.max(sizes.kR, requirements.wavenumber * radius)
    sizes.cells = Math.max(sizes.cells, cellCount(outline, requirements.wall, radius, spacing.longest, innerCell))
  }
  return sizes
}

/** Each obstacle's counts in the central scheme: those that it fixes, else those of a level. */
export function centralCounts(problem: PreparedProblem, level: number): GridCounts[] {
  const { order = 2, grid: generator = 'winslow' } = problem.settings
  return bodyGrids(problem, 0).map(({ outline, requirements }) => {
    const { rays, rings } = specifyGrid(outline, requirements, { generator, order, level })
    return { rays, rings }
  })
}

export function centralSpecs(
  problem: PreparedProblem,
  counts: GridCounts[],
  accuracy: number,
  cache: FactorisationCache,
): ScattererSpec<HelmholtzSystem>[] {
  const counted = withGrids(problem, ({ grid }, i) => ({ ...grid, ...counts[i] }))
  // With counts fixed, the tolerance sets only the accuracy of the boundary, at a hundredth of itself.
  const { series, discretise } = centralScheme({ ...counted, tolerance: 100 * accuracy }, cache, new ProgressTracker())
  return discretise(series[0][0], true)?.specs ?? []
}

export interface Refining {
  /** Each planned cell is cut into this many along either side. */
  cuts?: number
  degreeOf(planned: number): number
}

export function patchSpecs(
  problem: PreparedProblem,
  { cuts = 1, degreeOf }: Refining,
  accuracy: number,
  cache: FactorisationCache,
): ScattererSpec<HelmholtzSystem>[] {
  const wanted = problem.settings.boundary ?? { type: 'auto' }
  const grids = bodyGrids(problem, 0)
  checkedCost(grids)
  return grids.map((grid, obstacle) => {
    const plan = latticeOf(obstacle, grid, cache)
    return patchSpec(problem.domain, obstacle, grid, plan, {
      degree: degreeOf(plan.degree),
      boundary: wanted,
      accuracy,
      cuts,
    })
  })
}

/** About 30 points to a wavelength at order 2, as in the papers. */
const HELD_LEVEL = 2

/** The grids that stay as they are while the boundary changes. Patches are those of a solve's first answer. */
export function heldSpecs(
  problem: PreparedProblem,
  boundary: BoundaryChoice,
  accuracy: number,
  cache: FactorisationCache,
): ScattererSpec<HelmholtzSystem>[] {
  const bounded = withSettings(problem, { boundary })
  if (isCentral(problem)) return centralSpecs(bounded, centralCounts(problem, HELD_LEVEL), accuracy, cache)
  const raise = fixesCounts(problem) || problem.settings.order ? 0 : 2
  return patchSpecs(bounded, { degreeOf: (planned) => planned + raise }, accuracy, cache)
}

export function schemeText(problem: PreparedProblem): string {
  const { order, grid = 'winslow' } = problem.settings
  if (isCentral(problem)) return `Central differences${order ? ` of order ${order}` : ''} on the ${grid} grid`
  return order ? `Patches of degree ${order}` : 'Patches'
}
