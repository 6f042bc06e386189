import { groupBy } from '@shared/group-by'
import { crossProducts, orthonormalised } from '@workers/linalg/blocks'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import {
  bytesOf,
  dissect,
  factorise,
  solveFactored,
  type Dissection,
  type Factorisation,
} from '@workers/linalg/multifrontal'
import { addMultiple, combination, dotProduct, lengthOf, pick, vectorOf } from '@workers/linalg/vectors'
import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import { testPhase } from '@workers/waves/test-load'
import { middleOf, SpanTooWide, type Span } from './span'
import { termGroups, type TermGroup } from './term-groups'

/** The mean square of four random samples is under a ninth of its expected value once in a thousand times. */
const SAMPLES = 4
/** Beyond this the small solves cost more than the factors of a second model do. */
const MOST_VECTORS = 140

/** One group's matrix A on the basis V. */
interface ProjectedTerm extends TermGroup {
  /** The values that it touches, if they are few. */
  rows: Int32Array | null
  /** The upper triangle of VᵀAV, column by column. */
  triangle: ComplexVector
  /** For each vector v of the basis, the samples of Av. */
  samples: ComplexVector[]
}

/**
 * The operator Σ fⱼ(k)Aⱼ on a small basis V that grows as it is asked to. It keeps its factors at one
 * wavenumber σ, the shift, by which it turns a residual r into a correction A(σ)⁻¹r, and measures that.
 *
 * Under a matched layer every Aⱼ is complex symmetric, and in a guide Hermitian. The projection keeps that form.
 */
export class Projection {
  readonly basis: ComplexVector[] = []
  readonly terms: ProjectedTerm[]
  readonly isHermitian: boolean
  readonly factorisation: Factorisation
  /**
   * A(σ)⁻¹z for random z. Its product with a residual r samples A(σ)⁻¹r, with no vector of full size.
   * Products conjugate it where they conjugate the basis, so there it is kept as its conjugate.
   */
  private readonly duals: ComplexVector[]
  private dissection?: Dissection
  /** Large arrays that are used again while the basis grows, since every 40 MB of new ones sets off a full collection. */
  private spare: { factors?: Factorisation; products: ComplexVector[] } = { products: [] }

  constructor(
    readonly operator: RegionOperator,
    readonly span: Span,
    readonly shift = middleOf(span),
  ) {
    const { closure } = operator.system
    const { unknowns, unknownOf } = operator.numbering
    this.isHermitian = closure.type === 'modes'
    this.terms = termGroups(operator, span, this.isHermitian).map((group) => {
      const isSmall = group.blocks.reduce((sum, { values }) => sum + values.length, 0) < unknownOf.length / 4
      const rows = isSmall ? Int32Array.from(new Set(group.blocks.flatMap(({ values }) => [...values]))) : null
      return { ...group, rows, triangle: complexVector((MOST_VECTORS * (MOST_VECTORS + 1)) / 2), samples: [] }
    })
    this.factorisation = this.factorise(this.coefficientsAt(shift))
    const random = Array.from({ length: SAMPLES }, (_, column) => randomVector(unknowns, column))
    this.duals = this.substitute(random)
    // A residual's rows on the two seams of a row's cell add up under the conjugate of the Bloch phase.
    const needsConjugate = !this.factorisation.isSymmetric
    if (needsConjugate !== this.isHermitian) for (const { im } of this.duals) im.forEach((part, i) => (im[i] = -part))
  }

  /** Except at the shift, they last only until the next call. */
  factorsAt(wavenumber: number): Factorisation {
    return wavenumber === this.shift ? this.factorisation : this.factorsWith(this.coefficientsAt(wavenumber))
  }

  /** These too last only until the next call. */
  factorsWith(coefficients: Complex[]): Factorisation {
    return (this.spare.factors = this.factorise(coefficients, this.spare.factors))
  }

  coefficientsAt(wavenumber: number): Complex[] {
    return this.operator.coefficientsAt(this.span.physicsAt(wavenumber))
  }

  /** For when the basis is not expected to grow. */
  freeSpareMemory(): void {
    this.spare = { products: [] }
  }

  private factorise(coefficients: Complex[], spent?: Factorisation): Factorisation {
    const problem = this.operator.elementProblem(coefficients)
    this.dissection ??= dissect(problem.size, problem.elements)
    return factorise({ ...problem, dissection: this.dissection }, undefined, spent)
  }

  get size(): number {
    return this.basis.length
  }

  get bytes(): number {
    return bytesOf(this.factorisation) + 16 * (this.size + SAMPLES) * this.operator.numbering.unknownOf.length
  }

  samplesOf(loads: ComplexVector, rows: Int32Array | null): ComplexVector {
    return vectorOf(this.duals.map((dual) => dotProduct(rows ? pick(dual, rows) : dual, loads, this.isHermitian)))
  }

  matrixAt(coefficients: Complex[]): ComplexMatrix {
    const { size, isHermitian } = this
    const matrix = complexMatrix(size, size)
    const upper = complexVector((size * (size + 1)) / 2)
    // A Hermitian term's lower triangle is f·conj(a), which is the conjugate of conj(f)·a.
    const lower = isHermitian ? complexVector(upper.re.length) : upper
    for (const { leader, triangle } of this.terms) {
      const { re, im } = coefficients[leader]
      addMultiple(upper, triangle, re, im)
      if (isHermitian) addMultiple(lower, triangle, re, -im)
    }
    const sign = isHermitian ? -1 : 1
    for (let j = 0, at = 0; j < size; j++) {
      for (let i = 0; i <= j; i++, at++) {
        matrix.re[j * size + i] = lower.re[at]
        matrix.im[j * size + i] = sign * lower.im[at]
        matrix.re[i * size + j] = upper.re[at]
        matrix.im[i * size + j] = upper.im[at]
      }
    }
    return matrix
  }

