import { kernels } from './kernels/instance'
import { allocate, allocateZeros, doubles, pushDoubles, pushIntegers, viewAt, withScratch } from './kernels/scratch'

/** The real operator Dᵀ G D − M on a patch of `count` × `count` nodes. A complex one is two of these. */
export interface PatchStencil {
  count: number
  /** D, row by row. */
  difference: Float64Array
  /** Four planes with a number for each node: G's entries ss, sη and ηη, and the diagonal of M. */
  terms: Float64Array
}

/** Writes the operator as a matrix of order `size`. `rows` gives each node's row, or −1; nodes that share one add up. */
export function writePatchMatrix(stencil: PatchStencil, rows: Int32Array, size: number, out: Float64Array): void {
  const { count, difference, terms } = stencil
  withScratch(() => {
    const { at } = allocateZeros(size * size, false)
    const work = allocate(count * count + count + 2)
    kernels().patchMatrix(count, pushDoubles(difference), pushDoubles(terms), pushIntegers(rows), size, at, work)
    out.set(viewAt(at, size * size))
  })
}

/** Adds to `out` the product with u of the sum of patches whose nodes lie end to end in `nodes`. `select` sets the stencil to one. */
export function addPatchProducts(
  { count, difference, terms }: PatchStencil,
  select: (patch: number) => void,
  nodes: Int32Array,
  u: Float64Array,
  out: Float64Array,
): void {
  const slots = count * count
  withScratch(() => {
    const d = pushDoubles(difference)
    const selected = allocate(4 * slots)
    const lists = pushIntegers(nodes)
    const field = pushDoubles(u)
    const sums = pushDoubles(out)
    const work = allocate(2 * slots)
    for (let patch = 0; patch * slots < nodes.length; patch++) {
      select(patch)
      doubles().set(terms, selected / 8)
      kernels().patchProduct(count, d, selected, lists + 4 * patch * slots, field, sums, work)
    }
    out.set(viewAt(sums, out.length))
  })
}
