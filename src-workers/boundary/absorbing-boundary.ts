import type { BoundaryReport } from '../../src-shared/result'
import type { Complex } from '../math/complex'

/** An absorbing condition on a circle, as the ratio (∂u/∂r)/u that it imposes on each angular mode. */
export interface AbsorbingBoundary {
  report: BoundaryReport
  /** For the modes 0, 1, 2, …; mode −m has the symbol of mode m. */
  symbols: Complex[]
}

export interface ArtificialCircle {
  wavenumber: number
  radius: number
  /** The highest mode that the boundary acts on. */
  order: number
}
