import { bernsteinRadius, degreeFor } from '@workers/math/chebyshev'
import { gaussLegendre } from '@workers/math/quadrature'

/** Enough for the deepest grading on both sides of a singular point. */
const CAPACITY = 8192
/** The share of a piece that is cut off next to a singular point. The rest then has a Bernstein radius of about 3. */
const GRADING = 0.27

/** Gauss rules on pieces that shrink toward 0, for a function that is singular near there. */
export class GradedRule {
  readonly nodes = new Float64Array(CAPACITY)
  readonly weights = new Float64Array(CAPACITY)
  count = 0
  private height = 0
  private wavenumber = 0
  private degreePerLength = 0
  private readonly mostNodes: number

  /** Its error is about exp(−`decay`). The function has a polynomial factor of the given degree. */
  constructor(
    private readonly decay: number,
    private readonly degree: number,
  ) {
    this.mostNodes = Math.ceil(decay + degree / 2) + 5
  }

  /** For singular points at ±i·`height`. The function also oscillates with the given wavenumber. */
  cover(from: number, to: number, height: number, wavenumber: number): void {
    this.count = 0
    this.height = height
    this.wavenumber = wavenumber
    // On a small part of its interval a polynomial needs fewer terms.
    this.degreePerLength = (4 * this.degree) / (to - from)
    this.addPiece(from, to)
  }

  private addPiece(from: number, to: number): void {
    const length = to - from
    const radius = bernsteinRadius((from + to) / length, (2 * this.height) / length)
    const smooth = degreeFor((this.wavenumber * length) / 2, radius, this.decay)
    const count = Math.ceil((smooth + Math.min(this.degree, this.degreePerLength * length) + 1) / 2)
    if (count > this.mostNodes && length * this.degreePerLength > 1e-13) {
      const cut = this.cutOf(from, to, radius)
      this.addPiece(from, cut)
      this.addPiece(cut, to)
      return
    }
    const { nodes, weights } = gaussLegendre(count <= this.mostNodes ? count : this.mostNodes)
    for (let j = 0; j < nodes.length; j++, this.count++) {
      this.nodes[this.count] = from + length * nodes[j]
      this.weights[this.count] = length * weights[j]
    }
  }

  private cutOf(from: number, to: number, radius: number): number {
    if (radius > 2) return (from + to) / 2
    if (from < 0 && to > 0) return 0
    return from >= 0 ? from + GRADING * (to - from) : to - GRADING * (to - from)
  }
}
