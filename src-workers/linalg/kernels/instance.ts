import { kernelModule } from './compile'

/** Sizes, byte addresses, byte strides and flags (0 or 1). Each kernel's arguments are documented in assembly/. */
type Kernel = (...values: number[]) => number

const NAMES = [
  'heapBase',
  'axpy',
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
  'kroneckerProduct',
  'carryModes',
  'carryPlaneWaves',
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

/** The kernels' own buffers and stack lie within this many bytes. */
const STATIC_BYTES = 2 ** 20

/** With a memory of their own, which has at least this many bytes to spare. */
export function freshKernels(bytes: number): Kernels {
  const memory = new WebAssembly.Memory({ initial: Math.ceil((STATIC_BYTES + bytes) / PAGE) })
  const { exports } = new WebAssembly.Instance(kernelModule(), { env: { memory } })
  if (!isKernels(exports)) throw new Error('The compiled kernels are out of date: run `npm run build`.')
  return exports
}

/**
 * Growing a memory detaches its buffer. Once any buffer has been detached, V8 checks every access to every typed array
 * on that thread, which makes tight loops up to twice as slow. So the memory starts large: untouched pages cost nothing.
 */
const SCRATCH_BYTES = 2 ** 28

/** This thread's WebAssembly kernels, compiled on first use. */
export const kernels = (): Kernels => (instance ??= freshKernels(SCRATCH_BYTES))
