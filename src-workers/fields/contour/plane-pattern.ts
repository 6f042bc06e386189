import { complexVector, modulus, type Complex, type ComplexVector } from '@workers/math/complex'
import { writePhasor } from '@workers/math/phasor'
import type { ContourWave } from '@workers/waves/exterior'
import { alongSide, outsideSide, sidesOf, type Side } from './sides'

/** A stretch's half length is this share of its line's, and 8/k more. That balances the sums over nodes and over angles. */
const LENGTH_SHARE = 0.25
const LEAST_PHASE = 8
/** In absorbing air a stretch's half length times Im k stays under this, or its series would lose digits. */
const MOST_DECAY = 1
/** Sides lie on one line if they do to this share of their distance along it. */
const STRAIGHT = 1e-9

/** Some nodes on one straight line. */
interface Stretch {
  nodes: number[]
  centreX: number
  centreY: number
  tangentX: number
  tangentY: number
  halfLength: number
}

/** J_m(z) is below 1e-16 from this order on. */
const ordersFor = (size: number): number => Math.ceil(size + 11 * Math.cbrt(size) + 5)

/**
 * Gives ∫ (u ∂w/∂n − w ∂u/∂n) for the plane waves w = exp(−ik d·x). On a straight stretch |s| ≤ 1 the wave is
 * exp(−izs) = Σ εₘ (−i)ᵐ Jₘ(z) Tₘ(s), so the nodes enter only through their Chebyshev moments, which serve every angle.
 */
export function planePattern(k: Complex, wave: ContourWave): (angles: Float64Array) => ComplexVector {
  const stretches = stretchesOf(wave, k)
  const moments = stretches.map((stretch) => momentsOf(wave, stretch, ordersFor(modulus(k) * stretch.halfLength)))
  return (angles) => sumOverStretches(k, stretches, moments, angles)
}

function sumOverStretches(
  k: Complex,
  stretches: Stretch[],
  moments: Float64Array[],
  angles: Float64Array,
): ComplexVector {
  const pattern = complexVector(angles.length)
  const cosines = angles.map(Math.cos)
  const sines = angles.map(Math.sin)
  const sums = new Float64Array(4)
  const phasor = new Float64Array(2)

  for (const [index, stretch] of stretches.entries()) {
    const { centreX, centreY, tangentX, tangentY, halfLength } = stretch
    for (let i = 0; i < angles.length; i++) {
      const along = halfLength * (tangentX * cosines[i] + tangentY * sines[i])
      writeBesselSums(moments[index], k.re * along, k.im * along, sums)
      // The slope of w along the normal, which is the tangent turned clockwise, is −ik d·n w.
      const outward = tangentY * cosines[i] - tangentX * sines[i]
      const re = outward * (k.re * sums[1] + k.im * sums[0]) - sums[2]
      const im = outward * (k.im * sums[1] - k.re * sums[0]) - sums[3]
      const lead = centreX * cosines[i] + centreY * sines[i]
      const size = k.im === 0 ? 1 : Math.exp(k.im * lead)
      writePhasor(-k.re * lead, phasor)
      pattern.re[i] += size * (re * phasor[0] - im * phasor[1])
      pattern.im[i] += size * (re * phasor[1] + im * phasor[0])
    }
  }
  return pattern
}

function linesOf(wave: ContourWave): Side[][] {
  const lines: Side[][] = []
  for (const side of sidesOf(wave)) {
    const liesOn = (first: Side, x: number, y: number): boolean =>
      Math.abs(outsideSide(first, x, y)) <= STRAIGHT * (first.length + Math.abs(alongSide(first, x, y)))
    const line = lines.find(
      ([first]) =>
        first.normalX * side.normalX + first.normalY * side.normalY > 0 &&
        liesOn(first, side.startX, side.startY) &&
        liesOn(first, side.endX, side.endY),
    )
    if (line) line.push(side)
    else lines.push([side])
  }
  return lines
}

/** Cuts each straight line of the contour into equal stretches. */
function stretchesOf(wave: ContourWave, k: Complex): Stretch[] {
  const { x, y, degree } = wave
  return linesOf(wave).flatMap((sides) => {
    const { normalX, normalY } = sides[0]
    const placeOf = (node: number): number => normalX * y[node] - normalY * x[node]
    const ends = sides.flatMap(({ first }) => [first, first + degree])
    const start = ends.reduce((least, node) => (placeOf(node) < placeOf(least) ? node : least))
    const end = ends.reduce((most, node) => (placeOf(node) > placeOf(most) ? node : most))
    // The far ends give the direction more exactly than one side's normal does.
    const length = Math.hypot(x[end] - x[start], y[end] - y[start])
    const tangentX = (x[end] - x[start]) / length
    const tangentY = (y[end] - y[start]) / length
    const longest = Math.min((LENGTH_SHARE * length) / 2 + LEAST_PHASE / modulus(k), MOST_DECAY / Math.abs(k.im))
    const count = Math.ceil(length / (2 * longest))
    const halfLength = length / (2 * count)
    const stretches = Array.from({ length: count }, (_, i): Stretch => {
      const centreX = x[start] + (2 * i + 1) * halfLength * tangentX
      const centreY = y[start] + (2 * i + 1) * halfLength * tangentY
      return { nodes: [], centreX, centreY, tangentX, tangentY, halfLength }
    })
    for (const { first } of sides) {
      for (let node = first; node <= first + degree; node++) {
        const along = (x[node] - x[start]) * tangentX + (y[node] - y[start]) * tangentY
        stretches[Math.max(0, Math.min(count - 1, Math.floor(along / (2 * halfLength))))].nodes.push(node)
      }
    }
    return stretches.filter(({ nodes }) => nodes.length > 0)
  })
}

