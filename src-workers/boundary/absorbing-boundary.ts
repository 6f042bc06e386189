import type { BoundaryReport } from '@shared/results/result'
import type { AngularFunction } from '@shared/solver-api'
import type { Complex } from '@workers/math/complex'

/** An absorbing condition on a circle, as the ratio (∂u/∂r)/u that it imposes on each angular mode. */
export interface AbsorbingBoundary {
  report: BoundaryReport
  /** For the modes 0, 1, 2, …; mode −m has the symbol of mode m. */
  symbols: Complex[]
  /** What a local condition took −∂²/∂θ² to be on each mode. */
  squares?: number[]
}

export interface ArtificialCircle {
  wavenumber: number
  radius: number
  /** The highest mode that the boundary acts on. */
  highestMode: number
  /** What −∂²/∂θ² multiplies mode m by: m², unless the scheme takes differences in θ. */
  squareOf?(m: number): number
}

/** One mode's share of one angular function of a farfield expansion. */
export interface ExpansionTerm {
  family: AngularFunction['family']
  term: number
  value: Complex
}
