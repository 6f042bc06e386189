import { sourcePoints, wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { boundsOf, centreOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { flatten } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { add, distance, dot, fromPair, polar, radians, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { LIMITS } from '@shared/limits'
import { backAngle, incidenceDirection } from '@shared/model/incidence'
import { problemOf } from '@shared/model/problem'
import { constructionOf } from '@shared/model/surfaces'
import type { FieldWindow } from '@shared/solver-api'
import type { Pulse } from './pulse'
import { signalOf, type Signal } from './waveforms'

export const SAMPLES_PER_PERIOD = 40
const FRAMES_PER_PERIOD = 10
const FRAME_COUNTS = [60, 300]
const PIXELS_PER_WAVELENGTH = 16
const PIXEL_COUNTS = [30_000, 120_000]
/** A probe more wavelengths than this from the obstacles is not waited for. */
const REMOTE = 50
/** Nor is the pulse of a point source that is this many wavelengths from all that is watched: it is sent early. */
const DISTANT = 5

/** When and where a pulse starts and is heard. Times are the distances that sound travels. */
export interface Timeline {
  signal: Signal
  period: number
  /** As in PulseResult. */
  signalOrigin: Vec
  headStart: number
  echo: { angle: number; origin: Vec }
  /** Around all obstacles. */
  bounds: Bounds
  /** Nothing is scattered before this. */
  contact: number
  /** The longest wait between one echo and the next. */
  roundTrip: number
  /** By then the first echoes have passed the probes and left the window. */
  passed: number
  /** How long to listen. */
  duration: number
}

const cornersOf = ({ left, right, bottom, top }: Bounds): Vec[] =>
  [left, right].flatMap((x) => [vec(x, bottom), vec(x, top)])

export const distanceToBounds = ({ left, right, bottom, top }: Bounds, { x, y }: Vec): number =>
  Math.hypot(Math.max(0, left - x, x - right), Math.max(0, bottom - y, y - top))

const clamped = (value: number, [least, most]: number[]): number => Math.min(most, Math.max(least, value))

/** Points along the walls, and how far the walls may stray from them. */
function wallsOf({ obstacles }: Scene): { points: Vec[]; bounds: Bounds; sag: number } {
  const outlines = obstacles.map(placedOutline)
  const points =
    outlines.length > 0 ? outlines.flatMap((outline) => flatten(outline, 1e-3 * outline.size)) : [vec(0, 0)]
  const sag = 1e-3 * Math.max(0, ...outlines.map(({ size }) => size))
  return { points, bounds: boundsOf(points, sag), sag }
}

/** The obstacles and a point source near them, with room to see the echo leave. The outlines must be valid. */
export function defaultWindow(scene: Scene): FieldWindow {
  const wavelength = (2 * Math.PI) / wavenumberOf(scene.wave)
  const { bounds } = wallsOf(scene)
  const margin = Math.max(1.5 * wavelength, 0.4 * diagonalOf(bounds))
  const sources = sourcePoints(scene.source)
    .map(fromPair)
    .filter((source) => distanceToBounds(bounds, source) < 3 * margin)
  const shown = boundsOf([...cornersOf(boundsOf(cornersOf(bounds), margin / 2)), ...sources], margin / 2)
  const { x, y } = centreOf(shown)
  const width = Math.max(shown.right - shown.left, (4 / 3) * (shown.top - shown.bottom))
  const height = Math.max(shown.top - shown.bottom, width / 2)
  const pixels = clamped(width * height * (PIXELS_PER_WAVELENGTH / wavelength) ** 2, PIXEL_COUNTS)
  const side = Math.sqrt((width * height) / pixels)
  const columns = Math.round(width / side)
  const rows = Math.round(height / side)
  const across = (columns * side) / 2
  const up = (rows * side) / 2
  return { left: x - across, right: x + across, bottom: y - up, top: y + up, columns, rows }
}

/**
 * Time zero depends on the scene alone: the pulse has then reached neither the default window nor a probe. A wider
 * window for the frames only lengthens the listening, so that the echo is seen to leave it.
 */
export function timelineOf(scene: Scene, pulse: Pulse): Timeline {
  const { source, obstacles, probes = [] } = scene
  const wavenumber = wavenumberOf(scene.wave)
  const signal = signalOf(pulse.waveform, wavenumber)
  const period = (2 * Math.PI) / wavenumber
  const { points, bounds, sag } = wallsOf(scene)
  const centre = centreOf(bounds)
  const window = defaultWindow(scene)
  const near = probes.map(fromPair).filter((probe) => distanceToBounds(bounds, probe) < REMOTE * period)
  const watched = [...cornersOf(window), ...near]

  // A source at the obstacles' centre has no way back to it, and its echo is heard along +x.
  const angle = backAngle(incidenceDirection(problemOf(scene)) ?? 180)
  const back = polar(1, radians(angle))
  const reachOf = (places: Vec[]): number =>
    places.reduce((most, place) => Math.max(most, dot(back, subtract(place, centre))), -Infinity)
  const front = reachOf(points) + sag
  const lead = Math.max(front, reachOf(watched))
  const signalOrigin = source.type === 'plane' ? add(centre, scale(back, lead)) : fromPair(sourcePoints(source)[0])
  const approach = Math.min(
    ...[bounds, window].map((box) => distanceToBounds(box, signalOrigin)),
    ...near.map((probe) => distance(probe, signalOrigin)),
  )
  const headStart = source.type === 'point' && approach > DISTANT * period ? approach : 0
  const contact = source.type === 'plane' ? lead - front : distanceToBounds(bounds, signalOrigin) - headStart

  const speeds = obstacles.map(({ surface }) => 1 / (constructionOf(surface, scene.wave).material?.index.re ?? 1))
  const crossing = diagonalOf(bounds) / clamped(Math.min(...speeds), [0.25, 1])
  const filmed = cornersOf(pulse.frames?.window ?? window)
  const outward = Math.max(...[...watched, ...filmed].map((place) => distance(place, centre)))
  const passed = period * Math.ceil((contact + signal.length + 1.5 * crossing + outward) / period)
  return {
    signal,
    period,
    signalOrigin,
    headStart,
    echo: { angle, origin: add(centre, scale(back, front)) },
    bounds,
    contact,
    roundTrip: 2 * crossing,
    passed,
    duration: pulse.periods === undefined ? passed : pulse.periods * period,
  }
}

/** How long a pulse is listened to, in periods of the scene's frequency. */
export function periodsOf(scene: Scene, pulse: Pulse): number {
  const { duration, period } = timelineOf(scene, pulse)
  return pulse.periods ?? Math.round(duration / period)
}

/** The frames that `pulse` asks for, with the defaults filled in. */
export function framesOf(scene: Scene, pulse: Pulse): { count: number; window: FieldWindow } {
  const window = pulse.frames?.window ?? defaultWindow(scene)
  const fitting = Math.floor(LIMITS.filmValues / (window.columns * window.rows))
  const smooth = clamped(Math.round(FRAMES_PER_PERIOD * periodsOf(scene, pulse)) + 1, FRAME_COUNTS)
  return { count: pulse.frames?.count ?? Math.min(smooth, fitting), window }
}

export const sampleCount = ({ duration, period }: Timeline): number =>
  Math.round((SAMPLES_PER_PERIOD * duration) / period) + 1
