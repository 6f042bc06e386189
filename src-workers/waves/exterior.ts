import type { Symmetry } from '@shared/model/problem'
import type { Complex, ComplexVector } from '@workers/math/complex'
import type { ImpenetrableWall } from './wall-condition'

/** The open fluid around the bodies, in scene coordinates. */
export interface Exterior {
  symmetry: Symmetry
  /** Its imaginary part is the air's absorption. */
  wavenumber: Complex
  /** The wall at y = 0, or at x = 0 in an axisymmetric scene; null in free space. */
  ground: ImpenetrableWall | null
}

/**
 * An outgoing wave on a contour of straight sides round all that scatters, in scene coordinates. The contour is closed,
 * or ends on the ground or the axis. Each side has degree + 1 Gauss-Lobatto nodes, so a shared end stands twice.
 */
export interface ContourWave {
  /** In an axisymmetric scene the wave goes as cos mφ, with φ measured from +y. It is 0 in a plane one. */
  azimuth: number
  degree: number
  x: Float64Array
  y: Float64Array
  /** Pointing away from the bodies. */
  normalX: Float64Array
  normalY: Float64Array
  /** For ∫ ds; in an axisymmetric scene for ∫ ρ ds. */
  weights: Float64Array
  value: ComplexVector
  /** ∂u/∂n, for interpolation along a side. */
  slope: ComplexVector
  /** Stands for weights × slope in sums over the nodes. It comes from the discrete equations, and has twice their order. */
  flux: ComplexVector
}
