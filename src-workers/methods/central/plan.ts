import type { CentralGridChoice } from '@shared/document/schema'
import { fluidAngle, perimeterOf, type Outline } from '@shared/geometry/outline'
import { norm } from '@shared/geometry/vec'
import { LIMITS } from '@shared/limits'
import type { BodyGrid, GridRequirements } from '@workers/discretisation/body-grids'
import { planCellSizes } from '@workers/discretisation/cell-sizes'
import { surveyCells, type CellSurvey } from '@workers/grid/structured/cells'
import { controlledRings, LEAST_CONTROLLED_RADIUS } from '@workers/grid/structured/controlled-rings'
import { generateGrid } from '@workers/grid/structured/generate'
import type { GeneratedGrid, GridCounts, GridSpecification } from '@workers/grid/structured/structured-grid'
import { cornersOf } from '@workers/grid/structured/wall-nodes'

export interface CentralPlan {
  grid: GeneratedGrid
  cells: CellSurvey
}

/** The counts of each level over those of the one before. */
export const REFINEMENT = 1.5
/** At level 0: enough for the error to be falling at its final order already. */
const POINTS_PER_WAVELENGTH: Record<number, number> = { 2: 14, 4: 9 }
const WIDEST_SPACING = 0.12
const LEAST_RINGS = 7
const RAYS_PER_CORNER = 4
/** A controlled grid has this many times the rings, since they widen outward. On five shapes this erred least per node. */
const CONTROLLED_RINGS = 1.5

export function planCentral({ outline, requirements }: BodyGrid, specification: GridSpecification): CentralPlan {
  const { generator } = specification
  const grid =
    generator === 'controlled'
      ? controlledRings(outline, specification)
      : generateGrid(outline, { ...specification, generator })
  const plan = { grid, cells: surveyCells(grid) }
  return requirements.isRevolved ? straddlingAxis(plan) : plan
}

/** A sphere's grid, turned so that the axis passes midway between two rays. */
function straddlingAxis({ grid, cells }: CentralPlan): CentralPlan {
  const start = Math.PI / grid.rays
  const cos = Math.cos(start - grid.start)
  const sin = Math.sin(start - grid.start)
  const x = grid.x.map((x, i) => cos * x - sin * grid.y[i])
  const y = grid.y.map((y, i) => sin * grid.x[i] + cos * y)
  return { grid: { ...grid, start, x, y }, cells }
}

/** The counts that the demand fixes, and otherwise those of a level. A count left out beside a fixed one matches it. */
export function specifyGrid(
  outline: Outline,
  requirements: GridRequirements,
  { generator, order, level }: { generator: CentralGridChoice; order: number; level: number },
): GridSpecification {
  const isControlled = generator === 'controlled'
  const planned = planCellSizes(outline, requirements).radius
  const radius = isControlled && !requirements.radius ? Math.max(planned, LEAST_CONTROLLED_RADIUS) : planned
  const around = Math.max(2 * Math.PI * radius, perimeterOf(outline))
  const innermost = outline.chords.reduce((least, { start }) => Math.min(least, norm(start)), 1)
  const depth = (isControlled ? CONTROLLED_RINGS : 1) * (radius - innermost)
  const wanted = Math.min(WIDEST_SPACING, (2 * Math.PI) / (requirements.wavenumber * POINTS_PER_WAVELENGTH[order]))
  const fixedRays = requirements.rays && around / requirements.rays
  const fixedRings = requirements.rings && depth / (requirements.rings - 1)
  const spacing = fixedRays ?? fixedRings ?? wanted
  const growth = (fixedRays ?? fixedRings) ? 1 : REFINEMENT ** level
  const rays = Math.max(Math.ceil(around / spacing), 16, RAYS_PER_CORNER * cornersOf(outline).length)
  // A sphere's rays come in mirrored pairs.
  const inPairs = (count: number): number => (requirements.isRevolved ? count + (count % 2) : count)
  // In fours, so that the first levels are in the exact ratio.
  const gaps = 4 * Math.ceil(Math.max(depth / spacing, LEAST_RINGS - 1) / 4)
  return {
    generator,
    radius,
    rays: inPairs(requirements.rays ?? Math.round(growth * rays)),
    rings: requirements.rings ?? Math.round(growth * gaps) + 1,
  }
}

/** Why a grid is too large, if it is. */
export function excessOf({ rays, rings }: GridCounts, order: number): string | null {
  const nodes = order === 2 ? LIMITS.centralNodesOrder2 : LIMITS.centralNodesOrder4
  if (rays * rings <= nodes && rays <= LIMITS.centralRays) return null
  const limit = rays * rings > nodes ? `${nodes} nodes at order ${order}` : `${LIMITS.centralRays} rays`
  return `${rays} × ${rings} nodes are past the central scheme's limit of ${limit}`
}

/**
 * The order at which the far field can be trusted to converge. Differences straddle the joints of a wall, and at a
 * corner where the fluid fills the angle ω they miss a flux that goes as h^(π/ω). Controlled grids are not refinements of
 * one map, so even on a smooth wall their errors fall unevenly, and only the first order is relied on.
 */
export function attainableOrder(outline: Outline, order: number, generator: CentralGridChoice): number {
  if (generator === 'controlled') return 1
  const atCorners = cornersOf(outline).map((joint) => Math.min(1, Math.PI / fluidAngle(outline, joint)))
  return Math.min(outline.pieces.length > 1 ? 2 : order, ...atCorners)
}
