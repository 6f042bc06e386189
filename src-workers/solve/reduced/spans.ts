import { withWavenumber } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { InputError, rethrowUnless } from '@shared/input-error'
import { takes } from '@shared/model/capabilities'
import { layersOf } from '@shared/model/painting/layers'
import { setsGridOptions } from '@shared/model/problem'
import { needsOneGrid } from '@shared/model/requirements'
import { ringCost } from '@workers/discretisation/cost'
import { GridFailure } from '@workers/grid/lattice/lattice'
import { tightBox } from '@workers/methods/regions/plan/box'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { physicsOf } from '@workers/methods/regions/system'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { BoxGrouping } from '@workers/solve/box-grouping'
import { blochWavenumber } from '@workers/waves/guide'

/** A range of wavenumbers, in 1/m. */
export interface Interval {
  from: number
  to: number
}

/** A span's width times half the box's length, and the ratio of its ends. At these a model has up to about 90 vectors. */
const WIDEST_PHASE = 66
const WIDEST_RATIO = 4
/** A model's errors must be a hundredth of the tolerance, and round-off stops them near 1e-11. */
const LEAST_TOLERANCE = 1e-8
/** In direct solves on one grid, measured on the bottle and the barrier of bench/: the cost of a span's models, and of each point. */
const BUILDING_COST = 8
const POINT_COST = 0.05
/** Fewer never repay them. */
export const FEWEST_POINTS = BUILDING_COST + 1
/** A span's models take this many times the memory of a direct solve, and may take this many bytes. */
const MEMORY_FACTOR = 2
const MOST_BYTES = 1.5e9

export const sceneAtWavenumber = (scene: Scene, wavenumber: number): Scene => ({
  ...scene,
  wave: withWavenumber(scene.wave, wavenumber),
})

/** Whether the problem's matrix is Σ fⱼ(k)Aⱼ on one grid, and its settings leave the choice of grid open. */
export function canReduce(problem: PreparedProblem): boolean {
  const { settings, excitation, bodies, tolerance, domain, wavenumber } = problem
  const { method = 'auto', boundary, ...others } = settings
  const { guide } = domain.enclosure(problem)
  return (
    (method === 'auto' || method === 'finite-difference') &&
    !setsGridOptions(boundary?.type === 'pml' || guide ? { ...problem, settings: others } : problem) &&
    takes('finite-difference', problem) &&
    excitation.enclosedSources.length === 0 &&
    bodies.length > 0 &&
    tolerance >= LEAST_TOLERANCE &&
    !(guide?.type === 'periodic' && blochWavenumber(guide, wavenumber) !== 0)
  )
}

/** Null where the scene is refused, which its direct solves will then say. */
export function tryPosing(scene: Scene, wavenumber: number): PreparedProblem | null {
  try {
    return poseProblem(sceneAtWavenumber(scene, wavenumber))
  } catch (error) {
    rethrowUnless(InputError, error)
    return null
  }
}

/** Cuts a range into spans, rising, each of which gets a grid of its own. */
export function spansOf(problem: PreparedProblem, { from, to }: Interval, widestPhase = WIDEST_PHASE): Interval[] {
  const physics = physicsOf(problem)
  const widest = widestPhase / tightBox(physics, layersOf(physics)).frame.length
  // The spans are equal steps of a measure that follows the ratio at low wavenumbers, and the difference at high ones.
  const knee = widest / Math.log(WIDEST_RATIO)
  const measureOf = (k: number): number =>
    k < knee ? Math.log(k / knee) / Math.log(WIDEST_RATIO) : (k - knee) / widest
  const wavenumberAt = (measure: number): number =>
    measure < 0 ? knee * WIDEST_RATIO ** measure : knee + measure * widest
  const length = measureOf(to) - measureOf(from)
  const count = Math.max(1, Math.ceil(length))
  const endOf = (i: number): number =>
    i === 0 ? from : i === count ? to : wavenumberAt(measureOf(from) + (length * i) / count)
  return Array.from({ length: count }, (_, i) => ({ from: endOf(i), to: endOf(i + 1) }))
}

/** The seconds of a solve on a span's grid, and of a direct one. Null if the span can have no models. */
function costsOf(scene: Scene, { from, to }: Interval): { onGrid: number; direct: number } | null {
  const top = to > from && tryPosing(scene, to)
  if (!top || !canReduce(top) || !tryPosing(scene, from)) return null
  try {
    const sizes = new BoxSizes(physicsOf(top), top)
    const { seconds, bytes } = sizes.cost()
    // A direct solve holds two azimuthal orders at a time, and the models hold them all.
    const held = Math.max(1, sizes.azimuths(top.tolerance / 100).length / 2)
    if (MEMORY_FACTOR * held * bytes > MOST_BYTES) return null
    const inBoxes = new BoxGrouping(top).cost.seconds
    return { onGrid: seconds, direct: needsOneGrid(top) ? inBoxes : Math.min(1.5 * inBoxes, ringCost(top).seconds) }
  } catch (error) {
    if (!(error instanceof GridFailure)) rethrowUnless(InputError, error)
    return null
  }
}

/** Whether models of a span are expected to give so many points sooner than `directSolves` would. */
export function repaysModels(scene: Scene, interval: Interval, points: number, directSolves = points): boolean {
  const costs = points >= FEWEST_POINTS && costsOf(scene, interval)
  return costs ? costs.onGrid * (BUILDING_COST + POINT_COST * points) < costs.direct * directSolves : false
}

/** Whether they would repay points without end. */
export const fitsModels = (scene: Scene, interval: Interval): boolean => repaysModels(scene, interval, 1e6)
