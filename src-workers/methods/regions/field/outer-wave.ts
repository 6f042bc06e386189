import type { Order } from '@shared/results/quantities'
import type { ComplexVector } from '@workers/math/complex'

/** The scattered wave outside the box, in scene coordinates. */
export interface OuterWave {
  farField(angles: Float64Array): ComplexVector
  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector
  /** The power that it carries away, as a cross section, where the far field in the plane does not give it. */
  scattering?(): number
  orders?(): Order[]
}
