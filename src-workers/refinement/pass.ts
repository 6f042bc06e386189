import { farFieldDifference, type GridReport, type MarchingReport } from '@shared/results/result'
import type { GridView } from '@shared/solver-api'
import type { ScattererWave } from '@workers/fields/grid-field'
import type { Observables, PreparedProblem } from '@workers/problem/prepared-problem'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { ErrorTerm } from './error-terms'

/** A grid in a box, which several obstacles may lie on. */
export interface SharedGrid {
  obstacles: number[]
  report(): GridReport
  view(): GridView
}

/** One harmonic solution at one resolution. */
export interface Pass {
  field: ScatteredField
  observables: Observables
  /** Each body's own wave, where it has a grid of its own. */
  obstacles: ScattererWave[]
  sharedGrids?: SharedGrid[]
  marching?: MarchingReport
  residualHistory?: number[]
  /** What the iteration between the obstacles left. */
  couplingResidual?: number
  warnings?: string[]
  /** What comparing passes cannot reveal, and refining does not shrink. */
  unseenError?: ErrorTerm
  /** What comparing passes cannot reveal, though refining shrinks it. */
  shrinkingError?: ErrorTerm
  /** For a method of fixed order: this pass's error over the one before's, as theory has it. */
  rate?: number
  /** What later passes should divide the accuracy of their series and iterations by, for a resonance that this one saw. */
  tightening?: number
}

/** The pass of a method without grids. */
export const gridlessPass = (problem: PreparedProblem, field: ScatteredField): Pass => ({
  field,
  observables: problem.domain.observe(problem, field),
  obstacles: [],
})

export function observedDifference(result: Observables, reference: Observables): number {
  if (!reference.isAbsolute) return farFieldDifference(result, reference)
  return Math.hypot(...reference.re.map((re, i) => Math.hypot(result.re[i] - re, result.im[i] - reference.im[i])))
}

/** One for each obstacle. A grid is shown under the first of its obstacles, and the others' views have no patches. */
export function byObstacle(grids: SharedGrid[]): SharedGrid[] {
  const none = new Float64Array(0)
  const empty = (): GridView => ({
    side: 2,
    x: none,
    y: none,
    leastJacobian: new Float32Array(0),
    skew: new Float32Array(0),
    boundaries: [],
  })
  const all: SharedGrid[] = []
  for (const grid of grids)
    grid.obstacles.forEach((obstacle, i) => (all[obstacle] = i === 0 ? grid : { ...grid, view: empty }))
  return all
}
