import { defaultWindow } from '@shared/analyses/pulse/timeline'
import { boundsContain, boundsOf, cornersOf, type Bounds } from '@shared/geometry/bounds'
import { fromPair, vec, type Vec } from '@shared/geometry/vec'
import { LIMITS, roundedPast } from '@shared/limits'
import type { FieldWindow } from '@shared/solver-api'
import type { PosedPulse } from '@workers/analyses/pulse/problem'
import { cellCount, gridAround, TABEI_LAYER, type UniformGrid } from '@workers/methods/k-space/grid'
import { stableStep } from '@workers/methods/k-space/medium'
import { POINT_RADIUS } from '@workers/methods/k-space/sampling'
import { doublesPerCell } from '@workers/methods/k-space/stepper'
import { MethodRefusal } from '@workers/refinement/refine'
import { fitAbsorption, type FittedAbsorption } from './absorption'
import { materialsOf, type Materials } from './materials'

/** What all the passes of a pulse share. */
export interface KSpacePlan {
  materials: Materials
  absorption: FittedAbsorption
  /** All that must lie within the matched layer. */
  box: Bounds
  window?: FieldWindow
  /** Null for one that hears nothing in time, and is left off the grid. */
  probes: (Vec | null)[]
  /** The sources are put on the grid, and the fluid is marched with and without the bodies. Otherwise only the scattered field is. */
  isInjected: boolean
  /** As in Echo. */
  heardAt?: Vec
  start: number
  end: number
  resolutions: Resolution[]
}

export interface Resolution {
  grid: UniformGrid
  /** The longest that is accurate enough. Stability may ask for less. */
  step: number
  /** The matched layer's cells. */
  layer: number
}

/** Each pass divides the cell and the step by this, which more than halves an error of second order. */
export const REFINEMENT = 1.5
const PASSES = 6
/** A wave that grazes the layer is hardly absorbed, so the box is at least this share as wide as it is long. */
const LEAST_ASPECT = 1 / 4
/** The matched layer reflects more at longer steps. */
const MOST_COURANT = 0.5
/** Each source costs about a tenth of a step where it drives the contrast, and a second march costs a whole one. */
const MOST_DRIVING_SOURCES = 4
/** In periods: the march runs on for this long, while the echo's record is faded out. */
export const FADE = 2
/** Frames may make the grid this many times as large as the default ones do. */
const MOST_FILMED = 3
/** On one core of a laptop, from the benchmark. */
const SECONDS_PER_CELL_STEP = 1.2e-7

export function planKSpace(posed: PosedPulse): KSpacePlan {
  const { model, medium, timeline, onsets, frames } = posed
  const materials = materialsOf(posed)
  const sources = model.excitation.pointSources.map(fromPair)
  const isInMap = sources.some((source) => materials.map && boundsContain(materials.map.bounds, source))
  const hasFarField = !medium.profile && !medium.absorption?.fluid && model.attenuation === 0 && !isInMap
  const isInjected = sources.length > (hasFarField ? MOST_DRIVING_SOURCES : 0)
  const heardAt = hasFarField ? undefined : timeline.signalOrigin
  const probes = model.probes.map((probe, i) => (onsets[i + 1] < timeline.duration ? fromPair(probe) : null))
  const needed = [
    ...cornersOf(materials.bounds ?? timeline.bounds),
    ...probes.filter((probe) => probe !== null),
    ...(isInjected ? sources : []),
    ...(heardAt ? [heardAt] : []),
  ]
  const window = frames && affordable(frames.window, [...needed, ...cornersOf(defaultWindow(posed.scene, medium))])
  const plan = {
    materials,
    absorption: fitAbsorption(posed, materials),
    box: boxAround([...needed, ...(window ? cornersOf(window) : [])], Boolean(model.surroundings.ground)),
    window,
    probes,
    isInjected,
    heardAt,
    // The smoothed contrast reaches a little way ahead of the bodies.
    start: isInjected ? -timeline.headStart : timeline.contact - timeline.period,
    end: timeline.duration + FADE * timeline.period,
  }
  return { ...plan, resolutions: resolutionsOf(posed, plan) }
}

/** A window that is far larger than the scene is cut down to the part round it. */
function affordable(window: FieldWindow, usual: Vec[]): FieldWindow {
  const areaOf = ({ left, right, bottom, top }: Bounds): number => (right - left) * (top - bottom)
  const around = boundsOf(usual)
  if (areaOf(boundsOf([...usual, ...cornersOf(window)])) <= MOST_FILMED * areaOf(around)) return window
  const pixels = window.columns * window.rows
  const columns = Math.max(
    1,
    Math.min(pixels, Math.floor((around.right - around.left) * Math.sqrt(pixels / areaOf(around)))),
  )
  return { ...around, columns, rows: Math.floor(pixels / columns) }
}

