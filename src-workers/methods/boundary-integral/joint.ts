import { formatPlace, parameterAtDistance } from '@shared/geometry/outline'
import type { Piece } from '@shared/geometry/piece'
import { distance, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { modulus, type Complex } from '@workers/math/complex'
import { blurAtStart, paced } from './pacing'

/** Where a piece starts or ends. The far field depends on the wall within r of it as strength·r^exponent. */
export interface Joint {
  point: Vec
  strength: number
  exponent: number
  /** The shortest panel beside it that round-off allows. */
  shortest: number
}

export type Singularity = Pick<Joint, 'strength' | 'exponent'>

export interface Sector {
  angle: number
  density: Complex
}

/** Sectors of fluid about a point, counter-clockwise. They go all round, or lie between two walls. */
export interface Fan {
  sectors: Sector[]
  /** Whether the first wall and the last are soft. */
  softEnds?: [boolean, boolean]
}

/** Panels and the gaps between them stay this far above round-off. */
export const ABOVE_NOISE = 200
const EXPONENT_STEP = 1 / 256
/** Imaginary exponents are sought up to this; beyond it the two densities cancel to a part in a hundred. */
const MOST_IMAGINARY = 4

/** The adjoint of the equation goes as r^(π/angle) for the wider angle, on one side of a sector's walls or the other. */
const adjointExponent = (angle: number): number => Math.PI / Math.max(angle, 2 * Math.PI - angle)

/** Where one wall turns, leaving `angle` in front of it. `densities` are before and behind it, if waves pass. */
export function cornerSingularity(angle: number, place: Vec, densities?: [Complex, Complex]): Singularity {
  const strength = Math.min(1, Math.abs(angle - Math.PI) / (Math.PI / 2)) ** 2
  let ofField = Math.PI / angle
  if (densities) {
    const [front, back] = densities
    const sectors = [
      { angle, density: front },
      { angle: 2 * Math.PI - angle, density: back },
    ]
    // With no jump in density the gradient is continuous.
    ofField = front.re === back.re && front.im === back.im ? 2 : leastExponent({ sectors }, place)
  }
  return { strength, exponent: Math.min(4, ofField + adjointExponent(angle)) }
}

/** Where walls of different kinds meet. */
export function junctionSingularity(fans: Fan[], place: Vec): Singularity {
  const ofField = Math.min(...fans.map((fan) => leastExponent(fan, place)))
  const ofAdjoint = Math.min(...fans.flatMap(({ sectors }) => sectors.map(({ angle }) => adjointExponent(angle))))
  return { strength: 1, exponent: ofField + Math.min(ofField, ofAdjoint) }
}

/** The least λ for which r^λ f(θ) is a static field in a fan, or 1 if that is less. */
function leastExponent(fan: Fan, place: Vec): number {
  const firstRoot = (most: number, isImaginary: boolean): number | null => {
    const sign = Math.sign(mismatch(fan, EXPONENT_STEP / 8, isImaginary))
    for (let exponent = EXPONENT_STEP; exponent < most; exponent += EXPONENT_STEP)
      if (mismatch(fan, exponent, isImaginary) * sign < 0) return exponent
    return null
  }
  if (fan.sectors.some(({ density }) => signedSize(density) < 0) && firstRoot(MOST_IMAGINARY, true) !== null) {
    const cause =
      'a negative permittivity or permeability of this size gives the field no limit there; round the corner'
    throw inputError(`boundary integrals do not take the corner at ${formatPlace(place)}: ${cause}`, ['obstacles'])
  }
  return firstRoot(1, false) ?? 1
}

/** A density with much loss acts at a corner like a positive one. */
const signedSize = (density: Complex): number => modulus(density) * (density.re < -Math.abs(density.im) ? -1 : 1)

/** Carries f and f′/λρ across the sectors. It is zero where they then close on themselves, or suit both walls. */
function mismatch({ sectors, softEnds }: Fan, exponent: number, isImaginary: boolean): number {
  const carried = (value: number, flux: number): [number, number] =>
    sectors.reduce<[number, number]>(
      ([u, w], { angle, density }) => {
        const rho = signedSize(density)
        const even = (isImaginary ? Math.cosh : Math.cos)(exponent * angle)
        const odd = (isImaginary ? Math.sinh : Math.sin)(exponent * angle)
        return [u * even + rho * w * odd, w * even + ((isImaginary ? u : -u) * odd) / rho]
      },
      [value, flux],
    )
  if (!softEnds) return carried(1, 0)[0] + carried(0, 1)[1] - 2
  return (softEnds[0] ? carried(0, 1) : carried(1, 0))[softEnds[1] ? 0 : 1]
}

/** For two pieces that leave one point with `angle` between them, on a body of some size. */
export function shortestPanel(sides: [Piece, Piece], angle: number, size: number, noise: number): number {
  const gapAt = (reach: number): number => {
    const [first, second] = sides.map(paced).map((side) => side.at(parameterAtDistance(side, reach, 0.5)))
    return distance(first, second)
  }
  let shortest = Math.max(ABOVE_NOISE * noise, ...sides.map(blurAtStart))
  // The two sides of a cusp merge in round-off long before its tip.
  const isCusp = Math.abs(angle - Math.PI) > 3
  while (isCusp && shortest < 1e-3 * size && gapAt(shortest) < ABOVE_NOISE * noise) shortest *= 2
  return shortest
}
