/** What Farfield refuses beyond. docs/limits.md lists these with their reasons. */
export const LIMITS = {
  sceneBytes: 20_000_000,
  obstacles: 2000,
  outlinePieces: 5000,
  probes: 10_000,
  angles: 100_000,
  formulaLength: 2000,
  pathLength: 1_000_000,
  /** Of one obstacle. */
  wavelengthsAcross: 300,
  /** Of all obstacles together. */
  sceneWavelengthsAcross: 10_000,
  /** An obstacle's distance from the origin over its size. */
  sizesFromOrigin: 1_000_000,
  /** Wavenumber times an obstacle's radius. */
  leastAcousticSize: 1e-8,
  /** Of one obstacle's grid. */
  gridNodes: 1_200_000,
  /** Of the dense system of the boundary-integral method. */
  boundaryUnknowns: 8000,
} as const
