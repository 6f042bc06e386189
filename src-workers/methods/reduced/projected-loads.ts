import { combination, dotProduct, pick, vectorOf } from '@workers/linalg/vectors'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import type { Projection } from './projection'

/** Some fixed loads, kept on the rows where they are not zero, whose weighted sums drive a projection. */
export class ProjectedLoads {
  private readonly rows: Int32Array
  private readonly columns: ComplexVector[]
  private readonly samples: ComplexVector[]
  /** For each vector of the basis so far, its product with each load. */
  private readonly products: ComplexVector[] = []

  constructor(
    private readonly projection: Projection,
    loads: ComplexVector[],
  ) {
    const isLoaded = new Uint8Array(loads[0].re.length)
    for (const { re, im } of loads) for (let i = 0; i < re.length; i++) if (re[i] !== 0 || im[i] !== 0) isLoaded[i] = 1
    const rows: number[] = []
    for (let row = 0; row < isLoaded.length; row++) if (isLoaded[row]) rows.push(row)
    this.rows = new Int32Array(rows)
    this.columns = loads.map((load) => pick(load, this.rows))
    this.samples = this.columns.map((column) => projection.samplesOf(column, this.rows))
  }

  onBasis(weights: ComplexVector): ComplexVector {
    const { basis, isHermitian } = this.projection
    for (const vector of basis.slice(this.products.length)) {
      const own = pick(vector, this.rows)
      this.products.push(vectorOf(this.columns.map((column) => dotProduct(own, column, isHermitian))))
    }
    return vectorOf(this.products.map((products) => dotProduct(products, weights)))
  }

  sampled(weights: ComplexVector): ComplexVector {
    return combination(this.samples, weights, this.samples[0].re.length)
  }

  /** Adds `sign` times the loads to a vector on the values. */
  addTo(values: ComplexVector, weights: ComplexVector, sign = 1): ComplexVector {
    const { re, im } = combination(this.columns, weights, this.rows.length)
    this.rows.forEach((row, i) => {
      values.re[row] += sign * re[i]
      values.im[row] += sign * im[i]
    })
    return values
  }
}

export const UNIT_WEIGHT: ComplexVector = { ...complexVector(1), re: Float64Array.of(1) }
