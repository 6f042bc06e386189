import type { Pair, Shape } from '@shared/document/schema'
import { angleOf, distance, radians, subtract, vec, type Vec } from '@shared/geometry/vec'
import { sumOf } from '@shared/sum'
import { angle, ratio, type GalleryEntry } from './entry'

/** Between the points of a wall's spline. The spline then follows the formulas within 0.1 % of the mouth's radius. */
const INTERVALS = 16
const FINE_STEPS = 800
/** Of OS-SE's termination: Batík's usual value, which stops just short of a wall square to the axis. */
const TRUNCATION = 0.996

/** Points of a curve from t = 0 to 1, spaced evenly in the sum of length and turning, each as a share of its whole. */
function sampled(at: (t: number) => Vec): Vec[] {
  const fine = Array.from({ length: FINE_STEPS + 1 }, (_, i) => at(i / FINE_STEPS))
  const headings = fine.slice(1).map((point, i) => angleOf(subtract(point, fine[i])))
  const lengths = fine.slice(1).map((point, i) => distance(point, fine[i]))
  const turns = headings.map((heading, i) => Math.abs(Math.sin(heading - headings[Math.max(0, i - 1)])))
  const length = sumOf(lengths)
  const steps = lengths.map((step, i) => step / length + turns[i] / Math.PI)
  const stride = sumOf(steps) / INTERVALS
  const points = [fine[0]]
  let covered = 0
  steps.forEach((step, i) => {
    for (; points.length < INTERVALS && covered + step >= points.length * stride;) {
      points.push(at((i + (points.length * stride - covered) / step) / FINE_STEPS))
    }
    covered += step
  })
  return [...points, fine[FINE_STEPS]]
}

/**
 * The outline of an upper wall in throat radii, from the throat outward, and of its mirror image. Piece 0 is the
 * throat. `back` are further corners that close the outline behind the wall.
 */
function hornOutline(diameter: number, wall: Vec[], back: Vec[] = []): Shape {
  // Rounded, so that every machine makes the same shape from the same parameters.
  const scaled = (value: number): number => Number(((value * diameter) / 2).toPrecision(8)) + 0
  const upper = [...wall, ...back].map(({ x, y }): Pair => [scaled(x), scaled(y)])
  const [throat, ...lower] = upper.map(([x, y]): Pair => [x, -y])
  const points = [throat, ...upper, ...lower.reverse()]
  if (wall.length === 2) return { type: 'polygon', points }
  const rim = Array.from({ length: 2 * (back.length + 1) }, (_, i) => wall.length + i)
  return { type: 'spline', points, corners: [0, 1, ...rim] }
}

/** A wall of radius r(z) along z from 0 to 1, moved so that its mouth lies in x = 0. */
const wallInBaffle = (length: number, radiusAt: (z: number) => number): Vec[] =>
  sampled((t) => vec(length * (t - 1), radiusAt(t)))

/** The oblate spheroidal wall, in throat radii. Angles are half angles in degrees. */
const spheroidal = (z: number, coverage: number, throat: number, k: number): number =>
  Math.sqrt(k * k + 2 * k * z * Math.tan(radians(throat)) + (z * Math.tan(radians(coverage))) ** 2) + 1 - k

const HORN = { sizeLabel: 'Throat ⌀', sizePerRadius: 0.3, usualSize: 0.0254 }
const LENGTH = ratio('length', 'Length', 1, 20, 4)
const THROAT_ANGLE = angle('throat', 'Throat angle', 0, 15, 5)
const EXPANSION = ratio('k', 'k', 0.5, 4, 1)

export const conicalHorn: GalleryEntry = {
  ...HORN,
  label: 'Conical horn',
  description: 'Cut into a baffle, with a vibrating throat. The length is in throat diameters.',
  horn: 'cut',
  parameters: [LENGTH, angle('coverage', 'Half angle', 2, 70, 30)],
  shape: ({ size, length, coverage }) =>
    hornOutline(size, [vec(-2 * length, 1), vec(0, 1 + 2 * length * Math.tan(radians(coverage)))]),
}

export const exponentialHorn: GalleryEntry = {
  ...HORN,
  label: 'Exponential horn',
  description: 'Cut into a baffle, with a vibrating throat. The length and the mouth are in throat diameters.',
  horn: 'cut',
  parameters: [LENGTH, ratio('mouth', 'Mouth', 1.2, 30, 6)],
  shape: ({ size, length, mouth }) =>
    hornOutline(
      size,
      wallInBaffle(2 * length, (z) => mouth ** z),
    ),
}

/** r = √(k² + 2kz tan a₀ + z² tan² a) + 1 − k + (sL/q)(1 − (1 − (qz/L)ⁿ)^(1/n)), in throat radii. */
export const osseHorn: GalleryEntry = {
  ...HORN,
  label: 'OS-SE waveguide',
  description:
    'Batík’s oblate spheroid with a superelliptic flare, cut into a baffle. The length is in throat diameters; k rounds the throat, and s and n shape the flare.',
  horn: 'cut',
  parameters: [
    LENGTH,
    angle('coverage', 'Half angle', 15, 60, 40),
    THROAT_ANGLE,
    EXPANSION,
    ratio('s', 's', 0, 1.2, 0.7),
    ratio('n', 'n', 2, 6, 4),
  ],
  shape({ size, length, coverage, throat, k, s, n }) {
    const flare = (z: number): number => ((2 * s * length) / TRUNCATION) * (1 - (1 - (TRUNCATION * z) ** n) ** (1 / n))
    return hornOutline(
      size,
      wallInBaffle(2 * length, (z) => spheroidal(2 * length * z, coverage, throat, k) + flare(z)),
    )
  },
}

/** The throat is at the origin, and a cone closes the body from the rim to a flat back. */
export const rolledHorn: GalleryEntry = {
  ...HORN,
  label: 'R-OSSE waveguide',
  description:
    'Batík’s free-standing profile, which rolls back at its rim. The mouth is in throat diameters; r is the rim’s radius, m its place, and b and q shape the roll.',
  horn: 'body',
  parameters: [
    ratio('mouth', 'Mouth', 6, 24, 10),
    angle('coverage', 'Half angle', 25, 55, 39),
    THROAT_ANGLE,
    { ...EXPANSION, most: 3, initial: 1.8 },
    ratio('r', 'r', 0.1, 0.4, 0.3),
    ratio('m', 'm', 0.75, 0.9, 0.8),
    ratio('b', 'b', 0, 0.4, 0.3),
    ratio('q', 'q', 3, 6, 3.7),
  ],
  shape({ size, mouth, coverage, throat, k, r, m, b, q }) {
    const c2 = 2 * k * Math.tan(radians(throat))
    const c3 = Math.tan(radians(coverage)) ** 2
    const length = (Math.sqrt(c2 * c2 - 4 * c3 * (k * k - (mouth + k - 1) ** 2)) - c2) / (2 * c3)
    const wall = sampled((t) => {
      const x = Math.hypot(r, m) - Math.hypot(r, t - m) + b * (Math.hypot(r, 1 - m) - Math.hypot(r, m)) * t * t
      const rim = mouth + length * (1 - Math.sqrt(1 + c3 * (t - 1) ** 2))
      return vec(length * x, (1 - t ** q) * spheroidal(length * t, coverage, throat, k) + t ** q * rim)
    })
    return hornOutline(size, wall, [vec(-2, 3)])
  },
}
