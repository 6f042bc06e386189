import { kernelModule } from './compile'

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
  'patchMatrix',
  'patchProduct',
  'polynomial',
  'addLinks',
  'isLoaded',
  'forwardFront',
  'backwardFront',
  'copyRows',
  'gatherRows',
  'scatterRows',
  'orthogonalise',
  'normalise',
  'combine',
  'substituteReal',
  'subtractStiffness',
  'multiplyReal',
  'transformPlane',
  'transformRows',
  'gradientSpectrum',
  'divergenceSpectrum',
  'advanceVelocity',
  'advanceCondensation',
  'solveState',
  'addViscousStress',
] as const

export type Kernels = Record<(typeof NAMES)[number], Kernel> & { memory: WebAssembly.Memory }

export const PAGE = 2 ** 16

let instance: Kernels | undefined

function isKernels(exports: WebAssembly.Exports): exports is WebAssembly.Exports & Kernels {
  return exports.memory instanceof WebAssembly.Memory && NAMES.every((name) => typeof exports[name] === 'function')
}

/** With a memory of their own. */
export function freshKernels(): Kernels {
  const { exports } = new WebAssembly.Instance(kernelModule())
  if (!isKernels(exports)) throw new Error('The compiled kernels are out of date: run `npm run build`.')
  return exports
}

/** This thread's WebAssembly kernels, compiled on first use. */
export const kernels = (): Kernels => (instance ??= freshKernels())
