// What the kernel `transformPlane` needs. Its data stay in a resident memory, since a march calls it at every step.
import type { ComplexVector } from '@workers/math/complex'
import { resident } from './kernels/resident'

/** The shortest side that it takes with at least this many points: 8 times a product of twos and threes. */
export function transformLength(least: number): number {
  let best = Infinity
  for (let threes = 8; threes < 3 * Math.max(8, least); threes *= 3)
    best = Math.min(best, threes * 2 ** Math.max(0, Math.ceil(Math.log2(least / threes))))
  return best
}

/** exp(−2πi j/n), with real and imaginary parts in turn. */
export function unitRoots(length: number): Float64Array {
  return new Float64Array(2 * length).map((_, i) => {
    const angle = (-2 * Math.PI * (i >> 1)) / length
    return i % 2 === 0 ? Math.cos(angle) : Math.sin(angle)
  })
}

/** The doubles of its work space. */
export const transformWork = (columns: number, rows: number): number => 32 * Math.max(columns, rows)

/** Σ record · exp(2πi jm/length) for each m, of up to eight real records that are padded with zeros to that length. */
export function transformRecords(records: Float64Array[], length: number): ComplexVector[] {
  const sizes = { re: 8 * length, im: 8 * length, roots: unitRoots(length), work: transformWork(length, 0) }
  const { kernels, at, view } = resident(sizes)
  records.forEach((record, i) => view('re').set(record, i * length))
  kernels.transformRows(at.im, at.re, length, at.roots, at.work)
  const rowOf = (name: 're' | 'im', i: number): Float64Array => view(name).slice(i * length, (i + 1) * length)
  return records.map((_, i) => ({ re: rowOf('re', i), im: rowOf('im', i) }))
}
