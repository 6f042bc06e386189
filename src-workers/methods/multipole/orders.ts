import { distance, fromPair, lerp, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { pointSourcePath, type Excitation } from '@shared/model/excitation'
import { logHankelModuli } from '@workers/math/bessel'
import { modulus } from '@workers/math/complex'
import type { Cylinder } from './cylinders'
import { modeResponses } from './response'

// The most modes spent on each digit of accuracy. Caps that grow with the digits keep two solves apart, so that
// their difference still shows when a gap is too narrow to resolve.
const SOURCE_MODES_PER_DIGIT = 3000
/** Divided by the root of the number of cylinders, since coupling costs the square of the order. */
const GAP_MODES_PER_DIGIT = 400
/** Past this many modes for each digit, two solves could agree and both be wrong. */
const NARROWEST_GAP = 300
/** Lengthens the series of a gap that carries surface waves; found by trial on random pairs of circles. */
const SURFACE_WAVE_MARGIN = 1.3

/**
 * The order at which each cylinder's series has fallen to `accuracy` on its own wall, where it converges most slowly.
 * Every tenfold gain in accuracy raises every order.
 */
export function truncationOrders(
  cylinders: Cylinder[],
  excitation: Excitation,
  wavenumber: number,
  accuracy: number,
): number[] {
  const digits = Math.max(1, -Math.log10(accuracy))
  const gapModesPerDigit = GAP_MODES_PER_DIGIT / Math.sqrt(cylinders.length)
  const sources = excitation.pointSources.map(fromPair)
  const needs = cylinders.map((cylinder, i) => {
    const others = cylinders.filter((other) => other !== cylinder)
    const images = sources.flatMap((position) => others.map((other) => mirrorImage(position, other)))
    const toSource = Math.min(...[...sources, ...images].map((point) => distance(point, cylinder.centre)))
    const toNeighbour = Math.min(
      ...others.map((other) =>
        Math.min(limitPointDistance(cylinder, other), grazingDistance(cylinder, other, wavenumber)),
      ),
    )
    const perDigit = (range: number): number => Math.LN10 / Math.log(range / cylinder.radius)
    if (perDigit(toSource) > SOURCE_MODES_PER_DIGIT) {
      throw inputError('the point source is too close to a wall for the multipole series', pointSourcePath(excitation))
    }
    if (perDigit(toNeighbour) > Math.min(2 * gapModesPerDigit, NARROWEST_GAP)) {
      throw inputError('a gap beside this circle is too narrow for the multipole series', ['obstacles', i])
    }
    return {
      forSource: orderFor(cylinder, wavenumber, toSource, digits, SOURCE_MODES_PER_DIGIT),
      forGaps: others.length > 0 ? orderFor(cylinder, wavenumber, toNeighbour, digits, gapModesPerDigit) : 0,
    }
  })

  // A surface wave that runs into a gap starts the gap's series, on both sides, from its own high order.
  const excited = cylinders.filter((cylinder, i) => {
    const resonance = surfaceDecay(cylinder) * cylinder.radius
    return resonance > 0 && resonance <= Math.max(needs[i].forSource, needs[i].forGaps)
  })
  return cylinders.map((cylinder, i) => {
    const shift = Math.min(
      cylinder.radius * gapWaveDecay(cylinder, cylinders, excited, digits),
      gapModesPerDigit * digits,
    )
    return Math.max(
      needs[i].forSource,
      shift >= 1 ? Math.ceil(SURFACE_WAVE_MARGIN * needs[i].forGaps + shift) : needs[i].forGaps,
    )
  })
}

/** A wall with Re β > 0 guides a wave that fades as exp(−βn) off it, and resonates near the order βR. */
function surfaceDecay({ wall }: Cylinder): number {
  return wall.kind === 'robin' ? Math.max(0, wall.beta.re) : 0
}

/** The greatest β among the surface waves that reach across a gap beside this cylinder, in either direction. */
function gapWaveDecay(own: Cylinder, cylinders: Cylinder[], excited: Cylinder[], digits: number): number {
  const reaches = (guide: Cylinder, other: Cylinder): boolean =>
    guide !== other &&
    surfaceDecay(guide) * (distance(guide.centre, other.centre) - guide.radius - other.radius) < digits * Math.LN10
  const felt = excited.filter((guide) =>
    guide === own ? cylinders.some((other) => reaches(own, other)) : reaches(guide, own),
  )
  return Math.max(0, ...felt.map(surfaceDecay))
}

function mirrorImage(point: Vec, { centre, radius }: Cylinder): Vec {
  return lerp(centre, point, (radius / distance(point, centre)) ** 2)
}

/** Repeated reflections between two circles gather at the poles of their bipolar coordinates; this is the far one. */
function limitPointDistance(own: Cylinder, other: Cylinder): number {
  const d = distance(own.centre, other.centre)
  const cosh = (d * d + own.radius ** 2 - other.radius ** 2) / (2 * d * own.radius)
  return own.radius * Math.exp(Math.acosh(Math.max(1, cosh)))
}

/**
 * At short wavelengths a neighbour's wave seems to come from nearer its wall: its grazing mode M = kR reaches our
 * mode n as H_{n+M}(kd), which grows with n like the wave of a source at the distance dn/(n + M).
 */
function grazingDistance(own: Cylinder, other: Cylinder, wavenumber: number): number {
  const d = distance(own.centre, other.centre)
  const x = wavenumber * own.radius
  const evanescent = x + 3 * Math.cbrt(x) + 3
  return Math.max(d - other.radius, (d * evanescent) / (evanescent + wavenumber * other.radius))
}

/** The order that a cylinder needs for a wave whose nearest singularity is `range` from its centre. */
function orderFor(cylinder: Cylinder, wavenumber: number, range: number, digits: number, mostPerDigit: number): number {
  const x = wavenumber * cylinder.radius
  const propagating = Math.ceil(x)
  // Looking twice as far as the plain decay asks finds surface waves, which lift single modes far above the rest.
  const perDigit = Math.min(mostPerDigit, (2 * Math.LN10) / Math.log(range / cylinder.radius))
  const highest = propagating + Math.ceil(digits * (2 + 2 * Math.cbrt(x) + perDigit))

  const onWall = logHankelModuli(highest, x)
  const atRange = Number.isFinite(range) ? logHankelModuli(highest, wavenumber * range) : new Float64Array(highest + 1)
  const responses = modeResponses(cylinder, wavenumber, highest)
  const reflections = responses.map(({ reflection }) => modulus(reflection))
  // The series inside a penetrable cylinder carries the whole field, however little is reflected.
  const sizes =
    cylinder.wall.kind === 'layered'
      ? responses.map(({ onWall }, n) => Math.max(reflections[n], modulus(onWall)))
      : reflections
  // The factor n + 1 makes the singularity a dipole, and allows for the sum of the modes left out.
  const incoming = onWall.map((logModulus, n) => (n + 1) * Math.exp(atRange[n] - logModulus))
  const leading = Math.max(...reflections.slice(0, propagating + 1).map((size, n) => Math.min(1, size) * incoming[n]))

  let highestMode = 0
  for (let spare = 0; spare < digits; spare++) {
    const negligible = leading * 10 ** (spare - digits)
    highestMode = Math.max(
      highestMode,
      spare +
        Math.max(
          1,
          sizes.findLastIndex((size, n) => size * incoming[n] > negligible),
        ),
    )
  }
  return highestMode
}
