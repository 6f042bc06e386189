import type { BoundaryChoice, Obstacle, SolverSettings } from '@shared/document/schema'
import { forObstacle } from '@workers/grid/lattice/lattice'
import type { GridCounts } from '@workers/grid/structured/structured-grid'
import { specifyGrid } from '@workers/methods/central/plan'
import { cellCount, planCellSizes } from '@workers/discretisation/cell-sizes'
import { centralScheme } from '@workers/methods/central/scheme'
import { checkedCost } from '@workers/discretisation/cost'
import { bodyGrids } from '@workers/discretisation/body-grids'
import { patchSpec } from '@workers/methods/patch/scheme'
import type { PreparedProblem } from '@workers/problem/prepare'
import { fixesCounts } from '@workers/discretisation/scheme'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { ScattererSpec, FactorisationCache } from '@workers/solve/factorisation-cache'

// A solve chooses its grids and refines them. A study dictates them, one pass at a time.

export const isCentral = ({ scene }: PreparedProblem): boolean => scene.solver?.scheme === 'central'

export function withSettings(problem: PreparedProblem, settings: SolverSettings): PreparedProblem {
  const { scene, tolerance } = problem
  return {
    ...problem,
    tolerance: settings.tolerance ?? tolerance,
    scene: { ...scene, solver: { ...scene.solver, ...settings } },
  }
}

export function withGrids(
  problem: PreparedProblem,
  gridOf: (obstacle: Obstacle, index: number) => Obstacle['grid'],
): PreparedProblem {
  const obstacles = problem.scene.obstacles.map((obstacle, i) => ({ ...obstacle, grid: gridOf(obstacle, i) }))
  return { ...problem, scene: { ...problem.scene, obstacles } }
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
  const order = problem.scene.solver?.order ?? 2
  return bodyGrids(problem, 0).map(({ outline, requirements }) => {
    const { rays, rings } = specifyGrid(outline, requirements, { generator: 'winslow', order, level })
    return { rays, rings }
  })
}

export function centralSpecs(
  problem: PreparedProblem,
  counts: GridCounts[],
  accuracy: number,
  cache: FactorisationCache,
): ScattererSpec[] {
  const counted = withGrids(problem, ({ grid }, i) => ({ ...grid, ...counts[i] }))
  // With counts fixed, the tolerance sets only the accuracy of the boundary, at a hundredth of itself.
  const [[[only]]] = centralScheme({ ...counted, tolerance: 100 * accuracy }, cache, new ProgressTracker()).series
  return only.specs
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
): ScattererSpec[] {
  const wanted = problem.scene.solver?.boundary ?? { type: 'auto' }
  const grids = bodyGrids(problem, 0)
  checkedCost(grids)
  return grids.map((grid, obstacle) => {
    const plan = forObstacle(obstacle, () => cache.plan(grid))
    return patchSpec(obstacle, grid, plan, { degree: degreeOf(plan.degree), boundary: wanted, accuracy, cuts })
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
): ScattererSpec[] {
  const bounded = withSettings(problem, { boundary })
  if (isCentral(problem)) return centralSpecs(bounded, centralCounts(problem, HELD_LEVEL), accuracy, cache)
  const raise = fixesCounts(problem.scene) || problem.scene.solver?.order ? 0 : 2
  return patchSpecs(bounded, { degreeOf: (planned) => planned + raise }, accuracy, cache)
}

export function schemeText(problem: PreparedProblem): string {
  const { order, grid = 'winslow' } = problem.scene.solver ?? {}
  if (isCentral(problem)) return `Central differences${order ? ` of order ${order}` : ''} on the ${grid} grid`
  return order ? `Patches of degree ${order}` : 'Patches'
}
