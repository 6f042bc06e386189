import type { Problem } from '@shared/model/problem'
import { gmres, type LinearOperator } from '@workers/linalg/gmres'
import { complexVector } from '@workers/math/complex'
import { incidentWave } from '@workers/waves/incident'
import { addFarField } from '@workers/waves/outgoing'
import { reverberationOf } from '@workers/waves/reverberation'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { testPhase } from '@workers/waves/test-load'
import { surfaceWavenumber } from '@workers/waves/wall-condition'
import { cylindersOf } from './cylinders'
import { nearFieldOf } from './near-field'
import { truncationOrders } from './orders'
import { resonanceGain } from './response'
import { multipoleSystem } from './system'

/** GMRES stalls in round-off not far below this. */
const LEAST_RESIDUAL = 1e-14
const MOST_ITERATIONS = 2000

/** Scattering by circles as a series of outgoing waves about each, good to about `accuracy` near and far. */
export function solveMultipole(problem: Problem, accuracy: number): ScatteredField {
  const { wavenumber, excitation } = problem
  const cylinders = cylindersOf(problem)
  const highestModes = truncationOrders(cylinders, excitation, wavenumber, accuracy)
  const circles = cylinders.map((cylinder, i) => ({ ...cylinder, highestMode: highestModes[i] }))
  // Multiple scattering magnifies what the coupling leaves out, and a resonant wall does so again.
  const gain = Math.max(1, ...circles.map((circle) => resonanceGain(circle, wavenumber, circle.highestMode)))
  const tolerance = Math.max(LEAST_RESIDUAL, accuracy / (10 * gain))
  const incident = incidentWave(excitation, wavenumber)
  const system = multipoleSystem(wavenumber, circles, incident, tolerance)
  const apply: LinearOperator = (vector, out) => system.apply(system.precondition(vector), out)
  const { solution, residual, iterations } = gmres(apply, system.singleScattering, {
    tolerance,
    maxIterations: MOST_ITERATIONS,
  })
  const outgoing = system.precondition(solution)
  const waves = system.split(outgoing).map((coefficients, i) => ({ ...circles[i], wavenumber, coefficients }))

  /** Each circle sends out every mode that can run along its wall, in phases that are the same at any accuracy. */
  function testCoupling(): number {
    const load = complexVector(solution.re.length)
    let modes = 0
    system.split(load).forEach(({ re, im }, i) => {
      const { wall, radius, highestMode } = circles[i]
      const guided = wall.kind === 'layered' ? wall.guidedWavenumber : surfaceWavenumber(wall, wavenumber)
      const highest = Math.min(highestMode, Math.ceil(guided * radius))
      for (let n = -highest; n <= highest; n++, modes++) {
        ;({ re: re[highestMode + n], im: im[highestMode + n] } = testPhase(n + Math.SQRT2 * i))
      }
    })
    return reverberationOf({ ...system, apply }, load, modes)
  }
  let reverberation: number | undefined
  return {
    farField(angles) {
      const field = complexVector(angles.length)
      for (const wave of waves) addFarField(wave, angles, field)
      return field
    },
    nearField: nearFieldOf(waves, incident, () => system.onWalls(outgoing)),
    absorption: () => system.absorption(outgoing),
    unknowns: solution.re.length,
    iterations,
    residual,
    ringing: [gain],
    reverberation: () => (reverberation ??= circles.length > 1 ? testCoupling() : 1),
  }
}
