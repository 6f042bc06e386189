import { luFactor, luSolve, multiplyVector, SingularMatrix } from '@workers/linalg/dense'
import { eigenvalues } from '@workers/linalg/eigenvalues'
import { asComplex } from '@workers/linalg/matrix'
import { dotProduct, lengthOf } from '@workers/linalg/vectors'
import {
  complex,
  complexVector,
  inverse,
  minus,
  modulus,
  plus,
  scaled,
  squareRoot,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { continuedCoefficients, cutOnsOf } from './continuation'
import { randomVector, type Projection } from './projection'

/** A wavenumber at which a projection is singular. */
export interface Pole {
  wavenumber: Complex
  /** The mode, in the basis, of unit length. */
  y: ComplexVector
  /** The size of the correction that the whole grid would make to it. */
  residual: number
}

/** Where the matrix is not linear in k², it is linearised about so many points of the span. */
const CENTRES = 4
/** And about these shares of each cut-on, since trapped modes crowd just below it. */
const NEAR_CUT_ON = [0.97, 0.998, 1.01]
const NEWTON_STEPS = 12
const CONVERGED = 1e-13
/** Round-off may stop Newton's steps from shrinking, but not above this. */
const ACCEPTED = 1e-9
const DIFFERENCE_STEP = 1e-6

/** Finds the poles of a projection near its span. */
export class PoleFinder {
  readonly coefficientsAt: (wavenumber: Complex) => Complex[]

  constructor(private readonly projection: Projection) {
    this.coefficientsAt = continuedCoefficients(projection.operator, projection.span)
  }

  /** Those in the span that lie no further below the real axis than `depthAt` allows, rising. */
  within(depthAt: (wavenumber: number) => number): Pole[] {
    const { from, to } = this.projection.span
    if (this.projection.size === 0) return []
    const isNear = ({ re, im }: Complex, slack: number): boolean =>
      re >= from - slack * (to - from) &&
      re <= to + slack * (to - from) &&
      Math.abs(im) <= depthAt(re) + slack * (to - from)
    const poles: Pole[] = []
    for (const { centre, reach } of this.centres()) {
      const guesses = this.linearisedAbout(centre).filter((k) => isNear(k, 0.1) && Math.abs(k.re - centre) <= reach)
      for (const pole of guesses.flatMap((guess) => this.refine(guess) ?? [])) {
        const isKnown = poles.some(({ wavenumber }) => modulus(minus(wavenumber, pole.wavenumber)) < 10 * ACCEPTED * to)
        if (!isKnown && isNear(pole.wavenumber, 0)) poles.push(pole)
      }
    }
    return poles.sort((a, b) => a.wavenumber.re - b.wavenumber.re)
  }

  /** Newton's method, as inverse iteration: x ← T(k)⁻¹T′(k)y and k ← k − 1/(yᴴx). Null if it does not converge. */
  refine(guess: Complex): Pole | null {
    const { projection } = this
    const rows = projection.size
    let k = guess
    let y = randomVector(rows, 0)
    let change = Infinity
    try {
      for (let step = 0; step < NEWTON_STEPS && change > CONVERGED && k.re > 0; step++) {
        const factors = luFactor(projection.matrixAt(this.coefficientsAt(k)))
        const slope = projection.matrixAt(this.slopesAt(k))
        let quotient = complex(0)
        // The first vector is random, so it is turned toward the nearest mode before k moves.
        for (let turn = 0; turn < (step === 0 ? 4 : 1); turn++) {
          const product = complexVector(rows)
          multiplyVector(slope, y, product)
          const x = asComplex(luSolve(factors, { rows, columns: 1, ...product }))
          const length = lengthOf(x)
          quotient = dotProduct(y, x, true)
          y = { re: x.re.map((part) => part / length), im: x.im.map((part) => part / length) }
        }
        k = minus(k, inverse(quotient))
        change = 1 / modulus(quotient) / modulus(k)
      }
    } catch (error) {
      if (!(error instanceof SingularMatrix)) throw error
    }
    if (!(change < ACCEPTED && k.re > 0)) return null
    return { wavenumber: k, y, residual: projection.correctionSize(this.coefficientsAt(k), y) }
  }

  slopesAt(k: Complex): Complex[] {
    const step = DIFFERENCE_STEP * k.re
    const below = this.coefficientsAt(minus(k, complex(step)))
    return this.coefficientsAt(plus(k, complex(step))).map((above, j) => scaled(minus(above, below[j]), 1 / (2 * step)))
  }

  /** Each with how far from it its guesses are taken. */
  private centres(): { centre: number; reach: number }[] {
    const { span, terms, operator } = this.projection
    const { from, to } = span
    const [low, high] = [from, to].map((k) => this.slopesAt(complex(k)).map((slope) => scaled(slope, 1 / k)))
    const isLinear = terms.every(
      ({ leader }) => modulus(minus(low[leader], high[leader])) <= 1e-6 * modulus(high[leader]),
    )
    const count = isLinear ? 1 : CENTRES
    const step = (to - from) / count
    const cutOns = [...new Set(cutOnsOf(operator))].flatMap((cutOn) =>
      cutOn && cutOn > from && cutOn < 1.05 * to ? cutOn : [],
    )
    return [
      ...Array.from({ length: count }, (_, i) => ({ centre: from + (i + 0.5) * step, reach: 1.5 * step })),
      ...cutOns.flatMap((cutOn) => NEAR_CUT_ON.map((share) => ({ centre: share * cutOn, reach: step }))),
    ]
  }

  /** The poles of T(c) + (k² − c²)T′(c)/2c, which are k² = c² − 2c/μ for the eigenvalues μ of T⁻¹T′. */
  private linearisedAbout(centre: number): Complex[] {
    const { projection } = this
    const factors = luFactor(projection.matrixAt(this.coefficientsAt(complex(centre))))
    const quotient = asComplex(luSolve(factors, projection.matrixAt(this.slopesAt(complex(centre)))))
    return eigenvalues(quotient).map((mu) =>
      squareRoot(minus(complex(centre * centre), scaled(inverse(mu), 2 * centre))),
    )
  }
}
