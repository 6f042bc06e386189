import type { RegionSystem } from '@workers/methods/regions/system'
import type { CoefficientList } from './coefficients'
import type { Numbering } from './numbering'
import type { PatchQuadrature } from './patch-terms'
import type { SideQuadrature } from './side-quadrature'

/** What an operator's blocks are made from. */
export interface OperatorParts {
  system: RegionSystem
  quadrature: PatchQuadrature
  numbering: Numbering
  coefficients: CoefficientList
  /** One for each of the grid's sides. */
  sides: SideQuadrature[]
  /** Those through which waves leave, each with the side of the box that it lies on. */
  openSides: { index: number; boxSide: number }[]
}
