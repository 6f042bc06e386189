import type { Problem } from '@shared/model/problem'
import { gmres, type LinearOperator } from '@workers/linalg/gmres'
import { accumulate, complexVector, sizeOf, type ComplexVector } from '@workers/math/complex'
import { incidentWave } from '@workers/waves/incident'
import { addFarField } from '@workers/waves/outgoing'
import { reverberationOf } from '@workers/waves/reverberation'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { testPhase } from '@workers/waves/test-load'
import { surfaceWavenumber } from '@workers/waves/wall-condition'
import { cylindersOf } from './cylinders'
import { nearFieldOf } from './near-field'
import { truncationOrders } from './orders'
import type { EarlierPass } from './preconditioner'
import { resonanceGain } from './response'
import { multipoleSystem, type MultipoleSystem } from './system'

/** GMRES stalls in round-off not far below this. */
const LEAST_RESIDUAL = 1e-14
const MOST_ITERATIONS = 2000

/** Scattering by circles as a series of outgoing waves about each, good to about `accuracy` near and far. */
export function solveMultipole(problem: Problem, accuracy: number, earlier: EarlierPass = {}): ScatteredField {
  const { wavenumber, excitation } = problem
  const cylinders = cylindersOf(problem)
  const highestModes = truncationOrders(cylinders, excitation, wavenumber, accuracy)
  const circles = cylinders.map((cylinder, i) => ({ ...cylinder, highestMode: highestModes[i] }))
  // Multiple scattering magnifies what the coupling leaves out, and a resonant wall does so again.
  const gain = Math.max(1, ...circles.map((circle) => resonanceGain(circle, wavenumber, circle.highestMode)))
  const tolerance = Math.max(LEAST_RESIDUAL, accuracy / (10 * gain))
  const incident = incidentWave(excitation, wavenumber)
  const system = multipoleSystem(wavenumber, circles, incident, tolerance, earlier)
  const apply: LinearOperator = (vector, out) => system.apply(system.precondition(vector), out)
  const { outgoing, residual, iterations } = solveFrom(earlier.outgoing ?? [], system, apply, tolerance)
  if (circles.length > 1) earlier.outgoing = system.split(outgoing)
  const waves = system.split(outgoing).map((coefficients, i) => ({ ...circles[i], wavenumber, coefficients }))

  /** Each circle sends out every mode that can run along its wall, in phases that are the same at any accuracy. */
  function testCoupling(): number {
    const load = complexVector(outgoing.re.length)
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
    unknowns: outgoing.re.length,
    iterations,
    residual,
    ringing: [gain],
    reverberation: () => (reverberation ??= circles.length > 1 ? testCoupling() : 1),
  }
}

/** Solves for the change from some shorter series. The residual is relative to the whole load, as it is from nothing. */
function solveFrom(
  shorter: ComplexVector[],
  system: MultipoleSystem,
  apply: LinearOperator,
  tolerance: number,
): { outgoing: ComplexVector; residual: number; iterations: number } {
  const load = system.singleScattering
  const start = complexVector(load.re.length)
  const left = complexVector(load.re.length)
  system.split(start).forEach(({ re, im }, i) => {
    const margin = (re.length - (shorter.at(i)?.re.length ?? Infinity)) / 2
    if (margin < 0) return
    re.set(shorter[i].re, margin)
    im.set(shorter[i].im, margin)
  })
  if (shorter.length > 0) system.apply(start, left)
  const remainder = accumulate(accumulate(complexVector(load.re.length), load), left, -1)
  const share = sizeOf(remainder) / sizeOf(load)
  if (!(share > tolerance)) return { outgoing: start, residual: share || 0, iterations: 0 }
  const { solution, residual, iterations } = gmres(apply, remainder, {
    tolerance: tolerance / share,
    maxIterations: MOST_ITERATIONS,
  })
  return { outgoing: accumulate(start, system.precondition(solution)), residual: residual * share, iterations }
}
