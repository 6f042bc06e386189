// Conventions of every kernel: matrices are row-major doubles, addresses and strides are in bytes, and `xIm` is the
// distance from the real plane of x to its imaginary plane, 0 when x is real.

export { gemm } from './gemm'
export { factorLu, solveLu } from './lu'
export { eliminate } from './ldl'
export { countHolders, findNeighbours, locate, unite, readyFirst } from './unknowns'
export { gatherElement, extendAdd, mirror, packRows } from './assemble'
export { patchMatrix, patchProduct } from './patch'
export { kroneckerProduct } from './kronecker'
export { carryModes, carryPlaneWaves } from './translation'
export { polynomial } from './polynomial'
export {
  addLinks,
  isLoaded,
  forwardFront,
  backwardFront,
  copyRows,
  gatherRows,
  scatterRows,
  substituteReal,
} from './substitute'
export { orthogonalise, normalise, combine } from './krylov'
export { subtractStiffness, multiplyReal } from './marching'
export { transformPlane } from './fourier'
export {
  gradientSpectrum,
  divergenceSpectrum,
  advanceVelocity,
  advanceCondensation,
  solveState,
  addViscousStress,
} from './k-space'

// V8 optimises a function only between calls to it. Exporting the inner loops stops Binaryen from inlining them into
// their long-running callers, where they would stay on the baseline compiler throughout a first call.
export { tile, tileRow, packLeft, packRight } from './gemm'
export { axpy, dot, scale, largest, swap } from './vector'
export { eliminateColumn } from './lu'
export { eliminateRows } from './ldl'
export { addRow } from './assemble'
export { radix2, radix3, radix4, transformRows, transformColumns } from './fourier'
export { patchRow, addAtPlaces } from './patch'
export { hornerFour } from './polynomial'

/** Memory from here on belongs to the caller. */
export function heapBase(): usize {
  return __heap_base
}
