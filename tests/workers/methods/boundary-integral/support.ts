import { excitationOf } from '@shared/model/excitation'
import { problemOf } from '@shared/model/problem'
import { boundaryIntegralMethod } from '@workers/methods/boundary-integral/method'
import { solutions } from '@workers/methods/boundary-integral/solve'
import { wallProblemOf } from '@workers/methods/boundary-integral/wall-problem'
import { poseProblem } from '@workers/problem/pose'
import { converge } from '@workers/refinement/converge'
import { ProgressTracker } from '@workers/runtime/progress-tracker'
import { incidentWave } from '@workers/waves/incident'

export function byIntegrals(scene) {
  const [problem, tracker] = [poseProblem(scene), new ProgressTracker()]
  return converge(problem, boundaryIntegralMethod(problem, tracker), tracker)
}

export const ANGLES = Float64Array.from({ length: 40 }, (_, i) => (Math.PI * i) / 20)

export function difference(a, b) {
  const gaps = a.re.map((re, i) => Math.hypot(re - b.re[i], a.im[i] - b.im[i]))
  return Math.hypot(...gaps) / Math.hypot(...b.re, ...b.im)
}

/** The solution for each accuracy, with any incident wave. */
export function passes(obstacle, wavenumber, source, accuracies) {
  const problem = problemOf({ format: 1, wave: { wavenumber }, source, obstacles: [obstacle] })
  return [...solutions(wallProblemOf(problem, incidentWave(problem.excitation, wavenumber)), accuracies)]
}

/** A wave at points, as a complex vector. */
export function sampled(source, wavenumber, x, y) {
  const { sample } = incidentWave(excitationOf(source), wavenumber)
  const out = new Float64Array(6)
  const part = (which) => x.map((_, i) => (sample(x[i], y[i], out), out[which]))
  return { re: part(0), im: part(1) }
}
