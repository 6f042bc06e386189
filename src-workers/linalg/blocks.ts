// Many long vectors against a few others at once, so that each passes through the cache only once.
import type { ComplexVector } from '@workers/math/complex'
import { kernels } from './kernels/instance'
import { allocate, allocateZeros, readMatrix, viewAt, withScratch, type Planes } from './kernels/scratch'
import { asComplex, type ComplexMatrix } from './matrix'

/** A vector that shrinks by this as it is made orthogonal is round-off. */
const DEPENDENT = 1e-12

/** Each vector has its n real parts, and then its imaginary ones. */
function push(vectors: ComplexVector[], n: number): number {
  const at = allocate(2 * n * vectors.length)
  vectors.forEach(({ re, im }, j) => {
    viewAt(at + 16 * n * j, n).set(re)
    viewAt(at + 16 * n * j + 8 * n, n).set(im)
  })
  return at
}

function negate(at: number, count: number): void {
  const values = viewAt(at, count)
  for (let i = 0; i < count; i++) values[i] = -values[i]
}

/** Leaves the right-hand vectors as they were. */
function products(n: number, left: number, rows: number, right: number, columns: number, conjugates: boolean): Planes {
  const out = allocateZeros(rows * columns, true)
  const conjugateRight = (): void => {
    for (let j = 0; conjugates && j < columns; j++) negate(right + 16 * n * j + 8 * n, n)
  }
  conjugateRight()
  kernels().gemm(rows, columns, n, 1, left, 8 * n, 16 * n, 8, right, 8 * n, 8, 16 * n, out.at, out.im, 8 * columns)
  conjugateRight()
  if (conjugates) negate(out.at + out.im, rows * columns)
  return out
}

/** Entry (i, j) is leftᵢᵀ rightⱼ, or leftᵢᴴ rightⱼ. */
export function crossProducts(left: ComplexVector[], right: ComplexVector[], conjugates: boolean): ComplexMatrix {
  const n = right[0].re.length
  return withScratch(() => {
    const out = products(n, push(left, n), left.length, push(right, n), right.length, conjugates)
    return asComplex(readMatrix(out, left.length, right.length))
  })
}

/** Orthonormal vectors that add a block's span to that of an orthonormal basis: Gram and Schmidt's method by blocks, twice. */
export function orthonormalised(basis: ComplexVector[], block: ComplexVector[]): ComplexVector[] {
  const n = block[0].re.length
  const { gemm, normalise, orthogonalise } = kernels()
  return withScratch(() => {
    const old = push(basis, n)
    const fresh = push(block, n)
    const unused = allocate(2 * block.length)
    const placeOf = (j: number): number => fresh + 16 * n * j
    let count = block.length
    for (let j = 0; j < count; j++) normalise(n, placeOf(j))
    // What the second round cuts by much was round-off after the first.
    for (const least of [DEPENDENT, 0.01]) {
      if (count > 0 && basis.length > 0) {
        const parts = products(n, old, basis.length, fresh, count, true)
        gemm(count, n, basis.length, -1, parts.at, parts.im, 8, 8 * count, old, 8 * n, 16 * n, 8, fresh, 8 * n, 16 * n)
      }
      let kept = 0
      for (let j = 0; j < count; j++) {
        if (kept < j) viewAt(placeOf(kept), 2 * n).set(viewAt(placeOf(j), 2 * n))
        orthogonalise(n, fresh, kept, unused)
        if (normalise(n, placeOf(kept)) > least) kept++
      }
      count = kept
    }
    return Array.from({ length: count }, (_, j) => ({
      re: viewAt(placeOf(j), n).slice(),
      im: viewAt(placeOf(j) + 8 * n, n).slice(),
    }))
  })
}
