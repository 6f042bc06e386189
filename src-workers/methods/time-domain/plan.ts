import type { IntegratorChoice } from '@shared/document/schema'
import type { HelmholtzSystem } from '@workers/methods/system'
import { centralEquation } from './central-equation'
import { Leapfrog, LEAPFROG_REACH } from './leapfrog'
import { March, type Drive } from './march'
import { patchEquation } from './patch-equation'
import { radiationOf, type Radiation } from './radiation'
import { RUNGE_KUTTA_REACH, RungeKutta } from './runge-kutta'
import type { WaveEquation } from './wave-equation'

export interface MarchDemand {
  integrator: IntegratorChoice
  /** See MarchSetting. */
  wavenumber: number
  /** The error allowed in the exact boundary. */
  accuracy: number
  /** The longest step that will be taken, for accuracy's sake. The shorter it is, the fewer patches count as stiff. */
  longestStep: number
}

/** An obstacle's equations, ready to be marched any number of times. */
export interface MarchPlan {
  integrator: IntegratorChoice
  radius: number
  equation: WaveEquation
  radiation: Radiation
  /** The longest, with a margin. */
  stableStep: number
  secondsPerStep: number
  start(step: number, drive: Drive): March
}

const INTEGRATORS = {
  leapfrog: { March: Leapfrog, reach: LEAPFROG_REACH, stages: 1 },
  'runge-kutta': { March: RungeKutta, reach: RUNGE_KUTTA_REACH, stages: 3 },
}

/** The power method approaches the spectral radius from below. */
const MARGIN = 0.92
/** The step resolves the boundary's memory as if its fastest term were a wave this many times faster. */
const MEMORY_RATE = 2
/** The exact kernels are kept this close whatever the tolerance, so that they cannot feed a trapped wave. */
const KERNEL_ACCURACY = 1e-7
const SECONDS_PER_STATE = 3e-9
const SECONDS_PER_ENTRY = 8e-10

/** For a soft or hard wall, and a boundary that `canMarchWith` allows. */
export function planMarch(
  system: HelmholtzSystem,
  { integrator, accuracy, longestStep, wavenumber }: MarchDemand,
): MarchPlan {
  const { March, reach, stages } = INTEGRATORS[integrator]
  const { radius } = system.grid
  const ofKernels = Math.min(KERNEL_ACCURACY, accuracy / 10) * Math.min(1, wavenumber)
  const radiation = radiationOf(system.boundary, radius, ofKernels)
  const { poles } = radiation
  const fastestPole = poles.re.reduce((most, re, i) => Math.max(most, Math.hypot(re, poles.im[i])), 0)
  const ofMemory = MEMORY_RATE * Math.max(fastestPole, poles.re.length && system.boundary.symbols.length / radius)
  const needed = Math.max(ofMemory, (MARGIN * reach) / longestStep)
  const equation = system.scheme === 'patch' ? patchEquation(system, needed) : centralEquation(system)
  const { areas, circle, spectralRadius, secondsPerForce } = equation
  // Leapfrog takes the boundary's damping implicitly.
  const ofDamping =
    integrator === 'leapfrog' ? 0 : circle.weights.reduce((most, b, i) => Math.max(most, b / areas[circle.nodes[i]]), 0)
  return {
    integrator,
    radius,
    equation,
    radiation,
    stableStep: (MARGIN * reach) / Math.max(spectralRadius, ofMemory, ofDamping),
    secondsPerStep:
      stages *
      (secondsPerForce + SECONDS_PER_STATE * poles.re.length + SECONDS_PER_ENTRY * circle.projection.re.length),
    start: (step, drive) => new March({ equation, radiation, step, wavenumber, drive }, (MARGIN * reach) / step),
  }
}
