import { complex, expi, plus, squareRoot, times, type Complex } from '@workers/math/complex'

/** For ∫ exp(−v) v^power f(v) dv along a ray from 0: v = `direction` × `moduli`, and the weights hold all but f. */
export interface RayRule {
  direction: Complex
  moduli: Float64Array
  weightRe: Float64Array
  weightIm: Float64Array
}

/** Rays and their clearances are whole multiples of this angle, so that their rules can be kept. */
const ANGLE_STEP = Math.PI / 32
const QUARTER_TURN = 16

/**
 * What an impedance plane adds to a source's image, at X along the plane and Y from the image, is exp(ikr) times an
 * integral of exp(−v) f(v) from 0 to ∞. In two dimensions and in three, f is singular at v = ikr + βY ∓ iξX, where ξ is
 * the surface wave's wavenumber. The integral is taken along the ray that stays furthest from both points, so no value of β
 * is special. A ray that passes above the first point leaves the surface wave to be added.
 */
export class DescentPath {
  /** ξ = sqrt(k² + β²). */
  readonly surfaceWavenumber: Complex
  firstRe = 0
  firstIm = 0
  secondRe = 0
  secondIm = 0
  leavesSurfaceWave = false
  private readonly rules = new Map<number, RayRule>()

  /** The rules' error is about exp(−`decay`). */
  constructor(
    private readonly k: Complex,
    private readonly beta: Complex,
    private readonly power: number,
    private readonly decay: number,
  ) {
    this.surfaceWavenumber = squareRoot(plus(times(k, k), times(beta, beta)))
  }

  /** Places the singular points for X, Y ≥ 0 and r = sqrt(X² + Y²), and chooses the ray. */
  ruleAt(along: number, height: number, r: number): RayRule {
    const { k, beta, surfaceWavenumber: xi } = this
    const secondRe = (this.secondRe = beta.re * height - k.im * r - xi.im * along)
    const secondIm = (this.secondIm = beta.im * height + k.re * r + xi.re * along)
    // The first point's own formula cancels at grazing angles, but the product of the two is (βr + ikY)².
    const rootRe = beta.re * r - k.im * height
    const rootIm = beta.im * r + k.re * height
    const productRe = rootRe * rootRe - rootIm * rootIm
    const productIm = 2 * rootRe * rootIm
    const secondSquare = secondRe * secondRe + secondIm * secondIm
    const firstRe = (this.firstRe = (productRe * secondRe + productIm * secondIm) / secondSquare)
    const firstIm = (this.firstIm = (productIm * secondRe - productRe * secondIm) / secondSquare)

    const first = Math.max(-QUARTER_TURN, Math.atan2(firstIm, firstRe) / ANGLE_STEP)
    const top = Math.min(QUARTER_TURN, Math.atan2(secondIm, secondRe) / ANGLE_STEP)
    const isAbove = top - first > first + QUARTER_TURN
    this.leavesSurfaceWave = isAbove && beta.re > 0
    const from = isAbove ? Math.ceil(first) : -QUARTER_TURN
    const to = Math.floor(isAbove ? top : Math.min(first, top))

    const nearest = Math.min(1, firstRe * firstRe + firstIm * firstIm, secondSquare, (k.re * r) ** 2)
    const logScale = Math.floor(Math.log(Math.max(nearest, 1e-200)) / 2)
    const key = (-logScale * 64 + from + QUARTER_TURN) * 64 + to + QUARTER_TURN
    let rule = this.rules.get(key)
    if (!rule) this.rules.set(key, (rule = this.rayRule(from * ANGLE_STEP, to * ANGLE_STEP, logScale)))
    return rule
  }

  /**
   * The trapezoid rule in t, with ln|v| = t − exp(t₀ − t), on the middle ray of a sector in which f is regular. Its error
   * is exp(−2π · half the sector/step). The nodes crowd toward 0 only well below the nearest singular point, exp(`logScale`).
   */
  private rayRule(from: number, to: number, logScale: number): RayRule {
    const { power, decay } = this
    const angle = (from + to) / 2
    const direction = expi(angle)
    // The margins allow for the crowding, and for factors of up to v³ in f.
    const step = (Math.PI * (to - from)) / (1.1 * decay + 5)
    const end = Math.log((decay + 10) / direction.re)
    const knee = logScale - 2
    const start = knee - Math.log(decay / (1 + power))
    const count = Math.ceil((end - start) / step) || 0
    const rule = {
      direction,
      moduli: new Float64Array(count),
      weightRe: new Float64Array(count),
      weightIm: new Float64Array(count),
    }
    for (let j = 0; j < count; j++) {
      const crowding = Math.exp(knee - start - j * step)
      const size = Math.exp(start + j * step - crowding)
      const weight = times(
        complex(step * (1 + crowding) * size ** (1 + power) * Math.exp(-size * direction.re)),
        expi((1 + power) * angle - size * direction.im),
      )
      rule.moduli[j] = size
      rule.weightRe[j] = weight.re
      rule.weightIm[j] = weight.im
    }
    return rule
  }
}
