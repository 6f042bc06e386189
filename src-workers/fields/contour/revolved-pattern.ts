import { besselWithSlope } from '@workers/math/bessel/complex-j'
import { chebyshevBasis } from '@workers/math/chebyshev'
import { complexVector, modulus, scaled, type Complex, type ComplexVector } from '@workers/math/complex'
import { writePhasor } from '@workers/math/phasor'
import type { ContourWave } from '@workers/waves/exterior'

/** So many Chebyshev points carry exp(iwt) over |t| ≤ 1 to 2(w/2)ⁿ/n! = 1e-14, if w is at most `HALF_PHASE`. */
const POINTS = 24
const HALF_PHASE = 5
/** A pattern has harmonics a little past ka, by about this many at that accuracy over one piece. */
const EXTRA_HARMONICS = 6
const LEAF_NODES = 64
const BRANCHES = 4

/**
 * ∫ (u ∂w/∂n − w ∂u/∂n) for a plane wave's part w = J_m(kρ sin θ) exp(−ikx cos θ), at angles from 0 to π. About its
 * own centre a short run of nodes has a smooth pattern, so it is found at few angles and interpolated, and so on downward.
 */
export function revolvedPattern(k: Complex, wave: ContourWave, wanted: Float64Array): ComplexVector {
  const { x, y, normalX, normalY, weights, value, flux } = wave
  const radial = besselTable(wave.azimuth, k, extent(y, 0, y.length).high)
  const basis = chebyshevBasis(POINTS)
  const lagrange = new Float64Array(POINTS)
  const phasor = new Float64Array(2)
  const bessel = new Float64Array(4)

  function addNodes(from: number, to: number, centre: number, angles: Float64Array, sum: ComplexVector): void {
    for (let i = 0; i < angles.length; i++) {
      const cos = Math.cos(angles[i])
      const sin = Math.sin(angles[i])
      let sumRe = 0
      let sumIm = 0
      for (let j = from; j < to; j++) {
        if (j === from || y[j] !== y[j - 1]) radial(Math.abs(y[j] * sin), bessel)
        // Without its phase, w has the normal slope k × (slopeRe + i slopeIm).
        const along = normalX[j] * cos
        const slopeRe = along * bessel[1] + normalY[j] * sin * bessel[2]
        const slopeIm = normalY[j] * sin * bessel[3] - along * bessel[0]
        const loadRe = weights[j] * (k.re * value.re[j] - k.im * value.im[j])
        const loadIm = weights[j] * (k.re * value.im[j] + k.im * value.re[j])
        const re = loadRe * slopeRe - loadIm * slopeIm - flux.re[j] * bessel[0] + flux.im[j] * bessel[1]
        const im = loadRe * slopeIm + loadIm * slopeRe - flux.re[j] * bessel[1] - flux.im[j] * bessel[0]
        const lead = (x[j] - centre) * cos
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
  function addRun(from: number, to: number, centre: number, angles: Float64Array, sum: ComplexVector): void {
    const inX = extent(x, from, to)
    const ownCentre = (inX.low + inX.high) / 2
    const harmonics = modulus(k) * Math.hypot(inX.high - ownCentre, extent(y, from, to).high) + EXTRA_HARMONICS
    const pieces = Math.ceil((harmonics * Math.PI) / (2 * HALF_PHASE))
    const width = Math.PI / pieces
    if (pieces * POINTS > 0.8 * angles.length) return addParts(from, to, centre, angles, sum)

    const nodes = new Float64Array(pieces * POINTS)
    for (let i = 0; i < nodes.length; i++) {
      nodes[i] = width * (Math.floor(i / POINTS) + (1 + basis.nodes[i % POINTS]) / 2)
    }
    const own = complexVector(nodes.length)
    addParts(from, to, ownCentre, nodes, own)
    for (let i = 0; i < angles.length; i++) {
      const place = angles[i] / width
      const piece = Math.max(0, Math.min(pieces - 1, Math.floor(place)))
      const scale = basis.weightsAt(2 * (place - piece) - 1, lagrange)
      let re = 0
      let im = 0
      for (let j = 0, at = piece * POINTS; j < POINTS; j++, at++) {
        re += lagrange[j] * own.re[at]
        im += lagrange[j] * own.im[at]
      }
      const lead = (ownCentre - centre) * Math.cos(angles[i])
      writePhasor(-k.re * lead, phasor)
      const size = k.im === 0 ? scale : scale * Math.exp(k.im * lead)
      const phaseRe = size * phasor[0]
      const phaseIm = size * phasor[1]
      sum.re[i] += re * phaseRe - im * phaseIm
      sum.im[i] += re * phaseIm + im * phaseRe
    }
  }

  function addParts(from: number, to: number, centre: number, angles: Float64Array, sum: ComplexVector): void {
    if (to - from <= LEAF_NODES) return addNodes(from, to, centre, angles, sum)
    const length = Math.ceil((to - from) / BRANCHES)
    for (let at = from; at < to; at += length) addRun(at, Math.min(to, at + length), centre, angles, sum)
  }

  const pattern = complexVector(wanted.length)
  if (x.length > 0) addRun(0, x.length, 0, wanted, pattern)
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
