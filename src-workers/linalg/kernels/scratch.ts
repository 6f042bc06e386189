// The kernels' memory, used as a stack. Nothing stays in it between calls of the public functions, and a callback may
// use it in turn. Growing it detaches its views, so ask for `doubles()` afresh after anything that can allocate.
import type { Matrix } from '@workers/linalg/matrix'
import { kernels, PAGE } from './instance'

const LIMIT = 2 ** 32 - PAGE

let top = 0
let doubleView = new Float64Array(0)
let integerView = new Int32Array(0)

export const doubles = (): Float64Array => doubleView
export const integers = (): Int32Array => integerView

/** Where a matrix lies in scratch memory; `im` is the distance to its imaginary plane, 0 if it is real. */
export interface Planes {
  at: number
  im: number
}

function grow(needed: number): void {
  if (needed > LIMIT) throw new RangeError('A dense block needs more than the 4 GB that WebAssembly can address.')
  const { memory } = kernels()
  // Untouched pages cost nothing, whereas each growth may set off a garbage collection.
  const wanted = Math.min(LIMIT, 1.25 * needed)
  if (needed > memory.buffer.byteLength) memory.grow(Math.ceil((wanted - memory.buffer.byteLength) / PAGE))
  doubleView = new Float64Array(memory.buffer)
  integerView = new Int32Array(memory.buffer)
}

/** The address of `count` doubles with arbitrary contents. Successive even counts lie end to end. */
export function allocate(count: number): number {
  const at = top
  const end = at + 16 * Math.ceil(count / 2)
  if (end > doubleView.byteLength) grow(end)
  top = end
  return at
}

/** Frees everything from this address on. */
export function release(at: number): void {
  top = at
}

/** Runs `work`, then frees all that it allocated. */
export function withScratch<T>(work: () => T): T {
  top ||= 64 * Math.ceil(kernels().heapBase() / 64)
  const mark = top
  try {
    return work()
  } finally {
    release(mark)
  }
}

function allocatePlanes(count: number, isComplex: boolean): Planes {
  return { at: allocate(isComplex ? 2 * count : count), im: isComplex ? 8 * count : 0 }
}

export function allocateZeros(count: number, isComplex: boolean): Planes {
  const planes = allocatePlanes(count, isComplex)
  doubleView.fill(0, planes.at / 8, (planes.at + planes.im) / 8 + count)
  return planes
}

export const viewAt = (at: number, count: number): Float64Array => doubleView.subarray(at / 8, at / 8 + count)

export const integersAt = (at: number, count: number): Int32Array => integerView.subarray(at / 4, at / 4 + count)

export function pushIntegers(values: Int32Array): number {
  const at = allocate(values.length / 2)
  integerView.set(values, at / 4)
  return at
}

export function pushDoubles(values: Float64Array): number {
  const at = allocate(values.length)
  doubleView.set(values, at / 8)
  return at
}

/** Copies a matrix in, as a complex one if asked. Its arrays may be longer than it needs. */
export function pushMatrix(matrix: Matrix, isComplex = matrix.im !== null): Planes {
  const count = matrix.rows * matrix.columns
  if (matrix.re.length < count || (matrix.im && matrix.im.length < count)) {
    throw new RangeError(`A ${matrix.rows} × ${matrix.columns} matrix has fewer than ${count} entries.`)
  }
  const planes = allocatePlanes(count, isComplex)
  doubleView.set(matrix.re.subarray(0, count), planes.at / 8)
  if (matrix.im) doubleView.set(matrix.im.subarray(0, count), (planes.at + planes.im) / 8)
  else if (isComplex) viewAt(planes.at + planes.im, count).fill(0)
  return planes
}

export function readMatrix({ at, im }: Planes, rows: number, columns: number): Matrix {
  const count = rows * columns
  return { rows, columns, re: viewAt(at, count).slice(), im: im ? viewAt(at + im, count).slice() : null }
}
