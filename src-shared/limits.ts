/** What Farfield refuses beyond. docs/reference/limits.md and docs/development/input-limits.md give the reasons. */
export const LIMITS = {
  sceneBytes: 20_000_000,
  obstacles: 2000,
  outlinePieces: 5000,
  /** That follow the bends of one outline. */
  outlineChords: 50_000,
  probes: 10_000,
  enclosedSources: 100,
  pointSources: 100,
  /** Of one obstacle. */
  parts: 500,
  /** The width of one obstacle in a periodic row. */
  periodsAcross: 50,
  angles: 100_000,
  parameters: 1000,
  variants: 40,
  analyses: 100,
  /** Of a parameter, a variant, an analysis or a measured curve. */
  nameLength: 200,
  measuredPoints: 5000,
  formulaLength: 2000,
  formulaDepth: 200,
  pathLength: 1_000_000,
  /** Of one obstacle. */
  wavelengthsAcross: 300,
  /** Of all obstacles together. */
  sceneWavelengthsAcross: 10_000,
  /** An obstacle's distance from the origin over its size. */
  sizesFromOrigin: 1_000_000,
  /** Of a probe or a point source. */
  wavelengthsFromOrigin: 1e12,
  /** Wavenumber times an obstacle's radius. */
  leastAcousticSize: 1e-8,
  /** What a solve is expected to take. */
  memoryBytes: 4e9,
  solveSeconds: 600,
  /** Each of its sweeps exchanges waves once for every obstacle. */
  gaussSeidelObstacles: 50,
  /** Of one optimisation: its parameters, and the points of its outlines that may move. */
  designVariables: 250,
  sweepPoints: 100_000,
  /** Points times the angles kept for each. */
  sweepValues: 5_000_000,
  /** Characters in one line of a share's file: enough for all of a sweep's values. */
  shareLine: 400_000_000,
  /** Times at which a pulse's traces are given, and those times the traces. */
  pulseSamples: 200_000,
  pulseValues: 5_000_000,
  pulseFrequencies: 4000,
  pulseFrames: 2000,
  pulsePixels: 1_000_000,
  /** Pixels times frames. */
  filmValues: 40_000_000,
  /** A marched grid's nodes times frames. */
  marchedFilmValues: 30_000_000,
  /** What one pass of the k-space method is expected to take. */
  kSpaceSeconds: 43_200,
  /** Of a pulse's medium: a map's picture, each of a map's tables, and a profile. */
  picturePixels: 1_100_000,
  tablePixels: 100_000,
  profileHeights: 2000,
  /** Of one obstacle's grid. */
  gridNodes: 1_200_000,
  /** Of one obstacle's grid in the central scheme, whose factors are larger. */
  centralNodesOrder2: 600_000,
  centralNodesOrder4: 250_000,
  centralRays: 4000,
  /** Of the dense system of the boundary-integral method. */
  boundaryUnknowns: 8000,
  /** Segments, elements and copies in an imported drawing, once its blocks and references are expanded. */
  importedParts: 200_000,
  /** Closed curves in an imported drawing, holes and copies included. */
  importedLoops: 20_000,
  /** Pairs of an imported drawing's segments that end, or lie, in one place. */
  coincidentPairs: 2_000_000,
  /** Of blocks, groups and references within one another. */
  importDepth: 200,
  /** Of a point list. */
  listedLines: 200_000,
  splineDegree: 15,
  /** Characters that an SVG file's entities expand to. */
  entityText: 5_000_000,
  /** Of an SVG file's style rules with its elements. */
  styleComparisons: 20_000_000,
} as const

/** An amount to some digits, or to as many more as show that it is over its limit, if it is. */
export function roundedPast(amount: number, limit: number, digits: number): number {
  const rounded = Number(amount.toPrecision(digits))
  return amount > limit && rounded <= limit ? roundedPast(amount, limit, digits + 1) : rounded
}
