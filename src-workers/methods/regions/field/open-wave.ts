import { contourFarField, type Pattern } from '@workers/fields/contour/far-field'
import { contourNearField } from '@workers/fields/contour/near-field'
import { sectorRule } from '@workers/fields/far-field'
import { accumulate, complexVector, type ComplexVector } from '@workers/math/complex'
import type { OrderSolution } from '@workers/methods/regions/solution/order-solution'
import type { Layout, Physics } from '@workers/methods/regions/system'
import { exteriorOf } from '@workers/problem/enclosure'
import type { ContourWave, Exterior } from '@workers/waves/exterior'
import type { OuterWave } from './outer-wave'

/** In the open, by Green's formula on the box. */
export class OpenWave implements OuterWave {
  readonly scattering?: () => number
  private readonly exterior: Exterior
  private readonly contours: ContourWave[]
  private patterns?: Pattern[]

  constructor(physics: Physics, layout: Layout, solutions: OrderSolution[]) {
    this.exterior = exteriorOf(physics, physics.enclosure)
    this.contours = solutions.flatMap(({ contour }) => contour ?? [])
    if (physics.symmetry === 'axisymmetric') this.scattering = () => this.revolvedPower(layout)
  }

  farField(angles: Float64Array): ComplexVector {
    this.patterns ??= this.contours.map((contour) => contourFarField(this.exterior, contour))
    return this.patterns.reduce((sum, pattern) => accumulate(sum, pattern(angles)), complexVector(angles.length))
  }

  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector {
    return contourNearField(this.exterior, this.contours, x, y, accuracy)
  }

  /** The orders about an axis are orthogonal, so their powers add. */
  private revolvedPower({ box, frame }: Layout): number {
    const { ground, wavenumber } = this.exterior
    const size = wavenumber.re * frame.length * Math.hypot((box.right - box.left) * (ground ? 2 : 1), 2 * box.top)
    const { nodes, weights } = sectorRule(0, ground ? Math.PI / 2 : Math.PI, size)
    return this.contours.reduce((sum, contour) => {
      const { re, im } = contourFarField(this.exterior, contour)(nodes)
      const around = (contour.azimuth === 0 ? 2 : 1) * Math.PI
      return nodes.reduce(
        (power, angle, i) => power + weights[i] * around * Math.sin(angle) * (re[i] ** 2 + im[i] ** 2),
        sum,
      )
    }, 0)
  }
}
