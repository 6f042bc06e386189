import { cornersOf } from '@shared/geometry/bounds'
import { degrees, dot, polar, radians, vec, type Vec } from '@shared/geometry/vec'
import type { Order } from '@shared/results/quantities'
import {
  complex,
  complexVector,
  expi,
  exponential,
  plus,
  scaled,
  times,
  timesI,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import type { OrderSolution } from '@workers/methods/regions/solution/order-solution'
import type { Layout, Physics } from '@workers/methods/regions/system'
import { exteriorOf } from '@workers/problem/enclosure'
import { BOX_NORMALS } from '@workers/problem/regions/layers'
import { outOfFrame } from '@workers/scatterer/frame'
import { groundReflection } from '@workers/waves/bare-field'
import { guideMode, type Guide, type GuideMode } from '@workers/waves/guide'
import type { OuterWave } from './outer-wave'

/** A mode that has decayed by this many nepers is lost in round-off. */
const FADED = 35

/** In a duct or beside a grating, as the sum of its modes. */
export class GuidedWave implements OuterWave {
  private readonly modes: GuideMode[]
  /** Each with its outward normal, and how far along that it stands from the origin. */
  private readonly ports: { normal: Vec; offset: number; amplitudes: Complex[] }[]

  constructor(
    private readonly physics: Physics,
    private readonly guide: Guide,
    { frame, box }: Layout,
    orders: number[],
    solution: OrderSolution,
  ) {
    this.modes = orders.map((order) => guideMode(guide, physics.wavenumber, order))
    this.ports = solution.ports.map(({ boxSide, amplitudes }) => {
      const normal = BOX_NORMALS[boxSide]
      return { normal, offset: dot(normal, outOfFrame(frame, cornersOf(box)[boxSide])), amplitudes }
    })
  }

  farField = (angles: Float64Array): ComplexVector => complexVector(angles.length)

  nearField(x: Float64Array, y: Float64Array): ComplexVector {
    const field = complexVector(x.length)
    for (let i = 0; i < x.length; i++) {
      const point = vec(x[i], y[i])
      const beyond = this.ports.map(({ normal, offset }) => dot(normal, point) - offset)
      const distance = Math.max(...beyond)
      const { normal, amplitudes } = this.ports[beyond.indexOf(distance)]
      this.modes.forEach(({ along, shape }, n) => {
        if (along.im * distance > FADED) return
        const { re, im } = times(
          times(amplitudes[n], shape(normal.x === 0 ? x[i] : y[i])),
          exponential(scaled(timesI(along), distance)),
        )
        field.re[i] += re
        field.im[i] += im
      })
    }
    return field
  }

  scattering(): number {
    const around = this.guide.type === 'round' ? 2 * Math.PI : 1
    const powerOf = ({ re, im }: Complex, n: number): number =>
      (re * re + im * im) * this.modes[n].along.re * this.modes[n].norm
    const power = this.ports.flatMap(({ amplitudes }) => amplitudes.map(powerOf)).reduce((sum, one) => sum + one, 0)
    return (around * power) / this.physics.wavenumber
  }

  /** The plane mode or the zeroth order also carries the wave that there is without the obstacles. */
  orders(): Order[] {
    const { physics, guide, modes } = this
    const arriving = guideMode(guide, physics.wavenumber, 0)
    const exterior = exteriorOf(physics, physics.enclosure)
    const travel = polar(1, radians(guide.direction))
    return this.ports.flatMap(({ normal, offset, amplitudes }) => {
      const side = dot(normal, travel) > 0 ? 'transmitted' : 'reflected'
      const bare =
        side === 'transmitted' ? complex(1) : exterior.ground ? groundReflection(exterior, arriving.along) : complex(0)
      return modes.flatMap(({ order, across, along, norm }, n): Order[] => {
        if (along.re === 0) return []
        const { re, im } = plus(times(amplitudes[n], expi(-along.re * offset)), order === 0 ? bare : complex(0))
        const share = ((re * re + im * im) * along.re * norm) / (arriving.along.re * arriving.norm)
        const direction = degrees(Math.atan2(normal.y * along.re, across))
        return [{ order, side, ...(guide.type === 'periodic' && { direction }), amplitude: [re, im], share }]
      })
    })
  }
}
