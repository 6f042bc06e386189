import { freshKernels, type Kernels } from './instance'

/** Arrays that stay in a WebAssembly memory of their own, for a kernel that is called at every step of a march. */
export interface Resident<Name extends string> {
  kernels: Kernels
  at: Record<Name, number>
  /** A view of one of the arrays of doubles. */
  view(name: Name): Float64Array
}

/** Copies the arrays in; a number asks for that many zeros. */
export function resident<Name extends string>(
  arrays: Record<Name, Float64Array | Int32Array | number>,
): Resident<Name> {
  const bytesOf = (array: Float64Array | Int32Array | number): number =>
    typeof array === 'number' ? 8 * array : array.byteLength
  const kernels = freshKernels(
    Object.values<Float64Array | Int32Array | number>(arrays).reduce<number>(
      (sum, array) => sum + 64 + bytesOf(array),
      0,
    ),
  )
  const at: Record<string, number> = {}
  let end = kernels.heapBase()
  for (const name in arrays) {
    at[name] = 64 * Math.ceil(end / 64)
    end = at[name] + bytesOf(arrays[name])
  }
  const { buffer } = kernels.memory
  for (const name in arrays) {
    const array = arrays[name]
    if (array instanceof Float64Array) new Float64Array(buffer, at[name]).set(array)
    if (array instanceof Int32Array) new Int32Array(buffer, at[name]).set(array)
  }
  return { kernels, at, view: (name) => new Float64Array(buffer, at[name], bytesOf(arrays[name]) / 8) }
}
