import { hankelOnRay, type RayHankel } from '@workers/math/bessel/complex-hankel'
import {
  complex,
  complexVector,
  exponential,
  inverse,
  modulus,
  over,
  plus,
  scaled,
  times,
  timesI,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'

/** 2 for circles, whose radial functions are J_n and H_n, and 3 for spheres, with j_n and h_n. */
export type Dimension = 2 | 3

/** The radial functions of all orders n at one radius, where their argument is z. With m = n + dimension − 2: */
export interface RadialValues {
  /** The regular function over its value at the layer's outer radius. */
  regular: ComplexVector
  /** The outgoing function over its value at the layer's inner radius. */
  outgoing: ComplexVector
  /** n − z f′/f for the regular function f. It is of the order of z² where z is small. */
  regularExcess: ComplexVector
  /** m + z h′/h for the outgoing function h, likewise. */
  outgoingExcess: ComplexVector
}

/** What the values at one radius are measured against. */
interface Reference {
  radius: number
  /** h₀(z) exp(−iz), but for a constant factor. */
  outgoing: Complex
  /** f₀(z) exp(iz), but for a constant factor. */
  regular: Complex
}

/** Stands in for a denominator that a zero of f has cancelled exactly. */
const TINY = 1e-30
/** The centre is read at this share of the radius, where no function is singular yet. */
const NEAR_CENTRE = 1e-17

/**
 * The two radial waves of one wavenumber in a layer. Each is 1 on the side that it fades away from, and is built from
 * ratios alone, so that no loss, order or thickness overflows. The index must not have a negative imaginary part.
 */
export class RadialWaves {
  readonly atInner: RadialValues
  readonly atOuter: RadialValues
  private readonly inner: Reference
  private readonly outer: Reference
  private readonly hankel: RayHankel
  private readonly seeds = new Float64Array(4)

  /** Radii are times the surrounding fluid's wavenumber. A layer that reaches the centre has no outgoing waves. */
  constructor(
    private readonly dimension: Dimension,
    readonly index: Complex,
    readonly innerRadius: number,
    readonly outerRadius: number,
    private readonly highest: number,
  ) {
    this.hankel = hankelOnRay(Math.atan2(Math.abs(index.im), index.re), true)
    this.atInner = this.emptyValues()
    this.atOuter = this.emptyValues()
    this.outer = this.writeExcesses(outerRadius, this.atOuter)
    this.inner = this.writeExcesses(innerRadius || outerRadius, this.atInner)
    this.writeValues(this.inner, this.atInner)
    this.writeValues(this.outer, this.atOuter)
  }

  emptyValues(): RadialValues {
    const vector = (): ComplexVector => complexVector(this.highest + 1)
    return { regular: vector(), outgoing: vector(), regularExcess: vector(), outgoingExcess: vector() }
  }

  at(radius: number, out: RadialValues): RadialValues {
    this.writeValues(this.writeExcesses(Math.max(radius, NEAR_CENTRE * this.outerRadius), out), out)
    return out
  }

  /** Each excess has a recurrence, which is stable downward for the regular function and upward for the outgoing one. */
  private writeExcesses(radius: number, { regularExcess: q, outgoingExcess: p }: RadialValues): Reference {
    const { dimension, highest } = this
    const z = scaled(this.index, radius)
    const { re: squareRe, im: squareIm } = times(z, z)
    const size = modulus(z)
    // f_n fades past n = |z|, or with loss sooner, as exp(−n² Im z/2|z|²).
    const faded = z.im > 0 ? Math.sqrt(highest ** 2 + (90 * size * size) / z.im) : Infinity
    let re = 0
    let im = 0
    for (let n = 20 + Math.ceil(Math.min(faded, Math.max(highest, size) + 12 * Math.cbrt(size))); n >= 0; n--) {
      const below = 2 * n + dimension - re || TINY
      const square = below * below + im * im
      re = (squareRe * below - squareIm * im) / square
      im = (squareIm * below + squareRe * im) / square
      if (n > highest) continue
      q.re[n] = re
      q.im[n] = im
    }

    const { value, excess } = this.firstOutgoing(z)
    p.re[0] = excess.re
    p.im[0] = excess.im
    for (let n = 0; n < highest; n++) {
      const below = 2 * n + dimension - 2 - p.re[n]
      const square = below * below + p.im[n] * p.im[n]
      p.re[n + 1] = (squareRe * below - squareIm * p.im[n]) / square
      p.im[n + 1] = (squareIm * below + squareRe * p.im[n]) / square
    }
    // The Wronskian gives an f₀ that agrees with the recurrence even beside one of its zeros.
    const slopes = plus(excess, complex(re + 2 - dimension, im))
    return { radius, outgoing: value, regular: inverse(scaled(times(value, slopes), radius ** (dimension - 2))) }
  }

  private firstOutgoing(z: Complex): { value: Complex; excess: Complex } {
    if (this.dimension === 3) return { value: inverse(z), excess: timesI(z) }
    const { seeds } = this
    this.hankel(modulus(z), seeds)
    const zeroth = complex(seeds[0], seeds[1])
    const first = complex(seeds[2], seeds[3])
    return { value: times(zeroth, exponential(complex(0, -z.re))), excess: scaled(over(times(z, first), zeroth), -1) }
  }

  private writeValues(here: Reference, out: RadialValues): void {
    const { inner, outer, dimension } = this
    const travel = (distance: number): Complex => exponential(timesI(scaled(this.index, distance)))
    const regular = times(over(here.regular, outer.regular), travel(outer.radius - here.radius))
    writeProducts(regular, outer.radius / here.radius, out.regularExcess, this.atOuter.regularExcess, out.regular)
    if (this.innerRadius === 0) return
    const outgoing = times(over(here.outgoing, inner.outgoing), travel(here.radius - inner.radius))
    const ratio = inner.radius / here.radius
    writeProducts(outgoing, ratio, out.outgoingExcess, this.atInner.outgoingExcess, out.outgoing, dimension - 2)
  }
}

/**
 * Steps a function's ratio between two radii from each order to the next. z f_{n+1}/f_n is the regular function's
 * excess, and for the outgoing one it is 2n + `shift` less its excess.
 */
function writeProducts(
  first: Complex,
  radiusRatio: number,
  here: ComplexVector,
  there: ComplexVector,
  out: ComplexVector,
  shift?: number,
): void {
  let { re, im } = first
  for (let n = 0; n < out.re.length; n++) {
    out.re[n] = re
    out.im[n] = im
    const offset = shift === undefined ? 0 : 2 * n + shift
    const aboveRe = here.re[n] - offset
    const belowRe = there.re[n] - offset
    const factor = radiusRatio / (belowRe * belowRe + there.im[n] * there.im[n])
    const stepRe = factor * (aboveRe * belowRe + here.im[n] * there.im[n])
    const stepIm = factor * (here.im[n] * belowRe - aboveRe * there.im[n])
    const stepped = re * stepRe - im * stepIm
    im = re * stepIm + im * stepRe
    re = stepped
  }
}
