import type { ComplexVector } from '../math/complex'

/** A solved scattering problem, whichever method solved it. All in scene coordinates. */
export interface ScatteredField {
  /** F at angles in radians, with its phase taken at the scene's origin. */
  farField(angles: Float64Array): ComplexVector
  /** The scattered field at points that lie in the fluid, to about `accuracy` of its own size. */
  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector
  /** The absorption cross section, ∮ Im(β)|u|² ds / k over walls where ∂u/∂n + βu = 0. */
  absorption(): number
  unknowns: number
  /** Of the iterative solver, if one ran. */
  iterations: number
  /** The relative residual that the linear solvers left. */
  residual: number
  /**
   * The size of the answers to fixed wall data that excite every mode. Near a sharp resonance it is the inverse of the
   * detuning, so it differs between passes whose own errors decide that, even while their far fields agree.
   */
  ringing?: number[]
}
