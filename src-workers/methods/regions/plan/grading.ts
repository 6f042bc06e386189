import type { Physics } from '@workers/methods/regions/system'
import type { Painting } from '@workers/problem/regions/paint'
import { extentOf, raysAt, VertexAnalysis, type Singularity } from './singularities'

export interface GradingDemand {
  tolerance: number
  degree: number
  /** The frame's unit of length, in metres. */
  length: number
  /** The longest cell, and the length over which the field varies, in the frame. */
  cellSize: number
  fieldScale: number
}

/** The far-field error of an ungraded vertex, over the estimate below. Measured on regular polygons. */
const ERROR_CONSTANT = 0.06
/** Below this exponent, raising the degree gains so slowly that two passes could agree and both be wrong. */
const ALWAYS_GRADED = 0.74
/** A singularity weaker than this is round-off in an angle. */
const FAINTEST = 1e-5

/**
 * The exponent at each vertex that cells must fan out from. The strongest are graded, until the error expected from the
 * rest is well within the tolerance: a term A r^λ costs polynomials of degree p on a cell of size h about A² (h/p²)^2λ.
 */
export function gradedExponents(physics: Physics, painting: Painting, demand: GradingDemand): (number | null)[] {
  const analysis = new VertexAnalysis(physics, painting, demand.length)
  const vertices = raysAt(painting).map((rays) => {
    const size = Math.min(demand.cellSize, Math.max(...rays.map(({ curve }) => extentOf(curve))))
    const relativeSize = Math.min(3, size / demand.fieldScale)
    const errorOf = ({ exponent, strength }: Singularity): number =>
      ERROR_CONSTANT * strength ** 2 * ((exponent * relativeSize) / demand.degree ** 2) ** (2 * exponent)
    const terms = analysis.singularitiesAt(rays, size).filter(({ strength }) => strength > FAINTEST)
    return {
      exponent: Math.min(...terms.map(({ exponent }) => exponent)),
      error: terms.reduce((sum, term) => sum + errorOf(term), 0),
      isGraded: false,
    }
  })
  let spent = 0
  for (const vertex of vertices.toSorted((a, b) => a.error - b.error)) {
    spent += vertex.error
    vertex.isGraded = vertex.error > 0 && (spent > demand.tolerance / 2 || vertex.exponent < ALWAYS_GRADED)
  }
  return vertices.map(({ exponent, isGraded }) => (isGraded ? exponent : null))
}
