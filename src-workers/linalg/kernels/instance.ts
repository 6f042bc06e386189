import { kernelBytes } from './generated/binary'

/** Sizes, byte addresses, byte strides and flags (0 or 1). Each kernel's arguments are documented in assembly/. */
type Kernel = (...values: number[]) => number

const NAMES = [
  'heapBase',
  'gemm',
  'factorLu',
  'solveLu',
  'eliminate',
  'countHolders',
  'findNeighbours',
  'locate',
  'unite',
  'readyFirst',
  'mirror',
  'gatherElement',
  'extendAdd',
  'packRows',
  'isLoaded',
  'forwardFront',
  'backwardFront',
  'copyRows',
  'gatherRows',
  'scatterRows',
  'orthogonalise',
  'normalise',
  'combine',
] as const

export type Kernels = Record<(typeof NAMES)[number], Kernel> & { memory: WebAssembly.Memory }

let instance: Kernels | undefined

function isKernels(exports: WebAssembly.Exports): exports is WebAssembly.Exports & Kernels {
  return exports.memory instanceof WebAssembly.Memory && NAMES.every((name) => typeof exports[name] === 'function')
}

function instantiate(): Kernels {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(kernelBytes()))
  if (!isKernels(exports)) throw new Error('The compiled kernels are out of date: run `npm run build`.')
  return exports
}

/** This thread's WebAssembly kernels, compiled on first use. */
export const kernels = (): Kernels => (instance ??= instantiate())
