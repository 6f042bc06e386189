import { degrees, toPair, vec, angleOf } from '@shared/geometry/vec'
import type { Order } from '@shared/results/quantities'
import { contourFarField } from '@workers/fields/contour/far-field'
import { contourNearField } from '@workers/fields/contour/near-field'
import { sectorRule } from '@workers/fields/far-field'
import { accumulate, complex, complexVector, exponential, plus, scaled, times, timesI, type Complex, type ComplexVector } from '@workers/math/complex'
import type { OrderSolution } from '@workers/methods/regions/solution/order-solution'
import type { Layout, Physics } from '@workers/methods/regions/system'
import { exteriorOf } from '@workers/problem/enclosure'
import { BOX_NORMALS } from '@workers/problem/regions/layers'
import { groundReflection } from '@workers/waves/bare-field'
import type { ContourWave, Exterior } from '@workers/waves/exterior'
import { guideMode, type Guide, type GuideMode } from '@workers/waves/guide'
import { diagonalOf } from '@shared/geometry/bounds'

/** The scattered wave outside the box, in scene coordinates. */
export interface OuterWave {
  farField(angles: Float64Array): ComplexVector
  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector
  /** The power that it carries away, as a cross section. */
  scattering(): number
  orders?(): Order[]
}

