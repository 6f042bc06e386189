import { LIMITS } from '../../src-shared/limits'
import type { MarchingReport } from '../../src-shared/result'
import { traceOf } from '../coupling/site'
import { GridField, type SolvedSite } from '../fields/grid-field'
import { blame } from '../grid/lattice'
import {
  accurateSteps,
  fourierModes,
  harmonicStep,
  leadingPeriods,
  marchToSteadyState,
  type HarmonicDemand,
} from '../time-domain/harmonic'
import { planMarch } from '../time-domain/plan'
import { drivingWave } from '../waves/incident'
import { costOfSetting } from './control'
import { sumOfDoubts } from './estimate'
import { MethodRefusal, type Doubt, type Pass } from './method'
import type { ScatteringProblem } from './problem'
import type { Tracker } from './tracker'
import type { Blueprint } from './workshop'

/** Round-off in some thousands of steps leaves about this. */
const LEAST_ACCURACY = 1e-11
/** Of the tolerance. */
const UNSETTLED_SHARE = 0.05
/** The steady state is usually reached in this many times the start and a crossing, and is awaited for so many. */
const [USUAL_WAIT, LONGEST_WAIT] = [3, 40]

/** One march to the steady state, with the doubt that its step and its length leave. */
export function marchedPass(
  problem: ScatteringProblem,
  { obstacle, frame, prepare }: Blueprint,
  wanted: number,
  tracker: Tracker,
): Pass & { doubt: Doubt } {
  const { scene, incident } = problem
  const { integrator = 'leapfrog', stepsPerPeriod: asked } = scene.solver ?? {}
  const accuracy = Math.max(LEAST_ACCURACY, wanted)
  const settled = Math.max(LEAST_ACCURACY, UNSETTLED_SHARE * problem.tolerance)
  tracker.enter('grid')
  const { system, reader } = blame(obstacle, prepare)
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
      drivingWave(scene.source, problem.wavenumber).sample,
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
    order: boundary.symbols.length - 1,
    boundary: { ...boundary, report: plan.radiation.report },
    reader,
    unknowns: plan.equation.areas.length,
  }
  const siteOf = ({ field }: ReturnType<SolvedSite['response']>): SolvedSite => ({
    scatterer,
    frame,
    modes: fourierModes(plan, field),
    response: () => ({ field }),
  })

  tracker.enter('factorisation', 'marching')
  const state = marchToSteadyState(plan, demand)
  const { periods, unsettled } = state
  const sites = [siteOf(state)]
  const field = new GridField(sites, incident)
  const doubts = [{ error: unsettled, cause: `the wave had not settled after ${periods} periods`, atProbes: unsettled }]
  if (integrator === 'runge-kutta' && asked) {
    // Refining the grid does not show the error of a fixed step. Half the step has a quarter of it at most.
    const finer = siteOf(marchToSteadyState(plan, { ...demand, stepsPerPeriod: 2 * asked }))
    const cost = costOfSetting(problem, `${asked} steps in a period`, field, new GridField([finer], incident))
    doubts.push({ ...cost, error: (4 / 3) * cost.error, atProbes: (4 / 3) * cost.atProbes })
  }
  const { stiffPatches } = plan.equation
  const marching: MarchingReport = { integrator, stepsPerPeriod, leastStepsPerPeriod, periods, stiffPatches }
  return { field, sites, marching, doubt: sumOfDoubts(doubts) }
}

export function checkedSeconds(seconds: number): number {
  if (seconds <= LIMITS.solveSeconds) return seconds
  const needs = `marching would take about ${Number(seconds.toPrecision(2))} s, and the limit is ${LIMITS.solveSeconds} s`
  const message = `${needs}; it suits obstacles from a tenth of a wavelength to some tens across, so loosen the tolerance or solve by finite differences`
  throw new MethodRefusal([{ path: ['solver', 'method'], message }])
}
