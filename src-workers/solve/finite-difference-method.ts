import { formatPlace } from '@shared/geometry/outline'
import { asymmetricPlace } from '@shared/geometry/profile'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { isRevolved, obstacleLabel } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { usefulLength } from '@workers/boundary/karp-asymptotic'
import { couple } from '@workers/coupling/couple'
import { ITERATIONS } from '@workers/coupling/iterations'
import type { PlacedScatterer } from '@workers/coupling/placed-scatterer'
import { CoupledField } from '@workers/fields/grid-field'
import { RevolvedField } from '@workers/fields/revolved-field'
import { azimuthalWave } from '@workers/waves/azimuthal'
import { drivingWave } from '@workers/waves/incident'
import { withBoundaryShare } from '@workers/refinement/boundary-error'
import type { Pass, Refinement } from '@workers/refinement/pass'
import { patchScheme } from '@workers/methods/patch/scheme'
import type { PreparedProblem } from '@workers/problem/prepare'
import { gainOf, magnifiedTruncation, tighteningFor } from '@workers/refinement/resonance'
import { fixesCounts, refusingBadGrids, type Discretisation, type Scheme } from '@workers/discretisation/scheme'
import type { ProgressTracker } from '@workers/runtime/progress-tracker'
import type { FactorisationCache } from './factorisation-cache'

/** The central scheme is loaded only when asked for. */
export async function schemeOf(
  problem: PreparedProblem,
  cache: FactorisationCache,
  tracker: ProgressTracker,
  tightening?: () => number,
): Promise<Scheme> {
  if (problem.scene.solver?.scheme !== 'central') return patchScheme(problem, cache, tracker, tightening)
  return (await import('@workers/methods/central/scheme')).centralScheme(problem, cache, tracker)
}

/** Factors and couples what the scene's scheme lays out. `recast` may put another answer on the same grids in a pass's place. */
export async function finiteDifferenceMethod(
  problem: PreparedProblem,
  cache: FactorisationCache,
  tracker: ProgressTracker,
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
    obstacles: PlacedScatterer[],
    accuracy: number,
  ): Pick<Pass, 'field' | 'obstacles' | 'residualHistory' | 'couplingResidual'> & { diverged?: boolean } {
    tracker.enter('coupling')
    if (isRevolved(scene)) {
      const field = new RevolvedField(obstacles, (m) => azimuthalWave(scene.source, wavenumber, m), incident)
      return { field, obstacles: field.obstacles.slice(0, 1) }
    }
    const { exchange, inverse } = cache.coupling(obstacles, wavenumber, accuracy)
    const onProgress = (done: number): void => tracker.advance(done)
    const lit = couple(exchange, drivingWave(scene.source, wavenumber), {
      iteration: coupling,
      inverse,
      planeWaves,
      onProgress,
    })
    return {
      field: new CoupledField(lit, incident),
      obstacles: lit.obstacles,
      residualHistory: lit.history,
      couplingResidual: lit.residual,
      diverged: lit.diverged,
    }
  }

  function passOf(
    { specs, control, accuracy, unseenError, rate, warnings = [] }: Discretisation,
    built: PlacedScatterer[],
  ): Pass {
    const { diverged, ...own } = solved(built.splice(0, specs.length), accuracy)
    const free = control && solved(built.splice(0, control.length), accuracy).field
    const lasting = free ? withBoundaryShare(problem, unseenError, own.field, free) : unseenError
    // A diverged iteration's best guess says nothing of the answer.
    const cause = `the ${ITERATIONS[coupling].name} iteration diverged, since the obstacles scatter too strongly for it; use gmres`
    return {
      ...own,
      rate,
      unseenError: diverged ? { error: 1, cause, atProbes: 1 } : lasting,
      warnings: [...warnings, ...overlongExpansions(scene, own.obstacles), ...lopsided],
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
      const built = await cache.build(
        batch.flatMap(({ specs, control = [] }) => [...specs, ...control]),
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

  const { series, constraint } = await schemeOf(problem, cache, tracker, () => tightening)
  cache.startSolve()
  return {
    method: 'finite-difference',
    series: refusingBadGrids(scene, series.map(passes)),
    isFixed: fixesCounts(scene),
    constraint,
  }
}

function overlongExpansions({ obstacles }: Scene, obstacles: Pass['obstacles']): string[] {
  const warnings = obstacles.flatMap(({ scatterer }, i) => {
    const [{ report }, x] = [scatterer.boundary, scatterer.wavenumber * scatterer.radius]
    if (report.type !== 'karp-asymptotic' || report.terms <= usefulLength(x)) return []
    const around = `Around ${obstacleLabel(obstacles[i], i)}, at kR = ${Number(x.toPrecision(3))}`
    return `${around}, Karp's single expansion diverges after ${usefulLength(x)} terms; use fewer, a larger circle, or the double one.`
  })
  return warnings.slice(0, 3)
}