/** For each order up to `highest`, four numbers: εₘ (−i)ᵐ Σ Tₘ(s) times the weighted value, and times the flux. */
function momentsOf(wave: ContourWave, stretch: Stretch, highest: number): Float64Array {
  const { x, y, weights, value, flux } = wave
  const { nodes, centreX, centreY, tangentX, tangentY, halfLength } = stretch
  // For each node: 2s, its last two Chebyshev polynomials, and its two loads.
  const state = new Float64Array(7 * nodes.length)
  nodes.forEach((node, j) => {
    const s = ((x[node] - centreX) * tangentX + (y[node] - centreY) * tangentY) / halfLength
    state[7 * j] = 2 * s
    state[7 * j + 1] = s
    state[7 * j + 2] = 1
    state[7 * j + 3] = weights[node] * value.re[node]
    state[7 * j + 4] = weights[node] * value.im[node]
    state[7 * j + 5] = flux.re[node]
    state[7 * j + 6] = flux.im[node]
  })
  const moments = new Float64Array(4 * (highest + 1))
  for (let m = 0, turnRe = 1, turnIm = 0; m <= highest; m++) {
    let valueRe = 0
    let valueIm = 0
    let fluxRe = 0
    let fluxIm = 0
    for (let at = 0; at < state.length; at += 7) {
      const polynomial = state[at + 2]
      state[at + 2] = state[at] * polynomial - state[at + 1]
      state[at + 1] = polynomial
      valueRe += polynomial * state[at + 3]
      valueIm += polynomial * state[at + 4]
      fluxRe += polynomial * state[at + 5]
      fluxIm += polynomial * state[at + 6]
    }
    moments[4 * m] = turnRe * valueRe - turnIm * valueIm
    moments[4 * m + 1] = turnRe * valueIm + turnIm * valueRe
    moments[4 * m + 2] = turnRe * fluxRe - turnIm * fluxIm
    moments[4 * m + 3] = turnRe * fluxIm + turnIm * fluxRe
    const before = m === 0 ? 2 : turnRe
    turnRe = turnIm
    turnIm = -before
  }
  return moments
}

/** Below this |z|, J₀ is 1 and the others vanish, to round-off. */
const NEGLIGIBLE = 1e-17

/** Writes Σ Jₘ(z) times each of the two moments, by Miller's downward recurrence, scaled so that J₀ + 2 Σ J₂ₘ = 1. */
function writeBesselSums(moments: Float64Array, zRe: number, zIm: number, out: Float64Array): void {
  const square = zRe * zRe + zIm * zIm
  if (square < NEGLIGIBLE ** 2) return out.set(moments.subarray(0, 4))
  const stepRe = (2 * zRe) / square
  const stepIm = (-2 * zIm) / square
  let re = 1
  let im = 0
  let aboveRe = 0
  let aboveIm = 0
  let scaleRe = 0
  let scaleIm = 0
  let valueRe = 0
  let valueIm = 0
  let fluxRe = 0
  let fluxIm = 0
  for (let m = Math.min(moments.length / 4 - 1, ordersFor(Math.sqrt(square))) | 0; m >= 0; m--) {
    const at = 4 * m
    valueRe += re * moments[at] - im * moments[at + 1]
    valueIm += re * moments[at + 1] + im * moments[at]
    fluxRe += re * moments[at + 2] - im * moments[at + 3]
    fluxIm += re * moments[at + 3] + im * moments[at + 2]
    if ((m & 1) === 0) {
      scaleRe += m === 0 ? re : 2 * re
      scaleIm += m === 0 ? im : 2 * im
    }
    const belowRe = m * stepRe * re - m * stepIm * im - aboveRe
    const belowIm = m * stepRe * im + m * stepIm * re - aboveIm
    aboveRe = re
    aboveIm = im
    re = belowRe
    im = belowIm
  }
  const size = scaleRe * scaleRe + scaleIm * scaleIm
  out[0] = (valueRe * scaleRe + valueIm * scaleIm) / size
  out[1] = (valueIm * scaleRe - valueRe * scaleIm) / size
  out[2] = (fluxRe * scaleRe + fluxIm * scaleIm) / size
  out[3] = (fluxIm * scaleRe - fluxRe * scaleIm) / size
}
