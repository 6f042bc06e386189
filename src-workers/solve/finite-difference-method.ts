import { formatPlace } from '@shared/geometry/outline'
import { asymmetricPlace } from '@shared/geometry/profile'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { isRevolved, obstacleLabel } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { usefulLength } from '@workers/boundary/karp-asymptotic'
import { couple } from '@workers/coupling/couple'
import { ITERATIONS } from '@workers/coupling/iterations'
import type { Site } from '@workers/coupling/placed-scatterer'
import { CoupledField } from '@workers/fields/grid-field'
import { RevolvedField } from '@workers/fields/revolved-field'
import { azimuthalWave } from '@workers/waves/azimuthal'
import { drivingWave } from '@workers/waves/incident'
import { withBoundaryShare } from '@workers/refinement/boundary-error'
import type { Pass, Refinement } from '@workers/refinement/pass'
import { patchScheme } from '@workers/methods/patch/scheme'
import type { ScatteringProblem } from '@workers/problem/prepare'
import { gainOf, magnifiedTruncation, tighteningFor } from '@workers/refinement/resonance'
import { fixesCounts, refusingBadGrids, type Discretisation, type Scheme } from '@workers/discretisation/scheme'
import type { Tracker } from '@workers/runtime/progress-tracker'
import type { Workshop } from './factorisation-cache'

/** The central scheme is loaded only when asked for. */
export async function schemeOf(
  problem: ScatteringProblem,
  workshop: Workshop,
  tracker: Tracker,
  tightening?: () => number,
): Promise<Scheme> {
  if (problem.scene.solver?.scheme !== 'central') return patchScheme(problem, workshop, tracker, tightening)
  return (await import('@workers/methods/central/scheme')).centralScheme(problem, workshop, tracker)
}

/** Factors and couples what the scene's scheme lays out. `recast` may put another answer on the same grids in a pass's place. */
export async function finiteDifferenceMethod(
  problem: ScatteringProblem,
  workshop: Workshop,
  tracker: Tracker,
  recast: (pass: Pass, discretisation: Discretisation) => Pass = (pass) => pass,
): Promise<Refinement> {
  const { scene, wavenumber, incident } = problem
  const { coupling = 'gmres' } = scene.solver ?? {}
  const planeWaves = scene.source.type === 'plane' ? (problem.reuse?.directions ?? 1) : 0
  if (coupling === 'gauss-seidel' && scene.obstacles.length > LIMITS.gaussSeidelObstacles) {
    throw inputError(`Gauss-Seidel is limited to ${LIMITS.gaussSeidelObstacles} obstacles; use gmres`, [
      'solver',
      'coupling',
    ])
  }

  const stray = isRevolved(scene) && asymmetricPlace(problem.bodies[0].outline, 1e-8)
  const lopsided = stray
    ? [`The section is not quite symmetric, as at ${formatPlace(stray)}; its upper half was revolved.`]
    : []

  function solved(
    sites: Site[],
    accuracy: number,
  ): Pick<Pass, 'field' | 'sites' | 'residualHistory' | 'couplingResidual'> & { diverged?: boolean } {
    tracker.enter('coupling')
    if (isRevolved(scene)) {
      const field = new RevolvedField(sites, (m) => azimuthalWave(scene.source, wavenumber, m), incident)
      return { field, sites: field.sites.slice(0, 1) }
    }
    const { exchange, inverse } = workshop.coupling(sites, wavenumber, accuracy)
    const onProgress = (done: number): void => tracker.advance(done)
    const lit = couple(exchange, drivingWave(scene.source, wavenumber), {
      iteration: coupling,
      inverse,
      planeWaves,
      onProgress,
    })
    return {
      field: new CoupledField(lit, incident),
      sites: lit.sites,
      residualHistory: lit.history,
      couplingResidual: lit.residual,
      diverged: lit.diverged,
    }
  }

  function passOf({ blueprints, control, accuracy, doubt, rate, warnings = [] }: Discretisation, built: Site[]): Pass {
    const { diverged, ...own } = solved(built.splice(0, blueprints.length), accuracy)
    const free = control && solved(built.splice(0, control.length), accuracy).field
    const lasting = free ? withBoundaryShare(problem, doubt, own.field, free) : doubt
    // A diverged iteration's best guess says nothing of the answer.
    const cause = `the ${ITERATIONS[coupling].name} iteration diverged, since the obstacles scatter too strongly for it; use gmres`
    return {
      ...own,
      rate,
      doubt: diverged ? { error: 1, cause, atProbes: 1 } : lasting,
      warnings: [...warnings, ...overlongExpansions(scene, own.sites), ...lopsided],
    }
  }

  let tightening = 1
  function withGain(pass: Pass, { accuracy }: Discretisation): Pass {
    const gain = gainOf(pass.field)
    tightening = Math.max(tightening, tighteningFor(gain))
    return { ...pass, slack: magnifiedTruncation(gain, accuracy, pass.couplingResidual ?? 0) }
  }

  async function* passes(batches: Iterable<Discretisation[]>): AsyncGenerator<Pass> {
    for (const batch of batches) {
      const built = await workshop.build(
        batch.flatMap(({ blueprints, control = [] }) => [...blueprints, ...control]),
        tracker,
      )
      for (const discretisation of batch) {
        const pass = passOf(discretisation, built)
        // Only a batch's last pass can be the answer, and a fixed grid's has no estimate.
        const isEstimated = discretisation === batch.at(-1) && !fixesCounts(scene)
        yield recast(isEstimated ? withGain(pass, discretisation) : pass, discretisation)
      }
    }
  }

  const { series, constraint } = await schemeOf(problem, workshop, tracker, () => tightening)
  workshop.startSolve()
  return {
    method: 'finite-difference',
    series: refusingBadGrids(scene, series.map(passes)),
    isFixed: fixesCounts(scene),
    constraint,
  }
}

function overlongExpansions({ obstacles }: Scene, sites: Pass['sites']): string[] {
  const warnings = sites.flatMap(({ scatterer }, i) => {
    const [{ report }, x] = [scatterer.boundary, scatterer.wavenumber * scatterer.radius]
    if (report.type !== 'karp-asymptotic' || report.terms <= usefulLength(x)) return []
    const around = `Around ${obstacleLabel(obstacles[i], i)}, at kR = ${Number(x.toPrecision(3))}`
    return `${around}, Karp's single expansion diverges after ${usefulLength(x)} terms; use fewer, a larger circle, or the double one.`
  })
  return warnings.slice(0, 3)
}
