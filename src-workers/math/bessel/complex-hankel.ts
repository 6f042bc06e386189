import { complex, complexVector, expi, plus, scaled, times, type ComplexVector } from '@workers/math/complex'

/** Writes H₀ and H₁ at a distance along a ray to out[0..3], real part before imaginary. Allocates nothing. */
export type RayHankel = (distance: number, out: Float64Array) => void

const EULER_GAMMA = 0.5772156649015329
/** Further out, the ascending series would lose digits where J and Y grow and H decays. */
const TABLE_START = 2
const TABLE_END = 40
const SPACING = 1 / 4
const NODES = (TABLE_END - TABLE_START) / SPACING + 1
const TERMS = 14
/** A step to the next node is twice as long as any look-up's, and needs more terms. */
const STEP_TERMS = 22

/** Hankel functions of z = t·exp(i·angle) for t > 0, with the angle from 0 to π; if `isScaled`, times exp(Im z). */
export function hankelOnRay(angle: number, isScaled = false): RayHankel {
  const { re: cos, im: sin } = expi(angle)
  if (angle > Math.PI / 2) {
    const mirrored = hankelOnRay(Math.PI - angle, isScaled)
    // H₀(−z̄) is minus the conjugate of H₀(z), and H₁(−z̄) is the conjugate of H₁(z).
    return (t, out) => {
      mirrored(t, out)
      out[0] = -out[0]
      out[3] = -out[3]
    }
  }
  if (isScaled) {
    const plain = hankelOnRay(angle)
    return (t, out) => {
      if (t >= TABLE_END) return asymptoticSeries(t, angle, cos, sin, out, 0)
      plain(t, out)
      for (let i = 0; i < 4; i++) out[i] *= Math.exp(t * sin)
    }
  }
  const table = taylorTable(angle)
  return (t, out) => {
    if (t < TABLE_START) return ascendingSeries(t, angle, cos, sin, out)
    if (t >= TABLE_END) return asymptoticSeries(t, angle, cos, sin, out)
    const node = ((t - TABLE_START) / SPACING + 0.5) | 0
    const h = t - (TABLE_START + node * SPACING)
    let re = 0
    let im = 0
    let slopeRe = 0
    let slopeIm = 0
    for (let i = TERMS * (node + 1) - 1; i >= TERMS * node; i--) {
      slopeRe = slopeRe * h + re
      slopeIm = slopeIm * h + im
      re = re * h + table.re[i]
      im = im * h + table.im[i]
    }
    out[0] = re
    out[1] = im
    out[2] = -(slopeRe * cos + slopeIm * sin)
    out[3] = slopeRe * sin - slopeIm * cos
  }
}

/** Taylor coefficients of H₀ in t about each node. Bessel's equation is marched inward, the way that H grows. */
function taylorTable(angle: number): ComplexVector {
  const table = complexVector(TERMS * NODES)
  const end = new Float64Array(4)
  const square = expi(2 * angle)
  asymptoticSeries(TABLE_END, angle, Math.cos(angle), Math.sin(angle), end)
  let value = complex(end[0], end[1])
  let slope = times(expi(angle), complex(-end[2], -end[3]))
  for (let node = NODES - 1; node >= 0; node--) {
    const t = TABLE_START + node * SPACING
    const a = [value, slope]
    // The coefficient of hⁿ in (t + h)(u″ + exp(2i·angle) u) + u′ = 0.
    for (let n = 0; n + 2 < STEP_TERMS; n++) {
      const turned = times(square, plus(scaled(a[n], t), a[n - 1] ?? complex(0)))
      a.push(scaled(plus(scaled(a[n + 1], (n + 1) ** 2), turned), -1 / (t * (n + 1) * (n + 2))))
    }
    value = slope = complex(0)
    for (let n = STEP_TERMS - 1; n >= 0; n--) {
      slope = plus(value, scaled(slope, -SPACING))
      value = plus(a[n], scaled(value, -SPACING))
      if (n >= TERMS) continue
      table.re[TERMS * node + n] = a[n].re
      table.im[TERMS * node + n] = a[n].im
    }
  }
  return table
}

/** H₀ = Σ (1 + (2i/π)(ln(z/2) + γ − h_m)) (−z²/4)ᵐ/m!², with h the harmonic numbers (DLMF 10.8.2), and H₁ = −H₀′. */
function ascendingSeries(t: number, angle: number, cos: number, sin: number, out: Float64Array): void {
  const stepRe = -0.25 * t * t * (cos * cos - sin * sin)
  const stepIm = -0.5 * t * t * cos * sin
  const factorRe = 1 - (2 / Math.PI) * angle
  let factorIm = (2 / Math.PI) * (Math.log(t / 2) + EULER_GAMMA)
  let termRe = 1
  let termIm = 0
  let re = 0
  let im = 0
  let slopeRe = 0
  let slopeIm = 0
  for (let m = 0; Math.abs(termRe) + Math.abs(termIm) > 1e-18; m++) {
    const partRe = termRe * factorRe - termIm * factorIm
    const partIm = termRe * factorIm + termIm * factorRe
    re += partRe
    im += partIm
    slopeRe += 2 * m * partRe - (2 / Math.PI) * termIm
    slopeIm += 2 * m * partIm + (2 / Math.PI) * termRe
    const inverse = 1 / (m + 1)
    const next = (termRe * stepRe - termIm * stepIm) * inverse * inverse
    termIm = (termRe * stepIm + termIm * stepRe) * inverse * inverse
    termRe = next
    factorIm -= (2 / Math.PI) * inverse
  }
  out[0] = re
  out[1] = im
  out[2] = -(slopeRe * cos + slopeIm * sin) / t
  out[3] = (slopeRe * sin - slopeIm * cos) / t
}

/** H_ν = √(2/πz) exp i(z − νπ/2 − π/4) Σ a_m(ν) (i/z)ᵐ (DLMF 10.17.5). */
function asymptoticSeries(t: number, angle: number, cos: number, sin: number, out: Float64Array, decay = sin): void {
  const amplitude = Math.sqrt(2 / (Math.PI * t)) * Math.exp(-t * decay)
  const phase = t * cos - angle / 2 - Math.PI / 4
  let powerRe = amplitude * Math.cos(phase)
  let powerIm = amplitude * Math.sin(phase)
  let zeroth = 1
  let first = 1
  out[0] = out[1] = out[2] = out[3] = 0
  for (let m = 0; m < TERMS; m++) {
    out[0] += zeroth * powerRe
    out[1] += zeroth * powerIm
    out[2] += first * powerIm
    out[3] -= first * powerRe
    const inverse = 1 / (8 * (m + 1) * t)
    zeroth *= -(2 * m + 1) * (2 * m + 1) * inverse
    first *= (4 - (2 * m + 1) * (2 * m + 1)) * inverse
    const turned = powerRe * sin - powerIm * cos
    powerIm = powerRe * cos + powerIm * sin
    powerRe = turned
  }
}
