import { gmres, type LinearOperator } from '@workers/linalg/gmres'
import { sizeOf, type ComplexVector } from '@workers/math/complex'

/** The equations (I − C)x = b of the waves that pass between obstacles. */
export interface MultipleScattering {
  /** (I − C) times the preconditioned vector. */
  apply: LinearOperator
  precondition(vector: ComplexVector): ComplexVector
  /** A view for each obstacle. */
  split(vector: ComplexVector): ComplexVector[]
}

/** A mode holds about 1/√N of a load that is spread over N, and under this share of that about once in a thousand. */
const LEAST_SHARE = 0.03
const MOST_ITERATIONS = 1500

/**
 * How far multiple scattering magnifies a test load that is spread over about `modes` modes, at the obstacle where it
 * does so most. A wave trapped between obstacles shows here, though no obstacle resonates alone.
 */
export function reverberationOf(system: MultipleScattering, load: ComplexVector, modes: number): number {
  const tolerance = LEAST_SHARE / Math.sqrt(modes)
  const { solution } = gmres(system.apply, load, { tolerance, maxIterations: MOST_ITERATIONS })
  const sizes = system.split(system.precondition(solution)).map(sizeOf)
  return (Math.max(...sizes) * Math.sqrt(sizes.length)) / sizeOf(load) || 1
}
