import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import type { Term } from './term'

/** A small square matrix. The entries of row i are those from starts[i] up to starts[i + 1]. */
export interface SparseRows extends ComplexVector {
  starts: Int32Array
  columns: Int32Array
  isReal: boolean
}

/** From a list of row, column, real part and imaginary part, in order of rows. An entry that stands twice adds up. */
export function compressedRows(size: number, entries: ArrayLike<number>): SparseRows {
  const count = entries.length / 4
  const rows = { ...complexVector(count), starts: new Int32Array(size + 1), columns: new Int32Array(count) }
  let isReal = true
  let length = 0
  for (let at = 0; at < entries.length; at += 4) {
    const row = entries[at]
    const isRepeated = at > 0 && row === entries[at - 4] && entries[at + 1] === entries[at - 3]
    if (!isRepeated) rows.columns[length++] = entries[at + 1]
    rows.re[length - 1] += entries[at + 2]
    rows.im[length - 1] += entries[at + 3]
    rows.starts[row + 1] = length
    isReal &&= entries[at + 3] === 0
  }
  return { re: rows.re, im: rows.im, starts: rows.starts, columns: rows.columns, isReal }
}

/** Holds a product with the first factor, for the largest block. */
const HALFWAY_RE = new Float64Array(32 * 32)
const HALFWAY_IM = new Float64Array(32 * 32)

/** A sum of Kronecker products, on nodes that lie in `height` rows of `width`. The first of each pair acts along a row. */
export class ProductTerm implements Term {
  readonly isComplex = true

  constructor(
    readonly coefficient: number,
    private readonly width: number,
    private readonly height: number,
    private readonly pairs: [SparseRows, SparseRows][],
  ) {}

  addTo(re: Float64Array, im: Float64Array | null, size: number, factor: Complex): void {
    if (!im) throw new Error('A matched layer has a complex matrix.')
    for (const [along, outward] of this.pairs) addKronecker(along, outward, factor, re, im, size)
  }

  apply(u: ComplexVector, out: ComplexVector, factor: Complex): void {
    const { width, height, pairs } = this
    for (let pair = 0; pair < pairs.length; pair++) {
      writeAlong(pairs[pair][0], width, width * height, u.re, u.im)
      addOutward(pairs[pair][1], width, factor.re, factor.im, out.re, out.im)
    }
  }
}

function addKronecker(
  along: SparseRows,
  outward: SparseRows,
  factor: Complex,
  outRe: Float64Array,
  outIm: Float64Array,
  size: number,
): void {
  const { starts, columns, re, im } = along
  const width = starts.length - 1
  for (let j = 0, outer = 0; j < outward.starts.length - 1; j++) {
    for (; outer < outward.starts[j + 1]; outer++) {
      const c = factor.re * outward.re[outer] - factor.im * outward.im[outer]
      const d = factor.re * outward.im[outer] + factor.im * outward.re[outer]
      for (let i = 0, at = 0, row = (j * size + outward.columns[outer]) * width; i < width; i++, row += size) {
        for (const end = starts[i + 1]; at < end; at++) {
          outRe[row + columns[at]] += c * re[at] - d * im[at]
          outIm[row + columns[at]] += c * im[at] + d * re[at]
        }
      }
    }
  }
}

/** Leaves the product with each row of u in the halfway buffers. */
function writeAlong(matrix: SparseRows, width: number, count: number, uRe: Float64Array, uIm: Float64Array): void {
  const { starts, columns, re, im, isReal } = matrix
  for (let first = 0; first < count; first += width) {
    for (let i = 0, at = 0; i < width; i++) {
      const end = starts[i + 1]
      let sumRe = 0
      let sumIm = 0
      for (; at < end; at++) {
        const a = uRe[(first + columns[at]) | 0]
        const b = uIm[(first + columns[at]) | 0]
        sumRe += re[at] * a
        sumIm += re[at] * b
        if (isReal) continue
        sumRe -= im[at] * b
        sumIm += im[at] * a
      }
      HALFWAY_RE[first + i] = sumRe
      HALFWAY_IM[first + i] = sumIm
    }
  }
}

/** Adds a factor times the product with each column of the halfway buffers. */
function addOutward(
  { starts, columns, re, im }: SparseRows,
  width: number,
  factorRe: number,
  factorIm: number,
  outRe: Float64Array,
  outIm: Float64Array,
): void {
  for (let j = 0, at = 0; j < starts.length - 1; j++) {
    for (const end = starts[j + 1]; at < end; at++) {
      const c = factorRe * re[at] - factorIm * im[at]
      const d = factorRe * im[at] + factorIm * re[at]
      for (let to = j * width, from = columns[at] * width, last = to + width; to < last; to++, from++) {
        const a = HALFWAY_RE[from]
        const b = HALFWAY_IM[from]
        outRe[to] += c * a - d * b
        outIm[to] += c * b + d * a
      }
    }
  }
}
