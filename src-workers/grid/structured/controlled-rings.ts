import type { Outline } from '@shared/geometry/outline'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { GRID_LIMITS } from '@shared/grid/settings'
import { InputError } from '@shared/input-error'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { generateBodyFittedGrid } from './controlled/generate'
import type { GeneratedGrid, GridSpecification } from './structured-grid'

/** In body radii: a little more than the generator's own least. */
export const LEAST_CONTROLLED_RADIUS = 1.06
/**
 * Waves need their nodes everywhere, so the spacing is far more even than a flow solver's. The first height is this share
 * of the mean one over the body's outermost point. Stronger clustering raised the errors on a channel and an airfoil.
 */
const FIRST_HEIGHT_SHARE = 0.9
const CLUSTERING = { noseClustering: 3, tailClustering: 3, cornerClustering: 3 }

/** The controlled generator's O-grid round an outline within the unit circle, as rays and rings. */
export function controlledRings(outline: Outline, specification: GridSpecification): GeneratedGrid {
  const { rays, rings } = specification
  const grid = generated(outline, specification)
  const counterClockwise = (values: Float64Array): Float64Array =>
    Float64Array.from(
      { length: rays * rings },
      (_, node) => values[Math.floor(node / rays) * grid.columns + rays - (node % rays)],
    )
  const x = counterClockwise(grid.x)
  const y = counterClockwise(grid.y)
  reachCircle(specification, x, y)
  const start = Math.atan2(y[x.length - rays], x[x.length - rays])
  return { ...specification, x, y, start, history: [], converged: true }
}

function generated(outline: Outline, { rays, rings, radius }: GridSpecification): BodyFittedGrid {
  if (radius < LEAST_CONTROLLED_RADIUS) {
    throw new GridFailure(`a controlled grid's circle must be at least ${LEAST_CONTROLLED_RADIUS} times the body's`)
  }
  const outward = rings - 1
  if (outward > GRID_LIMITS.outward.most) {
    throw new GridFailure(`a controlled grid has at most ${GRID_LIMITS.outward.most + 1} rings`)
  }
  const firstHeight = (FIRST_HEIGHT_SHARE * (radius - 1)) / outward
  try {
    return generateBodyFittedGrid(outline, { around: rays, outward, radius, firstHeight, ...CLUSTERING })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    // The generator's own message would give lengths and places in body radii.
    throw new GridFailure(`no controlled grid of ${rays} × ${rings} nodes fits it; use more, or the patch scheme`, true)
  }
}

/** The generator finds the body's centre for itself, a little off the origin. Each ray is stretched to the exact circle. */
function reachCircle({ rays, rings, radius }: GridSpecification, x: Float64Array, y: Float64Array): void {
  for (let ray = 0; ray < rays; ray++) {
    const last = (rings - 1) * rays + ray
    const excess = radius / Math.hypot(x[last], y[last]) - 1
    for (let ring = 1; ring < rings; ring++) {
      const factor = 1 + excess * (ring / (rings - 1)) ** 2
      x[ring * rays + ray] *= factor
      y[ring * rays + ray] *= factor
    }
  }
}
