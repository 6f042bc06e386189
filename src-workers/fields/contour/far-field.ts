import { besselWithSlope } from '@workers/math/bessel/complex-j'
import { chebyshevBasis } from '@workers/math/chebyshev'
import {
  complexVector,
  entry,
  expi,
  modulus,
  over,
  plus,
  scaled,
  squareRoot,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { writePhasor } from '@workers/math/phasor'
import { groundReflection } from '@workers/waves/bare-field'
import type { ContourWave, Exterior } from '@workers/waves/exterior'

/** So many Chebyshev points carry exp(iwt) over |t| ≤ 1 to 2(w/2)ⁿ/n! = 1e-14, if w is at most `HALF_PHASE`. */
const POINTS = 24
const HALF_PHASE = 5
/** A pattern has harmonics a little past ka, by about this many at that accuracy over one piece. */
const EXTRA_HARMONICS = 6
const LEAF_NODES = 64
const BRANCHES = 4
/** Rounding may put a direction along the ground this far beneath it. */
const GRAZING = 1e-12

/**
 * F at angles in radians in the xy plane, with its phase at the origin; 0 in directions beneath the ground. It is Green's
 * formula with the bare field of the plane wave that arrives from each direction. That field meets the ground's condition,
 * so the ground adds no integral. An axisymmetric wave gives its own order's share.
 */
export function contourFarField(exterior: Exterior, wave: ContourWave, angles: Float64Array): ComplexVector {
  const { wavenumber: k, ground } = exterior
  const isPlane = exterior.symmetry === 'plane'
  const count = angles.length
  const mirrored = ground ? angles.map((angle) => (isPlane ? -angle : Math.PI - angle)) : []
  const directions = Float64Array.from([...angles, ...mirrored])
  // Both symmetries take their angles in (−π, π], and a body of revolution needs only the upper half.
  const signed = directions.map((angle) => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI)))
  const pattern = freePattern(k, wave, isPlane, isPlane ? signed : signed.map(Math.abs))
  // The Green's functions are (i/4) H₀ and exp(ikr)/4πr; round a ring, cos mφ gives 2π (−i)ᵐ J_m.
  const factor = isPlane
    ? over(expi(Math.PI / 4), squareRoot(scaled(k, 8 * Math.PI)))
    : scaled(expi((-(wave.azimuth % 4) * Math.PI) / 2), 1 / 2)

  const field = complexVector(count)
  for (let i = 0; i < count; i++) {
    const rise = isPlane ? Math.sin(angles[i]) : Math.cos(angles[i])
    if (ground && rise < -GRAZING) continue
    const reflection = groundReflection(exterior, scaled(k, Math.max(0, rise)))
    const sum = ground ? plus(entry(pattern, i), times(reflection, entry(pattern, count + i))) : entry(pattern, i)
    ;({ re: field.re[i], im: field.im[i] } = scaled(times(factor, sum), signed[i] < 0 ? (-1) ** wave.azimuth : 1))
  }
  return field
}

/**
 * ∫ (u ∂w/∂n − w ∂u/∂n) for the plane waves w = exp(−ik d·x), or for their parts J_m(kρ sin θ) exp(−ikx cos θ). About its
 * own centre a short run of nodes has a smooth pattern, so it is found at few angles and interpolated, and so on downward.
 */
