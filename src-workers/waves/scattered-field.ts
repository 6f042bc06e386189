import type { Absorbed, Order } from '@shared/results/quantities'
import type { ComplexVector } from '@workers/math/complex'

/** A solved scattering problem, whichever method solved it. All in scene coordinates. */
export interface ScatteredField {
  /** F at angles in radians, with its phase taken at the scene's origin. */
  farField(angles: Float64Array): ComplexVector
  /**
   * The scattered field, to about `accuracy` of its own size, at points in the fluid or in a penetrable obstacle.
   * There too it is the total field less the incident wave. It is NaN where there is no field.
   */
  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector
  /** The absorption cross section: the power that flows into the walls, −∮ Im(ū ∂u/∂n) ds / k. */
  absorption(): number
  /** ∫|F|² over all directions, for a body of revolution, whose far field in the plane does not give it. */
  scattering?(): number
  /** What each part absorbs, where the method can tell. */
  absorbed?(): Absorbed[]
  /** In a duct or a grating: the waves that leave it, with what passes there without the obstacles. */
  orders?(): Order[]
  unknowns: number
  /** Of the iterative solver, if one ran. */
  iterations: number
  /** The relative residual that the linear solvers left. */
  residual: number
  /**
   * The size of the answers to fixed wall data that excite every mode: a few at most, or near a sharp resonance about
   * the inverse of the detuning. It differs between passes whose own errors decide that, even while their far fields agree.
   */
  ringing?: number[]
  /** The factor by which multiple scattering magnifies those answers, where `ringing` leaves it out. It costs a solve. */
  reverberation?(): number
}
