import { expi, scaled } from '@shared/complex'
import { addMultiple, combination, dotProduct, lengthOf, vectorOf } from '@workers/linalg/vectors'
import { bernsteinRadius, chebyshevBasis, degreeFor, taylorWeights } from '@workers/math/chebyshev'
import type { ComplexVector } from '@workers/math/complex'
import { chebyshevWavenumbers, middleOf, SpanTooWide, type Span } from './span'

const MOST_NODES = 80
const MORE_NODES = 1.5
/** Where an interpolant is checked, as shares of its span. They are near the ends and the middle, and on no node. */
const CHECKS = [0, 0.4837, 1]
/** The step of the difference that finds the delay, as a share of the span. It tells delays of up to 10⁵ radians over it. */
const NUDGE = 1e-5

/** A vector that depends smoothly on the wavenumber, as exp(ikτ) times a polynomial, where τ is its mean delay. */
export class Interpolant {
  readonly vectors: ComplexVector[] = []
  /** The largest relative error that was found. */
  readonly error: number = Infinity
  private readonly delay: number
  private nodes: number[] = []

  /** The delays of its entries are expected to differ from the mean by at most `spread`, in metres. */
  constructor(
    private readonly span: Span,
    vectorAt: (wavenumber: number) => ComplexVector,
    { spread, accuracy, isRelativeToLargest }: { spread: number; accuracy: number; isRelativeToLargest: boolean },
  ) {
    const { from, to } = span
    const checked = CHECKS.map((share) => from + share * (to - from))
    const exact = checked.map(vectorAt)
    const nudge = NUDGE * (to - from)
    const turn = dotProduct(exact[1], vectorAt(checked[1] + nudge), true)
    this.delay = Math.atan2(turn.im, turn.re) / nudge
    const sizes = exact.map(lengthOf)
    // The field of a point source, and every porous material, has a branch point at k = 0.
    const radius = bernsteinRadius(middleOf(span) / ((to - from) / 2), 0)
    let count = Math.ceil(degreeFor((spread * (to - from)) / 2, radius, -Math.log(accuracy)))
    for (; !(this.error <= accuracy); count = Math.ceil(MORE_NODES * count)) {
      if (count > MOST_NODES) throw new SpanTooWide()
      this.nodes = chebyshevWavenumbers(span, count)
      this.vectors = this.nodes.map(vectorAt)
      const errors = checked.map((k, i) => {
        const miss = combination(this.vectors, this.weightsAt(k), exact[i].re.length)
        addMultiple(miss, exact[i], -1, 0)
        return lengthOf(miss) && lengthOf(miss) / (isRelativeToLargest ? Math.max(...sizes) : sizes[i])
      })
      this.error = Math.max(...errors)
    }
  }

  /** What each of `vectors` is multiplied by. */
  weightsAt(wavenumber: number): ComplexVector {
    const weights = new Float64Array(this.nodes.length)
    const scale = chebyshevBasis(weights.length).weightsAt(this.placeOf(wavenumber), weights)
    return this.delayed(weights, scale, wavenumber)
  }

  /** The same for each term of the polynomial's Taylor series, in k over the span's half width. */
  seriesAt(wavenumber: number, orders: number): ComplexVector[] {
    return taylorWeights(this.nodes.length, this.placeOf(wavenumber), orders).map((weights) =>
      this.delayed(weights, 1, wavenumber),
    )
  }

  private placeOf(wavenumber: number): number {
    return (wavenumber - middleOf(this.span)) / ((this.span.to - this.span.from) / 2)
  }

  private delayed(weights: Float64Array, scale: number, wavenumber: number): ComplexVector {
    return vectorOf(this.nodes.map((node, j) => scaled(expi(this.delay * (wavenumber - node)), scale * weights[j])))
  }
}
