import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { fluidAngle, type Outline } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import { rootBetween } from '@shared/geometry/root'
import {
  add,
  cross,
  distance,
  dot,
  norm,
  radians,
  scale,
  subtract,
  turn,
  unit,
  vec,
  type Vec,
} from '@shared/geometry/vec'

/** A line of symmetry, with a unit direction. */
export interface Mirror {
  through: Vec
  along: Vec
}

/** A point that a free outline runs through. */
export interface Station {
  point: Vec
  /** The unit vector along which it moves outward. */
  direction: Vec
  isCorner: boolean
  isFixed: boolean
  /** The piece of the old outline that lies between it and the next. */
  piece: number
}

export interface StationDemand {
  count: number
  reach: number
  mirrors: Mirror[]
  /** For each of the outline's pieces. */
  isFixed: boolean[]
  /** Pieces at whose start there must be a station, since the surface changes there. */
  joints: number[]
}

/** A smaller bend, as between the sides of a polygon that stands for a curve, is smoothed. */
const LEAST_CORNER = radians(12)
/** The share of the stations that go where the outline turns, if it turns once round. The rest go by length. */
const BY_TURNING = 0.3
/** A spline through points of a curve that turns so little between them follows it to about 1e-5 of its radius. */
const FIXED_TURN = 0.08
const SAMPLES = 2000
/** In pieces: places that are closer than this are one. */
const SAME_PLACE = 1e-4

export const mirrored = ({ along }: Mirror, vector: Vec): Vec => subtract(scale(along, 2 * dot(along, vector)), vector)
export const imageIn = (mirror: Mirror, point: Vec): Vec =>
  add(mirror.through, mirrored(mirror, subtract(point, mirror.through)))

/** A place on an outline is its piece's index plus its parameter there. */
interface Sample {
  place: number
  point: Vec
  /** From the outline's start. */
  length: number
  turning: number
}

/** Stations on every corner and mirror line, and evenly between those, so that a symmetric outline gets symmetric ones. */
export function stationsOn(outline: Outline, demand: StationDemand): Station[] {
  const { pieces } = outline
  const { count, isFixed } = demand
  const total = pieces.length
  const pointAt = (place: number): Vec => pieces[Math.floor(place) % total].at(place % 1)
  const corners = [...pieces.keys()].filter(
    (i) => isFixed[i] || isFixed[(i + total - 1) % total] || Math.abs(fluidAngle(outline, i) - Math.PI) > LEAST_CORNER,
  )
  const samples = samplesOf(outline)
  const perimeter = samples[samples.length - 1].length
  const weightOf = ({ length, turning }: Pick<Sample, 'length' | 'turning'>): number =>
    ((1 - BY_TURNING) * length) / perimeter + (BY_TURNING * turning) / (2 * Math.PI)
  const weights = samples.map(weightOf)
  const places = samples.map(({ place }) => place)
  const turnings = samples.map(({ turning }) => turning)
  const lengths = samples.map(({ length }) => length)
  const round = (values: number[], place: number): number =>
    interpolated(places, values, place % total) + Math.floor(place / total) * values[values.length - 1]
  const whole = weights[weights.length - 1]

  const breaks = breaksOf(outline, [...corners, ...demand.joints], demand.mirrors, samples, pointAt)
  return breaks.flatMap((from, i) => {
    const to = breaks[i + 1] ?? breaks[0] + total
    const start = round(weights, from)
    const span = round(weights, to) - start
    const isHeld = isFixed[Math.floor((from + to) / 2) % total]
    const wanted = isHeld ? (round(turnings, to) - round(turnings, from)) / FIXED_TURN : (count * span) / whole
    // The offset keeps equal spans from rounding different ways at a half or a whole.
    const steps = Math.max(1, Math.ceil(wanted - 0.371))
    const placeAt = (step: number): number =>
      step === 0 ? from : interpolated(weights, places, (start + (span * step) / steps) % whole)
    return Array.from({ length: steps }, (_, step): Station => {
      const place = placeAt(step)
      const isCorner = step === 0 && corners.includes(from)
      return {
        point: pointAt(place),
        direction: meanNormal(samples, round(lengths, place), Math.min(demand.reach, perimeter / 16)),
        isCorner,
        isFixed: isHeld || (isCorner && isFixed[(from + total - 1) % total]),
        piece: Math.floor(placeAt(step + 0.5)) % total,
      }
    })
  })
}

function samplesOf({ pieces }: Outline): Sample[] {
  const samples: Sample[] = [{ place: 0, point: pieces[0].at(0), length: 0, turning: 0 }]
  const steps = Math.max(8, Math.ceil(SAMPLES / pieces.length))
  pieces.forEach((piece, i) => {
    for (let step = 1; step <= steps; step++) {
      const { point: before, length, turning } = samples[samples.length - 1]
      const point = piece.at(step / steps)
      const bend = Math.abs(turn(directionAt(piece, (step - 1) / steps), directionAt(piece, step / steps)))
      samples.push({
        place: i + step / steps,
        point,
        length: length + distance(point, before),
        turning: turning + bend,
      })
    }
  })
  return samples
}

function breaksOf(
  outline: Outline,
  joints: number[],
  mirrors: Mirror[],
  samples: Sample[],
  pointAt: (place: number) => Vec,
): number[] {
  const total = outline.pieces.length
  const found: number[] = []
  function keep(place: number): void {
    const isAt = (other: number): boolean =>
      Math.min(Math.abs(other - place), total - Math.abs(other - place)) < SAME_PLACE
    if (!found.some(isAt)) found.push(place % total)
  }
  joints.forEach(keep)
  for (const mirror of mirrors) {
    const offset = (place: number): number => cross(mirror.along, subtract(pointAt(place), mirror.through))
    for (let i = 1; i < samples.length; i++) {
      const [before, after] = [i - 1, i].map((at) => samples[at].place)
      if (offset(before) === 0) keep(before)
      else if (offset(before) * offset(after) < 0) keep(rootBetween(offset, before, after))
    }
    for (const place of [...found]) {
      const foot = footOn(treeOf(outline), imageIn(mirror, pointAt(place)), outline.size)
      if (foot) keep(foot.piece + foot.t)
    }
  }
  return found.length > 0 ? found.sort((a, b) => a - b) : [0]
}

/** Linear interpolation in a table whose first column rises. */
function interpolated(from: number[], to: number[], value: number): number {
  const after = Math.max(
    1,
    from.findIndex((entry) => entry >= value),
  )
  const share = (value - from[after - 1]) / (from[after] - from[after - 1]) || 0
  return to[after - 1] + share * (to[after] - to[after - 1])
}

/** The outward normal, blurred along the wall so that stations beside a corner do not run into each other. */
function meanNormal(samples: Sample[], at: number, width: number): Vec {
  const perimeter = samples[samples.length - 1].length
  const blur = Math.max(width, perimeter / 200)
  let sum = vec(0, 0)
  for (let i = 1; i < samples.length; i++) {
    const apart = Math.abs((samples[i].length + samples[i - 1].length) / 2 - at)
    const weight = Math.exp(-((Math.min(apart, perimeter - apart) / blur) ** 2))
    sum = add(sum, scale(subtract(samples[i].point, samples[i - 1].point), weight))
  }
  return norm(sum) > 0 ? unit(vec(sum.y, -sum.x)) : sum
}
