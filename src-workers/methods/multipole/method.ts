import { inputError } from '@shared/input-error'
import type { Symmetry } from '@shared/model/problem'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import { gridlessPass } from '@workers/refinement/pass'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import { framedSection } from '@workers/scatterer/frame'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { wallCondition } from '@workers/waves/wall-condition'
import { solveMultipole } from './solve'
import { seriesDegree, sphereSeries } from './sphere-series'

/** The accuracy that each pass aims at, in tolerances. */
const MARGINS = [1e-1, 1e-3, 1e-5]

const SERIES: Record<Symmetry, (problem: PreparedProblem, accuracy: number) => ScatteredField> = {
  plane: solveMultipole,
  axisymmetric: solveSphere,
}

export function multipoleMethod(problem: PreparedProblem, tracker: ProgressTracker): HarmonicRefinement<number> {
  return {
    method: 'multipole',
    series: [MARGINS.map((margin) => margin * problem.tolerance)],
    solveAt(accuracy) {
      tracker.enter('coupling')
      const field = SERIES[problem.symmetry](problem, accuracy)
      tracker.enter('fields')
      return gridlessPass(problem, field)
    },
  }
}

function solveSphere(
  { bodies: [body], excitation, wavenumber, incident }: PreparedProblem,
  accuracy: number,
): ScatteredField {
  const { centre, length } = framedSection(body).frame
  const sphere = { centre: centre.x, radius: length, wall: wallCondition(body, wavenumber) }
  const degree = seriesDegree(sphere, excitation, wavenumber, -Math.log10(accuracy))
  if (degree === Infinity)
    throw inputError('the point source is too close to the wall for the series', ['source', 'position'])
  return sphereSeries(sphere, excitation, incident, wavenumber, degree)
}
