import { extentOf, overBudget, ungradedError } from '@workers/grid/lattice/wall/singular-terms'
import type { Physics } from '@workers/methods/regions/system'
import type { Painting } from '@workers/problem/regions/paint'
import { VertexAnalysis } from './singularities'
import { raysAt } from './vertex-rays'

export interface GradingDemand {
  tolerance: number
  degree: number
  /** The frame's unit of length, in metres. */
  length: number
  /** The longest cell, and the length over which the field varies, in the frame. */
  cellSize: number
  fieldScale: number
}

/** Below this exponent, raising the degree gains so slowly that two passes could agree and both be wrong. */
const ALWAYS_GRADED = 0.74
/** A singularity weaker than this is round-off in an angle. */
const FAINTEST = 1e-5

/** The exponent at each vertex that cells must fan out from. Only the strongest singularities are graded. */
export function gradedExponents(physics: Physics, painting: Painting, demand: GradingDemand): (number | null)[] {
  const analysis = new VertexAnalysis(physics, painting, demand.length)
  const vertices = raysAt(painting).map((rays) => {
    const size = Math.min(demand.cellSize, Math.max(...rays.map(({ curve }) => extentOf(curve))))
    const terms = analysis.singularitiesAt(rays, size).filter(({ strength }) => strength > FAINTEST)
    return {
      exponent: Math.min(...terms.map(({ exponent }) => exponent)),
      error: terms.reduce((sum, term) => sum + ungradedError(term, size / demand.fieldScale, demand.degree), 0),
    }
  })
  const isOver = overBudget(
    vertices.map(({ error }) => error),
    demand.tolerance,
  )
  return vertices.map(({ exponent, error }, i) =>
    error > 0 && (isOver[i] || exponent < ALWAYS_GRADED) ? exponent : null,
  )
}
