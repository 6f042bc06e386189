import { formatPlace } from '@shared/geometry/outline'
import { add, toPair, vec, type Vec } from '@shared/geometry/vec'
import { checkLimits, type Cost } from '@workers/discretisation/cost'
import { LEAST_ACCURACY } from '@workers/discretisation/scheme'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { hasIncidentWave } from '@shared/model/excitation'
import { BARE_FIELD, knownIn } from '@workers/methods/regions/drive'
import { BoxGrid } from '@workers/methods/regions/box-grid'
import { planBox, type BoxPlan } from '@workers/methods/regions/plan/plan'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import type { RegionSystem } from '@workers/methods/regions/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import { sumOfTerms, type ErrorTerm } from '@workers/refinement/error-terms'
import type { Pass } from '@workers/refinement/pass'
import { MethodRefusal } from '@workers/refinement/refine'
import { gainOf, magnifiedTruncation, tighteningFor } from '@workers/refinement/resonance'
import { outOfFrame } from '@workers/scatterer/frame'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { FactorisationCache } from './factorisation-cache'
import type { SolveContext } from './solve-at'
import type { KeyedSystem } from './solve-systems'

export interface BoxResolution {
  /** 0 for the first lattice; each further one has smaller cells. */
  fineness: number
  /** Each step raises the degree by two, and tightens the boundary. */
  step: number
}

/** The systems of one box in one pass, order by order. */
export interface BoxPass {
  boxGrid: BoxGrid
  accuracy: number
  systems: KeyedSystem[]
}

const ADVICE = 'lower the frequency, or loosen the tolerance'
const FINENESSES = [0, 1, 2]
const STEPS = [0, 1, 2, 3]

/** A fixed order cannot be refined, so it is measured against a higher one, which comes first. */
export const degreeAt = ({ settings }: PreparedProblem, { degree }: BoxSizes, step: number): number =>
  degree + 2 * (settings.order ? 1 - step : step)

/** `tightening` divides the error allowed in the boundary, once a resonance has been seen to magnify it. */
export function boxPass(
  problem: PreparedProblem,
  sizes: BoxSizes,
  { fineness, step }: BoxResolution,
  tightening: number,
  cache: FactorisationCache,
): BoxPass {
  const key = planKey(sizes, fineness)
  const boxGrid = new BoxGrid(
    cache.boxes.obtain(key, () => planBox(sizes, fineness)),
    degreeAt(problem, sizes, step),
  )
  const accuracy = Math.max(LEAST_ACCURACY, (0.3 * 0.05 ** step * problem.tolerance) / tightening)
  const first = boxGrid.system(sizes.physics, accuracy)
  const systems = sizes.azimuths(accuracy).map((azimuth) => ({ ...first, azimuth }))
  return { boxGrid, accuracy, systems: systems.map((system) => ({ system, key: systemKey(key, system) })) }
}

export const checkBoxCost = (cost: Cost): Cost => checkLimits(cost, ADVICE)

/** Refines boxes in degree, and then in their cells. `solveAt` is given the tightening that the passes so far call for. */
export function boxRefinement(
  { settings }: PreparedProblem,
  { cache, tracker }: SolveContext,
  cost: Cost,
  solveAt: (resolution: BoxResolution, tightening: number) => Promise<Pass | null>,
): HarmonicRefinement<BoxResolution> {
  let tightening = 1
  cache.startSolve()
  tracker.expectedSeconds = checkBoxCost(cost).seconds
  cache.expect(cost.seconds)
  return {
    method: 'finite-difference',
    series: FINENESSES.map((fineness) =>
      STEPS.slice(0, settings.order ? 2 : undefined).map((step) => ({ fineness, step })),
    ),
    constraint: settings.order ? `the scene asks for order ${settings.order}` : undefined,
    async solveAt(resolution) {
      const pass = await solveAt(resolution, tightening)
      tightening = Math.max(tightening, pass?.tightening ?? 1)
      return pass
    },
  }
}

/** Below this exponent no fan reaches deep enough, as where two bubbles touch at a corner, and each pass gains little. */
const DEEPEST_EXPONENT = 0.15
const SLOW_RATE = 0.8

/** See Pass. */
export const rateOf = (plans: BoxPlan[]): number | undefined =>
  plans.some(({ leastExponent }) => leastExponent < DEEPEST_EXPONENT) ? SLOW_RATE : undefined

/** What a pass's error may hold that comparing it with another does not show. */
export function hiddenErrors(
  field: ScatteredField,
  accuracy: number,
  unseenError: ErrorTerm,
): Pick<Pass, 'unseenError' | 'shrinkingError' | 'tightening'> {
  const gain = gainOf(field)
  return { unseenError, shrinkingError: magnifiedTruncation(gain, accuracy, 0), tightening: tighteningFor(gain) }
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
export function asBoxRefusal({ tight }: BoxSizes, error: unknown, origin: Vec = vec(0, 0)): unknown {
  if (!(error instanceof GridFailure)) return error
  const place = error.place && add(origin, outOfFrame(tight.frame, error.place))
  const message = `the scene cannot be gridded${place ? ` at ${formatPlace(place)}` : ''}: ${error.message}`
  const refusal = new MethodRefusal([{ path: ['obstacles'], message, ...(place && { place: toPair(place) }) }])
  return Object.assign(refusal, { finerMayHelp: error.finerMayHelp })
}

/** The errors that are the same in every pass. A small body's echo is (ka)² of the wave, and ka of its flux. */
export function unseenErrorOf(
  { wavenumber, physics }: Pick<BoxSizes, 'wavenumber' | 'physics'>,
  { missesWave, layout }: BoxPlan,
): ErrorTerm {
  const size = Math.min(1, wavenumber)
  const carriesWave = layout.regions.some((region) => knownIn(physics, region) !== BARE_FIELD)
  const cancellation = Math.min(
    1e6,
    (1000 * Number.EPSILON) / (carriesWave && hasIncidentWave(physics.excitation) ? size ** 2 : size),
  )
  return sumOfTerms([
    { error: cancellation, cause: 'round-off allows no better for so faint an echo' },
    {
      error: missesWave ? 0.1 : 0,
      atProbes: missesWave ? 1 : 0,
      cause: 'a wall carries a surface wave too short to resolve',
    },
  ])
}
