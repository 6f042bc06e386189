import { formatPlace } from '@shared/geometry/outline'
import { toPair } from '@shared/geometry/vec'
import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { checkLimits } from '@workers/discretisation/cost'
import { LEAST_ACCURACY } from '@workers/discretisation/scheme'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { BoxGrid } from '@workers/methods/regions/box-grid'
import { RegionField } from '@workers/methods/regions/field/region-field'
import { planBox, type BoxPlan } from '@workers/methods/regions/plan/plan'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import type { SolvedSystem } from '@workers/methods/regions/solve-system'
import { physicsOf, type RegionSystem } from '@workers/methods/regions/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import { sumOfTerms, type ErrorTerm } from '@workers/refinement/error-terms'
import type { Pass, SharedGrid } from '@workers/refinement/pass'
import { MethodRefusal } from '@workers/refinement/refine'
import { gainOf, magnifiedTruncation, tighteningFor } from '@workers/refinement/resonance'
import { outOfFrame } from '@workers/scatterer/frame'
import type { SolveContext } from './solve-at'
import { solveSystems, type KeyedSystem } from './solve-systems'

interface BoxResolution {
  /** 0 for the first lattice; each further one has smaller cells. */
  fineness: number
  /** Each step raises the degree by two, and tightens the boundary. */
  step: number
}

/** The systems of one pass, order by order. */
interface BoxPass {
  boxGrid: BoxGrid
  accuracy: number
  systems: KeyedSystem[]
}

const ADVICE = 'lower the frequency, or loosen the tolerance'
const FINENESSES = [0, 1, 2]
const STEPS = [0, 1, 2, 3]

/** Finite differences on one grid of all the regions, in a close box. It is refined in degree, and then in its cells. */
export function boxMethod(problem: PreparedProblem, context: SolveContext): HarmonicRefinement<BoxResolution> {
  const { cache, tracker } = context
  const { tolerance, settings } = problem
  const physics = physicsOf(problem)
  const sizes = new BoxSizes(physics, problem)
  let tightening = 1
  let following: { pass: BoxPass; solved: SolvedSystem[] } | undefined

  // A fixed order cannot be refined, so it is measured against a higher one, which comes first.
  const degreeAt = (step: number): number => sizes.degree + 2 * (settings.order ? 1 - step : step)

  function passAt({ fineness, step }: BoxResolution): BoxPass {
    tracker.enter('grid')
    const key = planKey(sizes, fineness)
    const boxGrid = new BoxGrid(
      cache.boxes.obtain(key, () => planBox(sizes, fineness)),
      degreeAt(step),
    )
    const accuracy = Math.max(LEAST_ACCURACY, (0.3 * 0.05 ** step * tolerance) / tightening)
    const first = boxGrid.system(physics, accuracy)
    const systems = sizes.azimuths(accuracy).map((azimuth) => ({ ...first, azimuth }))
    return { boxGrid, accuracy, systems: systems.map((system) => ({ system, key: systemKey(key, system) })) }
  }

  async function solveAt(resolution: BoxResolution): Promise<Pass | null> {
    const { step } = resolution
    if (step > 1 && degreeAt(step) > HIGHEST_DEGREE) return null
    const ready = step === 1 ? following : undefined
    const pass = ready?.pass ?? passAt(resolution)
    // The first two passes are always both needed, so they share the threads.
    const next = step === 0 ? passAt({ ...resolution, step: 1 }) : undefined
    const all = ready?.solved ?? (await solveSystems([...pass.systems, ...(next?.systems ?? [])], problem, context))
    following = next && { pass: next, solved: all.slice(pass.systems.length) }

    tracker.enter('fields')
    const { boxGrid, accuracy, systems } = pass
    const field = new RegionField(
      systems[0].system,
      all.slice(0, systems.length),
      boxGrid.locator,
      problem.incident.sample,
    )
    const gain = gainOf(field)
    tightening = Math.max(tightening, tighteningFor(gain))
    return {
      field,
      observables: problem.domain.observe(problem, field),
      obstacles: [],
      sharedGrid: boxGrid.shared(physics),
      unseenError: unseenErrorOf(sizes, boxGrid.plan),
      shrinkingError: magnifiedTruncation(gain, accuracy, 0),
    }
  }

  return {
    method: 'finite-difference',
    series: FINENESSES.map((fineness) =>
      STEPS.slice(0, settings.order ? 2 : undefined).map((step) => ({ fineness, step })),
    ),
    constraint: settings.order ? `the scene asks for order ${settings.order}` : undefined,
    async solveAt(resolution, isFirst) {
      if (isFirst && resolution.fineness === 0) {
        cache.startSolve()
        tracker.expectedSeconds = checkLimits(sizes.cost(), ADVICE).seconds
        cache.expect(tracker.expectedSeconds)
      }
      return solveAt(resolution).catch((error: unknown) => Promise.reject(asBoxRefusal(sizes, error)))
    },
  }
}

/** The same for any two problems that get the same cells. A plane wave's direction does not change them. */
export function planKey({ physics, degree, tolerance }: BoxSizes, fineness: number): string {
  const { excitation, enclosure, bodies, ...rest } = physics
  const guide = enclosure.guide && { ...enclosure.guide, direction: 0 }
  const parts = bodies.map((body) => body.parts.map((part) => ({ ...part, label: '' })))
  const sources = [excitation.pointSources, excitation.direction === null]
  return JSON.stringify([rest, parts, { ...enclosure, guide }, sources, degree, tolerance, fineness])
}

const systemKey = (plan: string, { grid, closure, azimuth, physics }: RegionSystem): string =>
  JSON.stringify([grid.degree, closure, azimuth, physics.enclosure.guide]) + plan

/** A grid's failure as a refusal that names the place. Any other error stays as it is. */
export function asBoxRefusal({ tight }: BoxSizes, error: unknown): unknown {
  if (!(error instanceof GridFailure)) return error
  const place = error.place && outOfFrame(tight.frame, error.place)
  const message = `the scene cannot be gridded${place ? ` at ${formatPlace(place)}` : ''}: ${error.message}`
  const refusal = new MethodRefusal([{ path: ['obstacles'], message, ...(place && { place: toPair(place) }) }])
  return Object.assign(refusal, { finerMayHelp: error.finerMayHelp })
}

/** The errors that are the same in every pass. A small body's echo is (ka)² of the wave that the grid may carry. */
export function unseenErrorOf({ wavenumber }: BoxSizes, { missesWave }: BoxPlan): ErrorTerm {
  const cancellation = Math.min(1e6, (1000 * Number.EPSILON) / Math.min(1, wavenumber) ** 2)
  return sumOfTerms([
    { error: cancellation, cause: 'round-off allows no better for so faint an echo' },
    {
      error: missesWave ? 0.1 : 0,
      atProbes: missesWave ? 1 : 0,
      cause: 'a wall carries a surface wave too short to resolve',
    },
  ])
}

export const boxSeconds = (problem: PreparedProblem): number => new BoxSizes(physicsOf(problem), problem).cost().seconds

/** The grid of the first answer that a solve could return. */
export function unsolvedBox(problem: PreparedProblem, { cache }: Pick<SolveContext, 'cache'>): SharedGrid {
  const sizes = new BoxSizes(physicsOf(problem), problem)
  checkLimits(sizes.cost(), ADVICE)
  try {
    const plan = cache.boxes.obtain(planKey(sizes, 0), () => planBox(sizes, 0))
    return new BoxGrid(plan, problem.settings.order ?? sizes.degree + 2).shared(sizes.physics)
  } catch (error) {
    throw asBoxRefusal(sizes, error)
  }
}
