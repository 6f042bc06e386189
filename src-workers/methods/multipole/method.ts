import { inputError } from '@shared/input-error'
import { pointSourcePath } from '@shared/model/excitation'
import type { Symmetry } from '@shared/model/problem'
import { isPlain } from '@shared/model/surfaces'
import { farFieldDifference } from '@shared/results/result'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import type { ErrorTerm } from '@workers/refinement/error-terms'
import { gridlessPass, type Pass } from '@workers/refinement/pass'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { cylindersOf } from './cylinders'
import type { EarlierPass } from './preconditioner'
import { solveMultipole } from './solve'
import { seriesDegree, sphereSeries } from './sphere-series'

/** The accuracy that each pass aims at, in tolerances. */
const MARGINS = [1e-1, 1e-3, 1e-5]
const NUDGE = 1 + 4 * Number.EPSILON

const SERIES: Record<Symmetry, (problem: PreparedProblem, accuracy: number, earlier?: EarlierPass) => ScatteredField> =
  {
    plane: solveMultipole,
    axisymmetric: solveSphere,
  }

export function multipoleMethod(problem: PreparedProblem, tracker: ProgressTracker): HarmonicRefinement<number> {
  let unseenError: ErrorTerm | undefined
  const earlier: EarlierPass = {}
  return {
    method: 'multipole',
    series: [MARGINS.map((margin) => margin * problem.tolerance)],
    solveAt(accuracy) {
      tracker.enter('coupling')
      const field = SERIES[problem.symmetry](problem, accuracy, earlier)
      tracker.enter('fields')
      const pass = gridlessPass(problem, field)
      if (!problem.bodies.every(isPlain)) unseenError ??= layerRoundOff(problem, accuracy, pass)
      return { ...pass, unseenError }
    },
  }
}

/**
 * Every pass makes the same round-off in the layers, which a thin shell or a resonance can magnify. A solve at a
 * wavenumber that differs in its last digits makes other round-off, and so shows it.
 */
function layerRoundOff(problem: PreparedProblem, accuracy: number, { observables }: Pass): ErrorTerm {
  const nudged = SERIES[problem.symmetry]({ ...problem, wavenumber: problem.wavenumber * NUDGE }, accuracy)
  const error = farFieldDifference(problem.domain.observe(problem, nudged), observables)
  return { error, cause: 'round-off in the layers allows no better' }
}

function solveSphere(problem: PreparedProblem, accuracy: number): ScatteredField {
  const { excitation, wavenumber, incident } = problem
  const [{ centre, radius, wall }] = cylindersOf(problem)
  const sphere = { centre: centre.x, radius, wall }
  const degree = seriesDegree(sphere, excitation, wavenumber, -Math.log10(accuracy))
  if (degree === Infinity)
    throw inputError('the point source is too close to the wall for the series', pointSourcePath(excitation))
  return sphereSeries(sphere, excitation, incident, wavenumber, degree)
}
