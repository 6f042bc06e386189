import { kernels } from '@workers/linalg/kernels/instance'
import { allocate, doubles, pushDoubles, withScratch } from '@workers/linalg/kernels/scratch'
import type { Complex, ComplexVector } from '@workers/math/complex'
import type { Term } from './term'

/** A small matrix as a list of row, column, real part and imaginary part. An entry that stands twice adds up. */
export type Entries = Float64Array

/** A sum of Kronecker products, on nodes that lie in `height` rows of `width`. The first of each pair acts along a row. */
export class ProductTerm implements Term {
  readonly isComplex = true

  constructor(
    readonly coefficient: number,
    private readonly width: number,
    private readonly height: number,
    private readonly pairs: [Entries, Entries][],
  ) {}

  addTo(re: Float64Array, im: Float64Array | null, size: number, factor: Complex): void {
    if (!im) throw new Error('A matched layer has a complex matrix.')
    for (const [along, outward] of this.pairs) addProduct(along, outward, this.width, factor, re, im, size)
  }

  apply(u: ComplexVector, { re, im }: ComplexVector, factor: Complex): void {
    const { width, height } = this
    const count = width * height
    withScratch(() => {
      const field = allocate(2 * count)
      const sums = allocate(2 * count)
      const work = allocate(2 * count)
      let memory = doubles()
      for (let i = 0, at = field / 8; i < count; i++) {
        memory[at++] = factor.re * u.re[i] - factor.im * u.im[i]
        memory[at++] = factor.re * u.im[i] + factor.im * u.re[i]
      }
      memory.fill(0, sums / 8, sums / 8 + 2 * count)
      for (const [along, outward] of this.pairs) {
        const first = pushDoubles(along)
        const second = pushDoubles(outward)
        kernels().kroneckerProduct(
          width,
          height,
          first,
          along.length / 4,
          second,
          outward.length / 4,
          field,
          sums,
          work,
        )
      }
      memory = doubles()
      for (let i = 0, at = sums / 8; i < count; i++) {
        re[i] += memory[at++]
        im[i] += memory[at++]
      }
    })
  }
}

function addProduct(
  along: Entries,
  outward: Entries,
  width: number,
  factor: Complex,
  re: Float64Array,
  im: Float64Array,
  size: number,
): void {
  for (let j = 0; j < outward.length; j += 4) {
    const corner = (outward[j] * size + outward[j + 1]) * width
    const c = factor.re * outward[j + 2] - factor.im * outward[j + 3]
    const d = factor.re * outward[j + 3] + factor.im * outward[j + 2]
    for (let i = 0; i < along.length; i += 4) {
      const at = (corner + along[i] * size + along[i + 1]) | 0
      re[at] += c * along[i + 2] - d * along[i + 3]
      im[at] += c * along[i + 3] + d * along[i + 2]
    }
  }
}