  /** About ‖A(σ)⁻¹(b − AVy)‖, given the samples of b. */
  correctionSize(coefficients: Complex[], y: ComplexVector, loadSamples = complexVector(SAMPLES)): number {
    const miss = { re: loadSamples.re.slice(), im: loadSamples.im.slice() }
    for (const { leader, samples } of this.terms)
      addMultiple(miss, combination(samples, y, SAMPLES), -coefficients[leader].re, -coefficients[leader].im)
    return lengthOf(miss) / Math.sqrt(SAMPLES)
  }

  /**
   * About how much larger an error is at k than its correction at σ. It lingers for as long as a wave takes to cross
   * the box, and the pressure in a closed cavity goes as 1/k².
   */
  magnificationAt(wavenumber: number): number {
    const { shift } = this
    return 1 + (shift / wavenumber) ** 2 + 2 * Math.abs(wavenumber - shift) * this.operator.system.layout.frame.length
  }

  valuesOf(y: ComplexVector): ComplexVector {
    return combination(this.basis, y, this.operator.numbering.unknownOf.length)
  }

  /** Writes only some rows of Vy. */
  writeValues(y: ComplexVector, rows: ArrayLike<number>, out: ComplexVector): void {
    const sum = complexVector(rows.length)
    for (let j = 0; j < y.re.length; j++) {
      const { re, im } = this.basis[j]
      const a = y.re[j]
      const b = y.im[j]
      for (let i = 0; i < rows.length; i++) {
        sum.re[i] += a * re[rows[i]] - b * im[rows[i]]
        sum.im[i] += a * im[rows[i]] + b * re[rows[i]]
      }
    }
    for (let i = 0; i < rows.length; i++) {
      out.re[rows[i]] = sum.re[i]
      out.im[rows[i]] = sum.im[i]
    }
  }

  /** AVy, on the values. */
  productWith(coefficients: Complex[], y: ComplexVector): ComplexVector {
    return this.operator.apply(coefficients, this.valuesOf(y))
  }

  /** Adds some vectors on the values. False if the basis already held them all. */
  add(vectors: ComplexVector[]): boolean {
    if (this.size + vectors.length > MOST_VECTORS) throw new SpanTooWide()
    const fresh = orthonormalised(this.basis, vectors)
    if (fresh.length === 0) return false
    this.basis.push(...fresh)
    // Terms that touch all the values share one pass through the basis.
    for (const [rows, terms] of groupBy(this.terms, ({ rows }) => rows)) this.project(terms, rows, fresh)
    return true
  }

  /** Adds the corrections that some residuals call for. */
  correct(residuals: ComplexVector[]): boolean {
    return this.add(this.substitute(residuals.map((residual) => this.operator.onUnknowns(residual))))
  }

  /** Extends terms that touch the same rows by the last vectors of the basis. */
  private project(terms: ProjectedTerm[], rows: Int32Array | null, fresh: ComplexVector[]): void {
    const first = this.size - fresh.length
    const own = (all: ComplexVector[]): ComplexVector[] => (rows ? all.map((vector) => pick(vector, rows)) : all)
    const buffers = this.spare.products
    let used = 0
    const products = terms.flatMap(({ ratios, blocks }) => {
      // Products on a few rows are copied out, so their buffers are free at once.
      if (rows) used = 0
      return own(
        fresh.map((vector) =>
          this.operator.apply(ratios, vector, blocks, (buffers[used++] ??= this.operator.emptyValues())),
        ),
      )
    })
    const sums = crossProducts(own([...this.duals, ...this.basis]), products, this.isHermitian)
    products.forEach((_, column) => {
      const { triangle, samples } = terms[Math.floor(column / fresh.length)]
      const j = first + (column % fresh.length)
      const entries = pick(
        sums,
        Array.from({ length: SAMPLES + j + 1 }, (_, i) => i * products.length + column),
      )
      samples.push({ re: entries.re.slice(0, SAMPLES), im: entries.im.slice(0, SAMPLES) })
      triangle.re.set(entries.re.subarray(SAMPLES), (j * (j + 1)) / 2)
      triangle.im.set(entries.im.subarray(SAMPLES), (j * (j + 1)) / 2)
    })
  }

  /** The values that answer, at σ, each of some loads on the unknowns. */
  private substitute(loads: ComplexVector[]): ComplexVector[] {
    const { unknowns } = this.operator.numbering
    const width = loads.length
    const columns = complexMatrix(unknowns, width)
    loads.forEach(({ re, im }, column) => {
      for (let i = 0; i < unknowns; i++) {
        columns.re[i * width + column] = re[i]
        columns.im[i * width + column] = im[i]
      }
    })
    const { re, im } = solveFactored(this.factorisation, columns)
    return loads.map((_, column) => {
      const solved = complexVector(unknowns)
      for (let i = 0; i < unknowns; i++) {
        solved.re[i] = re[i * width + column]
        solved.im[i] = im[i * width + column]
      }
      return this.operator.valuesOf(solved)
    })
  }
}

/** Unit numbers with no pattern. Each `draw` gives others, and the same ones on every run. */
export function randomVector(length: number, draw: number): ComplexVector {
  const vector = complexVector(length)
  for (let i = 0; i < length; i++)
    ({ re: vector.re[i], im: vector.im[i] } = testPhase(i * Math.sqrt(2 + draw * Math.E)))
  return vector
}