function freePattern(k: Complex, wave: ContourWave, isPlane: boolean, wanted: Float64Array): ComplexVector {
  const { x, y, normalX, normalY, weights, value, flux } = wave
  const radial = isPlane ? null : besselTable(wave.azimuth, k, extent(y, 0, y.length).high)
  const basis = chebyshevBasis(POINTS)
  const lagrange = new Float64Array(POINTS)
  const phasor = new Float64Array(2)
  const bessel = Float64Array.of(1, 0, 0, 0)

  function addNodes(
    from: number,
    to: number,
    centreX: number,
    centreY: number,
    angles: Float64Array,
    sum: ComplexVector,
  ): void {
    for (let i = 0; i < angles.length; i++) {
      const cos = Math.cos(angles[i])
      const sin = Math.sin(angles[i])
      const sinInPhase = isPlane ? sin : 0
      let sumRe = 0
      let sumIm = 0
      for (let j = from; j < to; j++) {
        if (radial && (j === from || y[j] !== y[j - 1])) radial(Math.abs(y[j] * sin), bessel)
        // Without its phase, w has the normal slope k × (slopeRe + i slopeIm).
        const along = normalX[j] * cos + normalY[j] * sinInPhase
        const slopeRe = along * bessel[1] + normalY[j] * sin * bessel[2]
        const slopeIm = normalY[j] * sin * bessel[3] - along * bessel[0]
        const loadRe = weights[j] * (k.re * value.re[j] - k.im * value.im[j])
        const loadIm = weights[j] * (k.re * value.im[j] + k.im * value.re[j])
        const re = loadRe * slopeRe - loadIm * slopeIm - flux.re[j] * bessel[0] + flux.im[j] * bessel[1]
        const im = loadRe * slopeIm + loadIm * slopeRe - flux.re[j] * bessel[1] - flux.im[j] * bessel[0]
        const lead = (x[j] - centreX) * cos + (y[j] - centreY) * sinInPhase
        const size = k.im === 0 ? 1 : Math.exp(k.im * lead)
        writePhasor(-k.re * lead, phasor)
        const phaseRe = size * phasor[0]
        const phaseIm = size * phasor[1]
        sumRe += re * phaseRe - im * phaseIm
        sumIm += re * phaseIm + im * phaseRe
      }
      sum.re[i] += sumRe
      sum.im[i] += sumIm
    }
  }

  /** Adds the pattern of a run of nodes, with its phase at the given centre. */
  function addRun(
    from: number,
    to: number,
    centreX: number,
    centreY: number,
    angles: Float64Array,
    sum: ComplexVector,
  ): void {
    const inX = extent(x, from, to)
    const inY = extent(y, from, to)
    const ownX = (inX.low + inX.high) / 2
    const ownY = isPlane ? (inY.low + inY.high) / 2 : 0
    const harmonics = modulus(k) * Math.hypot(inX.high - ownX, inY.high - ownY) + EXTRA_HARMONICS
    const start = isPlane ? -Math.PI : 0
    const pieces = Math.ceil((harmonics * (Math.PI - start)) / (2 * HALF_PHASE))
    const width = (Math.PI - start) / pieces
    if (pieces * POINTS > 0.8 * angles.length) return addParts(from, to, centreX, centreY, angles, sum)

    const nodes = new Float64Array(pieces * POINTS)
    for (let i = 0; i < nodes.length; i++) {
      nodes[i] = start + width * (Math.floor(i / POINTS) + (1 + basis.nodes[i % POINTS]) / 2)
    }
    const own = complexVector(nodes.length)
    addParts(from, to, ownX, ownY, nodes, own)
    for (let i = 0; i < angles.length; i++) {
      const place = (angles[i] - start) / width
      const piece = Math.max(0, Math.min(pieces - 1, Math.floor(place)))
      const scale = basis.weightsAt(2 * (place - piece) - 1, lagrange)
      let re = 0
      let im = 0
      for (let j = 0, at = piece * POINTS; j < POINTS; j++, at++) {
        re += lagrange[j] * own.re[at]
        im += lagrange[j] * own.im[at]
      }
      const lead = (ownX - centreX) * Math.cos(angles[i]) + (ownY - centreY) * Math.sin(angles[i])
      writePhasor(-k.re * lead, phasor)
      const size = k.im === 0 ? scale : scale * Math.exp(k.im * lead)
      const phaseRe = size * phasor[0]
      const phaseIm = size * phasor[1]
      sum.re[i] += re * phaseRe - im * phaseIm
      sum.im[i] += re * phaseIm + im * phaseRe
    }
  }

  function addParts(
    from: number,
    to: number,
    centreX: number,
    centreY: number,
    angles: Float64Array,
    sum: ComplexVector,
  ): void {
    if (to - from <= LEAF_NODES) return addNodes(from, to, centreX, centreY, angles, sum)
    const length = Math.ceil((to - from) / BRANCHES)
    for (let at = from; at < to; at += length) addRun(at, Math.min(to, at + length), centreX, centreY, angles, sum)
  }

  const pattern = complexVector(wanted.length)
  if (x.length > 0) addRun(0, x.length, 0, 0, wanted, pattern)
  return pattern
}

function extent(values: Float64Array, from: number, to: number): { low: number; high: number } {
  let low = Infinity
  let high = -Infinity
  for (let i = from; i < to; i++) {
    low = Math.min(low, values[i])
    high = Math.max(high, values[i])
  }
  return { low, high }
}

/** So many Chebyshev points carry J_m over one unit of its argument to round-off. */
const BESSEL_POINTS = 12

/** Writes J_m(kρ) and J_m′(kρ) for ρ from 0 to `reach`, by interpolation. */
function besselTable(m: number, k: Complex, reach: number): (rho: number, out: Float64Array) => void {
  // Where the argument is small J_m grows as ρᵐ, which takes about m pieces.
  const pieces = Math.ceil(modulus(k) * reach + m) + 1
  const width = reach / pieces
  const basis = chebyshevBasis(BESSEL_POINTS)
  const lagrange = new Float64Array(BESSEL_POINTS)
  const table = new Float64Array(4 * pieces * BESSEL_POINTS)
  for (let i = 0; i < pieces * BESSEL_POINTS; i++) {
    const rho = width * (Math.floor(i / BESSEL_POINTS) + (1 + basis.nodes[i % BESSEL_POINTS]) / 2)
    const { value, slope } = besselWithSlope(m, scaled(k, rho))
    table.set([value.re, value.im, slope.re, slope.im], 4 * i)
  }
  return (rho, out) => {
    const piece = Math.min(pieces - 1, Math.floor(rho / width))
    const scale = basis.weightsAt(2 * (rho / width - piece) - 1, lagrange)
    for (let part = 0; part < 4; part++) {
      let sum = 0
      for (let j = 0; j < BESSEL_POINTS; j++) sum += lagrange[j] * table[4 * (piece * BESSEL_POINTS + j) + part]
      out[part] = scale * sum
    }
  }
}
