import { LIMITS, roundedPast } from '@shared/limits'
import { traceOf } from '@workers/coupling/placed-scatterer'
import type { ScattererSpec } from '@workers/discretisation/scheme'
import { GridField } from '@workers/fields/grid-field'
import { forObstacle } from '@workers/grid/lattice/lattice'
import type { HelmholtzSystem } from '@workers/methods/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { gapBetween } from '@workers/refinement/boundary-error'
import { sumOfTerms } from '@workers/refinement/error-terms'
import type { Pass } from '@workers/refinement/pass'
import { MethodRefusal } from '@workers/refinement/refine'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import { drivingWave } from '@workers/waves/incident'
import {
  accurateSteps,
  fourierModes,
  harmonicStep,
  leadingPeriods,
  marchToSteadyState,
  type HarmonicDemand,
} from './harmonic'
import { instabilityRefusal } from './instability'
import { Instability } from './march'
import { planMarch, type MarchPlan } from './plan'

/** Round-off in some thousands of steps leaves about this. */
const LEAST_ACCURACY = 1e-11
/** The share of the tolerance that an unsettled wave may take. */
const UNSETTLED_SHARE = 0.05
/** The steady state is usually reached in this many times the start and a crossing. */
const USUAL_WAIT = 3
/** Marching stops after this many times the same. */
const LONGEST_WAIT = 40
/** Near a resonance the factored answer may itself show only two thirds of what the march has missed. */
const GAP_MARGIN = 1.5

/** One march to the steady state. What its step and its length cost is how far it ends from the `factored` pass. */
export function marchedPass(
  problem: PreparedProblem,
  { obstacle, frame, buildGrid }: ScattererSpec<HelmholtzSystem>,
  wanted: number,
  factored: Pass,
  tracker: ProgressTracker,
): Pass {
  const { excitation, incident } = problem
  const { integrator = 'leapfrog', stepsPerPeriod: asked, scheme, order = 2 } = problem.settings
  const accuracy = Math.max(LEAST_ACCURACY, wanted)
  const settled = Math.max(LEAST_ACCURACY, UNSETTLED_SHARE * problem.tolerance)
  tracker.enter('grid')
  const { system, reader } = forObstacle(obstacle, buildGrid)
  const { wavenumber, boundary } = system

  tracker.enter('assembly')
  const forAccuracy = asked ?? accurateSteps(integrator, wavenumber, accuracy)
  const longestStep = harmonicStep(integrator, wavenumber, forAccuracy)
  const plan = planMarch(system, { integrator, accuracy, longestStep, wavenumber })
  const leastStepsPerPeriod = Math.ceil((2 * Math.PI) / (wavenumber * plan.stableStep))
  if (asked && asked < leastStepsPerPeriod) {
    const message = `${asked} steps in a period would be unstable on this grid, which needs ${leastStepsPerPeriod} or more`
    throw new MethodRefusal([{ path: ['solver', 'stepsPerPeriod'], message }])
  }
  const stepsPerPeriod = Math.max(forAccuracy, leastStepsPerPeriod)
  const [ramp, crossing] = leadingPeriods(wavenumber, plan.radius, settled)
  const secondsPerPeriod = stepsPerPeriod * plan.secondsPerStep
  tracker.expectedSeconds = tracker.seconds + checkedSeconds(USUAL_WAIT * (ramp + crossing) * secondsPerPeriod)

  const demand: HarmonicDemand = {
    ...traceOf(
      { scatterer: { wallNodes: plan.equation.wall }, frame },
      drivingWave(excitation, problem.wavenumber).sample,
    ),
    wavenumber,
    stepsPerPeriod,
    accuracy: settled,
    mostPeriods: Math.min(LONGEST_WAIT * (ramp + crossing), LIMITS.solveSeconds / secondsPerPeriod),
    onProgress: (fraction) => tracker.advance(fraction),
  }
  const scatterer = {
    wavenumber,
    radius: plan.radius,
    highestMode: boundary.symbols.length - 1,
    boundary: { ...boundary, report: plan.radiation.report },
    reader,
    unknowns: plan.equation.areas.length,
  }

  tracker.enter('factorisation', 'marching')
  const state = stableMarch(problem, plan, demand)
  const obstacles = [
    { scatterer, frame, modes: fourierModes(plan, state.field), response: () => ({ field: state.field }) },
  ]
  const field = Object.assign(new GridField(obstacles, incident), {
    ringing: factored.field.ringing,
    reverberation: () => factored.field.reverberation?.() ?? 1,
  })
  const { error, atProbes } = gapBetween(problem, field, factored.field)
  const unsettled = `the wave had not settled after ${state.periods} periods, as near a sharp resonance; solve by finite differences`
  const cause = integrator === 'runge-kutta' && asked ? `the scene asks for ${asked} steps in a period` : unsettled
  const gap = { error: GAP_MARGIN * error, atProbes: GAP_MARGIN * atProbes, cause }
  // The 5-point scheme is filtered only when marched, so its gap is partly the grid's error.
  const isFiltered = scheme === 'central' && order > 2
  const lasting = isFiltered ? { ...gap, error: state.unsettled, cause: unsettled } : gap
  const { stiffPatches } = plan.equation
  return {
    field,
    observables: problem.domain.observe(problem, field),
    obstacles,
    rate: factored.rate,
    tightening: factored.tightening,
    warnings: factored.warnings,
    marching: { integrator, stepsPerPeriod, leastStepsPerPeriod, periods: state.periods, stiffPatches },
    unseenError: sumOfTerms(factored.unseenError ? [factored.unseenError, lasting] : [lasting]),
    shrinkingError: isFiltered ? gap : undefined,
  }
}

function stableMarch(
  problem: PreparedProblem,
  plan: MarchPlan,
  demand: HarmonicDemand,
): ReturnType<typeof marchToSteadyState> {
  try {
    return marchToSteadyState(plan, demand)
  } catch (error) {
    throw error instanceof Instability ? instabilityRefusal(problem, error) : error
  }
}

export function checkedSeconds(seconds: number): number {
  if (seconds <= LIMITS.solveSeconds) return seconds
  const needs = `marching would take about ${roundedPast(seconds, LIMITS.solveSeconds, 2)} s, and the limit is ${LIMITS.solveSeconds} s`
  const message = `${needs}; it suits obstacles from a tenth of a wavelength to some tens across, so loosen the tolerance or solve by finite differences`
  throw new MethodRefusal([{ path: ['solver', 'method'], message }])
}
