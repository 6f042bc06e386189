import { pulseIssues } from '@shared/analyses/pulse/check'
import type { Medium } from '@shared/analyses/pulse/medium'
import {
  DEFAULT_PULSE_TOLERANCE,
  pulseTolerance,
  type Pulse,
  type PulseEvent,
  type PulseResult,
} from '@shared/analyses/pulse/pulse'
import { distanceToBounds, framesOf, sampleCount, timelineOf, type Timeline } from '@shared/analyses/pulse/timeline'
import { scaled, times } from '@shared/complex'
import { speedOf, wavenumberOf, withWavenumber } from '@shared/document/quantities'
import type { Pair, Scene } from '@shared/document/schema'
import { dot, fromPair, polar, radians, type Vec } from '@shared/geometry/vec'
import { InputError } from '@shared/input-error'
import { attenuationOf } from '@shared/model/air'
import { problemOf, type Problem } from '@shared/model/problem'
import type { FieldWindow } from '@shared/solver-api'
import type { FluidPixels } from '@workers/fields/field-map'
import { expi, type Complex } from '@workers/math/complex'
import { poseProblem } from '@workers/problem/pose'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { ErrorTerm } from '@workers/refinement/error-terms'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { Band } from './band'
import { acausality } from './causality'
import { pixelsAboveGround } from './film-pixels'
import { evenTimes } from './fourier-sum'
import { pulseSource, type PulseSource } from './source'

/** A pulse that has been checked, with what every method needs of it. Times are the distances that sound travels. */
export interface PosedPulse {
  scene: Scene
  /** The scene at its own frequency. */
  model: Problem
  medium: Medium
  tolerance: number
  timeline: Timeline
  band: Band
  source: PulseSource
  times: Float64Array
  /** Divides a time to give it in the result's unit. */
  speed: number
  /** The scattered field is zero before this: everywhere, and in each channel, which are the echo and then the probes. */
  earliest: number
  onsets: number[]
  frames?: { window: FieldWindow; times: Float64Array; drafts: boolean }
}

/** The same, for the methods that fit their grids to the bodies. */
export interface PulseProblem extends PosedPulse {
  harmonic: PreparedProblem
  film?: FilmPlan
}

export interface FilmPlan extends FluidPixels {
  window: FieldWindow
  times: Float64Array
}

/** What the methods work with. */
export interface PulseContext {
  cache: FactorisationCache
  progress(fraction: number, activity: string): Promise<void>
  send(event: PulseEvent): Promise<void>
}

/** What a method gives. */
export interface Recording {
  /** The scattered field of each channel at the problem's times; null where there is none. */
  traces: (Float64Array | null)[]
  /** The field without the obstacles at each probe, where it is not the source's own pulse. */
  incidents?: (Float64Array | null)[]
  /** As in Echo. */
  heardAt?: Pair
  grid?: PulseResult['grid']
  /** The harmonic F toward the echo, in rising order. */
  spectrum: { wavenumber: number; value: Complex }[]
  /** The error, with the cause of its largest part; null if the scene fixes a grid's counts. */
  errorEstimate: ErrorTerm | null
  steps: number
  warnings: string[]
}

/** In periods: how early an answer that is not causal is allowed for, at the default tolerance. It fades as about t^−2.5. */
const PRECURSOR = 6

/** Throws an InputError if the pulse or the scene is wrong, or past a limit. */
export function posePulse(given: Scene, pulse: Pulse): PosedPulse {
  const scene = harmonicScene(given)
  const issues = pulseIssues(scene, pulse)
  if (issues.length > 0) throw new InputError(issues)
  const model = problemOf(scene)
  const timeline = timelineOf(scene, pulse)
  const { signal, contact, bounds, duration, period, roundTrip } = timeline
  const tolerance = pulseTolerance(pulse)
  const precursor =
    acausality(scene) === null
      ? 0
      : Math.max(roundTrip, PRECURSOR * period * (DEFAULT_PULSE_TOLERANCE / tolerance) ** 0.4)
  const earliest = contact - precursor
  const frames = pulse.frames && framesOf(scene, pulse)
  return {
    scene,
    model,
    medium: pulse.medium ?? {},
    tolerance,
    timeline,
    band: new Band(signal, wavenumberOf(scene.wave)),
    source: pulseSource(model, timeline),
    times: evenTimes(0, duration, sampleCount(timeline)),
    speed: ('frequency' in scene.wave && speedOf(scene.wave)) || 1,
    earliest,
    onsets: [earliest, ...(scene.probes ?? []).map((probe) => earliest + distanceToBounds(bounds, fromPair(probe)))],
    frames: frames && {
      window: frames.window,
      times: evenTimes(0, duration, frames.count),
      drafts: pulse.frames?.drafts ?? false,
    },
  }
}

/** Throws an InputError if a harmonic solve would refuse the scene. */
export function withBodies(posed: PosedPulse): PulseProblem {
  const { scene, frames } = posed
  const harmonic = poseProblem(scene)
  return {
    ...posed,
    harmonic,
    film: frames && { ...frames, ...pixelsAboveGround(frames.window, harmonic, harmonic.bodies) },
  }
}

/** A scene that asks to be marched to its harmonic state has its frequencies solved on the same grids. */
function harmonicScene({ solver, ...scene }: Scene): Scene {
  return {
    ...scene,
    solver: solver?.method === 'time-domain' ? { ...solver, method: 'finite-difference' } : solver,
  }
}

/** Moves the phase of a far field from the scene's origin to the echo's. */
export const echoPhase = ({ echo }: Timeline, wavenumber: number): Complex =>
  expi(wavenumber * dot(polar(1, radians(echo.angle)), echo.origin))

/** What absorbing air leaves of a harmonic wave that travels at an angle from the scene's origin to a point. */
export function airLoss({ scene }: PosedPulse, wavenumber: number, angle: number, point: Vec): number {
  return Math.exp(-attenuationOf(withWavenumber(scene.wave, wavenumber)) * dot(polar(1, radians(angle)), point))
}

/** What multiplies a harmonic solution to give the pulse's spectrum. A plane wave has its full size at the signal's origin. */
export function driveAt(posed: PosedPulse, wavenumber: number): Complex {
  const { band, source, model, timeline } = posed
  const { direction } = model.excitation
  const size = direction === null ? 1 : airLoss(posed, wavenumber, direction + 180, timeline.signalOrigin)
  return scaled(times(band.at(wavenumber), source.phase(wavenumber)), size)
}
