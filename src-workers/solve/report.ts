import { LIMITS } from '@shared/limits'
import { hasIncidentWave } from '@shared/model/excitation'
import { hasVibratingWalls } from '@shared/model/problem'
import { incidenceDirection } from '@shared/model/incidence'
import type { SolveResult } from '@shared/results/result'
import type { SolveOptions } from '@shared/solver-api'
import { evenAngles, farFieldAt, scatteringCrossSection } from '@workers/fields/far-field'
import { gridReport } from '@workers/fields/grid-view'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { Answer } from '@workers/refinement/converge'
import { isSettled } from '@workers/refinement/estimate'
import { byObstacle } from '@workers/refinement/pass'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { derivedQuantities } from './quantities'
import { markUnderResolved, underResolutionWarnings } from './under-resolution'

/** Angles for each of the narrowest lobes, when they are chosen for drawing. */
const ANGLES_PER_LOBE = 8
const MIXED_RADIATION =
  "The radiation impedance and directivity include the source's wave and its echo. For those of the walls alone, set the source to none."

export function report(
  problem: PreparedProblem,
  answer: Answer,
  options: SolveOptions,
  tracker: ProgressTracker,
): SolveResult {
  const { domain, wavenumber, tolerance } = problem
  const { method, field, errorEstimate, probes, shortfall } = answer
  const { angles = 360 } = options
  const forDrawing = 360 * Math.max(2, Math.ceil((ANGLES_PER_LOBE * answer.observables.re.length) / 360))
  const farField = farFieldAt(
    field,
    evenAngles(angles === 'auto' ? Math.min(forDrawing, LIMITS.angles) : angles).filter(domain.hasFarField),
  )
  const scattering = field.scattering?.() ?? scatteringCrossSection(answer.observables)
  const absorption = field.absorption()
  if (!Number.isFinite(scattering + absorption)) throw new Error('The solver produced no finite answer.')
  const grids = answer.sharedGrids
    ? byObstacle(answer.sharedGrids).map((grid) => grid.report())
    : markUnderResolved(problem, answer.obstacles.map(gridReport))
  const direction = incidenceDirection(problem)
  tracker.enter('fields')
  return {
    method,
    ...domain.resultFields,
    wavenumber,
    farField,
    ...derivedQuantities(problem, field, { scattering, absorption }),
    errorEstimate,
    converged: errorEstimate !== null && !shortfall,
    crossSection: { scattering, absorption, extinction: scattering + absorption },
    probes,
    unknowns: field.unknowns,
    seconds: tracker.seconds,
    warnings: [
      ...problem.warnings,
      ...(hasVibratingWalls(problem) && hasIncidentWave(problem.excitation) ? [MIXED_RADIATION] : []),
      ...(answer.fallback ? [answer.fallback] : []),
      ...underResolutionWarnings(problem, grids),
      ...warningsOf(answer, problem),
      ...(answer.warnings ?? []),
    ],
    tolerance,
    ...(direction !== null && { direction }),
    ...(direction !== null && domain.hasFarField(direction + 180) && { monostatic: monostaticOf(field, direction) }),
    grids,
    iterations: field.iterations,
    ...(answer.residualHistory && { residualHistory: answer.residualHistory }),
    ...(answer.marching && { marching: answer.marching }),
    timings: tracker.timings,
  }
}

function monostaticOf(field: ScatteredField, direction: number): NonNullable<SolveResult['monostatic']> {
  const { re, im } = farFieldAt(field, [(direction % 360) + 180, direction % 360])
  return { backscatter: [re[0], im[0]], forward: [re[1], im[1]] }
}

function warningsOf(
  { errorEstimate, shortfall, probes, field, unseenError }: Answer,
  { tolerance, surroundings }: PreparedProblem,
): string[] {
  const isWalled = surroundings.ground !== undefined || surroundings.type === 'duct'
  const short = (value: number): string => value.toExponential(1)
  const warnings = probes.flatMap((probe, i) => {
    const name = `Probe ${i + 1} at (${probe.position.join(', ')})`
    if (!probe.scattered)
      return `${name} lies inside an obstacle${isWalled ? ' or beyond a wall' : ''}, where there is no field.`
    if (!probe.total) return `${name} lies on the point source, where the total field is infinite.`
    if (shortfall || isSettled(probe, tolerance)) return []
    return `${name} is less certain than the far field: it may be off by ${short(probe.errorEstimate ?? 0)}.`
  })
  if (errorEstimate === null) {
    const { residual } = field
    const unsettled = [
      ...(unseenError && unseenError.error > tolerance ? [`The result may be far off: ${unseenError.cause}.`] : []),
      ...(residual > tolerance ? [`The equations were solved only to ${short(residual)}.`] : []),
    ]
    return ["The scene fixes a grid's counts, so the error was not estimated.", ...unsettled, ...warnings]
  }
  if (!shortfall) return warnings
  return [
    `The error may be ${short(errorEstimate)}, above the tolerance of ${short(tolerance)}: ${shortfall}.`,
    ...warnings,
  ]
}
