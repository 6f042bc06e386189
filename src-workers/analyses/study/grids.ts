import type { BoundaryChoice, Obstacle, SolverSettings } from '@shared/document/schema'
import { blame } from '@workers/grid/lattice/lattice'
import type { GridCounts } from '@workers/grid/structured/structured-grid'
import { specifyGrid } from '@workers/methods/central/plan'
import { cellCount, planResolution } from '@workers/discretisation/cell-sizes'
import { centralScheme } from '@workers/methods/central/scheme'
import { checkedCost } from '@workers/discretisation/cost'
import { demandGrids } from '@workers/discretisation/body-grids'
import { patchBlueprint } from '@workers/methods/patch/scheme'
import type { ScatteringProblem } from '@workers/problem/prepare'
import { fixesCounts } from '@workers/discretisation/scheme'
import { Tracker } from '@workers/runtime/progress-tracker'
import type { Blueprint, Workshop } from '@workers/solve/factorisation-cache'

// A solve chooses its grids and refines them. A study dictates them, one pass at a time.

export const isCentral = ({ scene }: ScatteringProblem): boolean => scene.solver?.scheme === 'central'

export function withSettings(problem: ScatteringProblem, settings: SolverSettings): ScatteringProblem {
  const { scene, tolerance } = problem
  return {
    ...problem,
    tolerance: settings.tolerance ?? tolerance,
    scene: { ...scene, solver: { ...scene.solver, ...settings } },
  }
}

export function withGrids(
  problem: ScatteringProblem,
  gridOf: (obstacle: Obstacle, index: number) => Obstacle['grid'],
): ScatteringProblem {
  const obstacles = problem.scene.obstacles.map((obstacle, i) => ({ ...obstacle, grid: gridOf(obstacle, i) }))
  return { ...problem, scene: { ...problem.scene, obstacles } }
}

/** The greatest of each among the obstacles, as a solve would begin. */
export function plannedSizes(problem: ScatteringProblem): { degree: number; ka: number; kR: number; cells: number } {
  const sizes = { degree: 0, ka: 0, kR: 0, cells: 0 }
  for (const { outline, demand } of demandGrids(problem, 0)) {
    const { degree, radius, spacing, innerCell } = planResolution(outline, demand)
    sizes.degree = Math.max(sizes.degree, degree)
    sizes.ka = Math.max(sizes.ka, demand.wavenumber)
    sizes.kR = Math.max(sizes.kR, demand.wavenumber * radius)
    sizes.cells = Math.max(sizes.cells, cellCount(outline, demand.wall, radius, spacing.longest, innerCell))
  }
  return sizes
}

/** Each obstacle's counts in the central scheme: those that it fixes, else those of a level. */
export function centralCounts(problem: ScatteringProblem, level: number): GridCounts[] {
  const order = problem.scene.solver?.order ?? 2
  return demandGrids(problem, 0).map(({ outline, demand }) => {
    const { rays, rings } = specifyGrid(outline, demand, { generator: 'winslow', order, level })
    return { rays, rings }
  })
}

export function centralBlueprints(
  problem: ScatteringProblem,
  counts: GridCounts[],
  accuracy: number,
  workshop: Workshop,
): Blueprint[] {
  const counted = withGrids(problem, ({ grid }, i) => ({ ...grid, ...counts[i] }))
  // With counts fixed, the tolerance sets only the accuracy of the boundary, at a hundredth of itself.
  const [[[only]]] = centralScheme({ ...counted, tolerance: 100 * accuracy }, workshop, new Tracker()).series
  return only.blueprints
}

export interface Refining {
  /** Each planned cell is cut into this many along either side. */
  cuts?: number
  degreeOf(planned: number): number
}

export function patchBlueprints(
  problem: ScatteringProblem,
  { cuts = 1, degreeOf }: Refining,
  accuracy: number,
  workshop: Workshop,
): Blueprint[] {
  const wanted = problem.scene.solver?.boundary ?? { type: 'auto' }
  const grids = demandGrids(problem, 0)
  checkedCost(grids)
  return grids.map((grid, obstacle) => {
    const plan = blame(obstacle, () => workshop.plan(grid))
    return patchBlueprint(obstacle, grid, plan, { degree: degreeOf(plan.degree), boundary: wanted, accuracy, cuts })
  })
}

/** About 30 points to a wavelength at order 2, as in the papers. */
const HELD_LEVEL = 2

/** The grids that stay as they are while the boundary changes. Patches are those of a solve's first answer. */
export function heldBlueprints(
  problem: ScatteringProblem,
  boundary: BoundaryChoice,
  accuracy: number,
  workshop: Workshop,
): Blueprint[] {
  const bounded = withSettings(problem, { boundary })
  if (isCentral(problem)) return centralBlueprints(bounded, centralCounts(problem, HELD_LEVEL), accuracy, workshop)
  const raise = fixesCounts(problem.scene) || problem.scene.solver?.order ? 0 : 2
  return patchBlueprints(bounded, { degreeOf: (planned) => planned + raise }, accuracy, workshop)
}

export function schemeText(problem: ScatteringProblem): string {
  const { order, grid = 'winslow' } = problem.scene.solver ?? {}
  if (isCentral(problem)) return `Central differences${order ? ` of order ${order}` : ''} on the ${grid} grid`
  return order ? `Patches of degree ${order}` : 'Patches'
}