function boxAround(points: Vec[], isMirrored: boolean): Bounds {
  const { left, right, bottom, top } = boundsOf(
    isMirrored ? points.flatMap(({ x, y }) => [vec(x, y), vec(x, -y)]) : points,
  )
  const wider = Math.max(0, LEAST_ASPECT * (top - bottom) - (right - left)) / 2
  const higher = Math.max(0, LEAST_ASPECT * (right - left) - (top - bottom)) / 2
  return { left: left - wider, right: right + wider, bottom: bottom - higher, top: top + higher }
}

/** The first pass aims at an error a little under the tolerance, so that the second is shown to meet it. */
function resolutionsOf(
  { band, tolerance, timeline }: PosedPulse,
  { materials, absorption, box }: Omit<KSpacePlan, 'resolutions'>,
): Resolution[] {
  const { ofFluid, ofBodies, bounds, viscosityAt } = materials
  const all = [...ofFluid, ...ofBodies]
  const slowest = all.reduce((least, { speed }) => Math.min(least, speed), Infinity)
  const aim = tolerance / 2
  const top = band.edges(aim / 2).high / slowest
  const strong = band.edges(0.25).high
  // An echo comes from the medium's ripples of half its wavelength, which the smoothing must leave as they are.
  // The power was found on circles, against their series.
  const spacing = Math.PI / Math.max(1.25 * top, bounds ? 2 * top * (2e-2 / aim) ** 0.15 : 0)

  // In a speed c the phase errs by kL(kΔt)²|c − 1/c|/24 over a path L. A contrast's own strength errs by (kΔt)²/12.
  const detuning = (samples: typeof all): number =>
    samples.reduce((sum, { speed }) => sum + Math.abs(speed - 1 / speed), 0) / Math.max(1, samples.length)
  const across = bounds ? Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) : 0
  const phase = strong * (detuning(ofBodies) * across + detuning(ofFluid) * timeline.duration)
  const hasOwnError = bounds || viscosityAt || absorption.times.length > 0
  const accurate = Math.sqrt((24 * aim) / (phase + (hasOwnError ? 2 : 0))) / strong
  const step = Math.min(MOST_COURANT * spacing, accurate)
  return Array.from({ length: PASSES }, (_, pass) => {
    const fineness = REFINEMENT ** pass
    // The layer keeps its depth as the cells shrink, so two passes show its error too.
    const layer = Math.round(TABEI_LAYER * fineness)
    return { grid: gridAround(box, spacing / fineness, layer + POINT_RADIUS), step: step / fineness, layer }
  })
}

/** How many steppers a pass runs side by side. */
export const marchCount = ({ isInjected, materials }: KSpacePlan): number => (isInjected && materials.bounds ? 2 : 1)

/** Roughly, before the medium is on the grid. */
export function secondsOf(plan: KSpacePlan, { grid, step }: Resolution): number {
  const { ofFluid, ofBodies, viscosityAt } = plan.materials
  const fastest = [...ofFluid, ...ofBodies].reduce((most, { speed }) => Math.max(most, speed), 0)
  const taken = Math.min(step, stableStep(grid.spacing, fastest, viscosityAt?.(0)))
  return (SECONDS_PER_CELL_STEP * cellCount(grid) * marchCount(plan) * (plan.end - plan.start)) / taken
}

/** Throws if a pass would be past a limit. */
export function checkCost(plan: KSpacePlan, resolution: Resolution): void {
  const { columns, rows } = resolution.grid
  const processes = plan.absorption.times.length
  // The medium is held beside the stepper's own planes, and the contrast's tables take about as much as ten more.
  const doubles =
    marchCount(plan) * (doublesPerCell(processes, Boolean(plan.materials.viscosityAt)) + 3 + processes) + 10
  const bytes = 8 * doubles * columns * rows
  const seconds = secondsOf(plan, resolution)
  if (bytes <= LIMITS.memoryBytes && seconds <= LIMITS.kSpaceSeconds) return
  const needs = `${roundedPast(bytes / 1e9, LIMITS.memoryBytes / 1e9, 2)} GB and ${roundedPast(seconds, LIMITS.kSpaceSeconds, 2)} s`
  const limits = `the limits are ${LIMITS.memoryBytes / 1e9} GB and ${LIMITS.kSpaceSeconds} s`
  const advice = 'send a burst, loosen the tolerance, listen for fewer periods, or bring the probes closer'
  const message = `a k-space grid of ${columns} × ${rows} would need about ${needs}, and ${limits}; ${advice}`
  throw new MethodRefusal([{ path: ['pulse', 'method'], message }])
}
