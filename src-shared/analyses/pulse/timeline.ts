import { squareRoot, times } from '@shared/complex'
import { sourcePoints, speedOf, wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { boundsOf, centreOf, cornersOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { flatten } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import {
  add,
  angleOf,
  degrees,
  distance,
  dot,
  fromPair,
  polar,
  radians,
  scale,
  subtract,
  vec,
  type Vec,
} from '@shared/geometry/vec'
import { LIMITS } from '@shared/limits'
import { backAngle, incidenceDirection } from '@shared/model/incidence'
import { placedPart, type Part } from '@shared/model/parts'
import { problemOf, type Problem } from '@shared/model/problem'
import { isSoftOrHard } from '@shared/model/surfaces'
import type { FieldWindow } from '@shared/solver-api'
import { hasMedium, type Medium } from './medium'
import { mapBounds, rangeOf } from './medium-map'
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

/** In degrees. Along any ground but a hard one the far field vanishes, so the echo is heard at least this far above it. */
const LEAST_ELEVATION = 10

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

export const distanceToBounds = ({ left, right, bottom, top }: Bounds, { x, y }: Vec): number =>
  Math.hypot(Math.max(0, left - x, x - right), Math.max(0, bottom - y, y - top))

const clamped = (value: number, [least, most]: number[]): number => Math.min(most, Math.max(least, value))

/** Points along the walls and round a map, and how far the walls may stray from them. Without either, the sources. */
function wallsOf(
  { obstacles, source, probes = [] }: Scene,
  medium?: Medium,
): { points: Vec[]; bounds: Bounds; sag: number } {
  const shapes = obstacles.flatMap((obstacle) => [
    obstacle,
    ...(obstacle.parts ?? []).map((part) => placedPart(obstacle, part)),
  ])
  const outlines = shapes.map(placedOutline)
  const walls = outlines.flatMap((outline) => flatten(outline, 1e-3 * outline.size))
  const mapped = medium?.map ? cornersOf(mapBounds(medium.map)) : []
  const stead = [...sourcePoints(source), ...probes].slice(0, 1).map(fromPair).at(0) ?? vec(0, 0)
  const points = walls.length + mapped.length > 0 ? [...walls, ...mapped] : [stead]
  const sag = 1e-3 * outlines.reduce((most, { size }) => Math.max(most, size), 0)
  return { points, bounds: boundsOf(points, sag), sag }
}

/**
 * The obstacles and a point source near them, with room to see the echo leave. Through a medium of its own, a pulse is
 * watched all the way from its sources to the probes. The outlines must be valid.
 */
export function defaultWindow(scene: Scene, medium?: Medium): FieldWindow {
  const wavelength = (2 * Math.PI) / wavenumberOf(scene.wave)
  const { bounds } = wallsOf(scene, medium)
  const isThrough = hasMedium(medium) || scene.obstacles.length === 0
  const margin = Math.max(1.5 * wavelength, (isThrough ? 0.1 : 0.4) * diagonalOf(bounds))
  const places = [...sourcePoints(scene.source), ...((isThrough && scene.probes) || [])]
    .map(fromPair)
    .filter((place) => isThrough || distanceToBounds(bounds, place) < 3 * margin)
  const shown = boundsOf([...cornersOf(boundsOf(cornersOf(bounds), margin / 2)), ...places], margin / 2)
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
  const { source, probes = [] } = scene
  const { medium } = pulse
  const problem = problemOf(scene)
  const signal = signalOf(pulse.waveform, problem.wavenumber)
  const period = (2 * Math.PI) / problem.wavenumber
  const { points, bounds, sag } = wallsOf(scene, medium)
  const centre = centreOf(bounds)
  const window = defaultWindow(scene, medium)
  const isThrough = hasMedium(medium) || scene.obstacles.length === 0
  const near = probes.map(fromPair).filter((probe) => isThrough || distanceToBounds(bounds, probe) < REMOTE * period)
  const watched = [...cornersOf(window), ...near]

  const angle = echoAngle(problem, medium, centre)
  const back = polar(1, radians(angle))
  const reachOf = (places: Vec[]): number =>
    places.reduce((most, place) => Math.max(most, dot(back, subtract(place, centre))), -Infinity)
  const front = reachOf(points) + sag
  const lead = Math.max(front, reachOf(watched))
  const senders = sourcePoints(source).map(fromPair)
  const signalOrigin = senders.at(0) ?? add(centre, scale(back, lead))
  const leastOver = (measure: (sender: Vec) => number): number => Math.min(...senders.map(measure))
  const approach = leastOver((sender) =>
    Math.min(
      ...[bounds, window].map((box) => distanceToBounds(box, sender)),
      ...near.map((probe) => distance(probe, sender)),
    ),
  )
  const headStart = senders.length > 0 && approach > DISTANT * period ? approach : 0
  const contact =
    senders.length > 0 ? leastOver((sender) => distanceToBounds(bounds, sender)) - headStart : lead - front
  // The last source's pulse comes this much later than the first's, and its image in a ground later again.
  const lag =
    Math.max(0, ...senders.map((sender) => distanceToBounds(bounds, sender) - headStart - contact)) +
    (problem.surroundings.ground ? 2 * Math.max(0, problem.symmetry === 'plane' ? bounds.top : bounds.right) : 0)

  const slowest = (speeds: number[]): number => clamped(Math.min(1, ...speeds), [0.25, 1])
  const overScene = (speeds: number[] = []): number[] => speeds.map((speed) => speed / (speedOf(scene.wave) ?? 1))
  const ofFluid = slowest(overScene(medium?.profile?.soundSpeed))
  const ofBodies = problem.bodies.map(({ parts }) => slowest(parts.map(speedIn)))
  const crossing =
    diagonalOf(bounds) / slowest([...ofBodies, ...overScene(rangeOf(medium?.map, 'soundSpeed')), ofFluid])
  const filmed = cornersOf(pulse.frames?.window ?? window)
  const outward = Math.max(...[...watched, ...filmed].map((place) => distance(place, centre)))
  const passed = period * Math.ceil(((contact + lag + outward) / ofFluid + signal.length + 1.5 * crossing) / period)
  return {
    signal,
    period,
    signalOrigin,
    headStart,
    echo: { angle, origin: add(centre, scale(back, front)) },
    bounds,
    contact,
    roundTrip: 2 * crossing + lag,
    passed,
    duration: pulse.periods === undefined ? passed : pulse.periods * period,
  }
}

/** Back toward the first source, and out of a ground. A source at the centre has no way back, and is heard along +x. */
function echoAngle(problem: Problem, medium: Medium | undefined, centre: Vec): number {
  const { excitation, surroundings, symmetry } = problem
  const pointSources = excitation.pointSources.slice(0, 1)
  const direction =
    medium?.map && pointSources.length > 0
      ? degrees(angleOf(subtract(centre, fromPair(pointSources[0]))))
      : incidenceDirection({ ...problem, excitation: { ...excitation, pointSources } })
  const angle = backAngle(direction ?? 180)
  const { ground } = surroundings
  if (!ground) return angle
  const isHard = ground.type === 'robin' && isSoftOrHard({ wall: ground })
  const steepest = isHard ? 90 : 90 - LEAST_ELEVATION
  const normal = symmetry === 'plane' ? 90 : 0
  const turn = ((angle - normal + 540) % 360) - 180
  const mirrored = Math.abs(turn) > 90 ? Math.sign(turn) * 180 - turn : turn
  return (normal + clamped(mirrored, [-steepest, steepest]) + 360) % 360
}

/** Over the fluid's. A graded part is taken to be a fifth slower, since its formula is not read here. */
function speedIn({ matter }: Part): number {
  if (matter.type !== 'fluid') return 1
  return (matter.grading?.speed ? 0.8 : 1) / squareRoot(times(matter.density, matter.compressibility)).re
}

/** How long a pulse is listened to, in periods of the scene's frequency. */
export function periodsOf(scene: Scene, pulse: Pulse): number {
  const { duration, period } = timelineOf(scene, pulse)
  return pulse.periods ?? Math.round(duration / period)
}

/** The frames that `pulse` asks for, with the defaults filled in. */
export function framesOf(scene: Scene, pulse: Pulse): { count: number; window: FieldWindow } {
  const window = pulse.frames?.window ?? defaultWindow(scene, pulse.medium)
  const fitting = Math.floor(LIMITS.filmValues / (window.columns * window.rows))
  const smooth = clamped(Math.round(FRAMES_PER_PERIOD * periodsOf(scene, pulse)) + 1, FRAME_COUNTS)
  return { count: pulse.frames?.count ?? Math.min(smooth, fitting), window }
}

export const sampleCount = ({ duration, period }: Timeline): number =>
  Math.round((SAMPLES_PER_PERIOD * duration) / period) + 1
