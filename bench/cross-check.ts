import { farFieldDifference, type Method, type SolveResult } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import { Solver } from '@workers/api'

export interface CrossCheck {
  /** Null if the tested method refused the scene. */
  result: SolveResult | null
  /** Against the reference; NaN if either method refused. */
  error: number
  /** The reference's own estimate. */
  unseenError: number
}

/** Solves a scene by a method on grids, and by a reference at `closeness` times the tolerance. */
export async function crossCheck(
  scene: Scene,
  tolerance: number,
  tested: Method = 'finite-difference',
  trusted: Method = 'boundary-integral',
  closeness = 0.01,
): Promise<CrossCheck> {
  async function by(method: Method, margin: number): Promise<SolveResult | null> {
    const outcome = await new Solver().solve({ ...scene, solver: { method, tolerance: margin * tolerance } })
    return 'result' in outcome ? outcome.result : null
  }
  const result = await by(tested, 1)
  const reference = await by(trusted, closeness)
  const error = result && reference ? farFieldDifference(result.farField, reference.farField) : NaN
  return { result, error, unseenError: reference?.errorEstimate ?? NaN }
}
