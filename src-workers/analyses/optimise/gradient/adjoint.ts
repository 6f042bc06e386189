import { cornersOf } from '@shared/geometry/bounds'
import { dot, polar, radians, toPair, vec } from '@shared/geometry/vec'
import { excitationOf, type Excitation } from '@shared/model/excitation'
import type { Order } from '@shared/results/quantities'
import type { Reading } from '@workers/analyses/optimise/readings'
import {
  complex,
  conjugate,
  entry,
  expi,
  over,
  scaled,
  squareRoot,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { Drive } from '@workers/methods/regions/drive'
import { AMBIENT } from '@workers/methods/regions/operator/coefficients'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import type { Physics, RegionSystem } from '@workers/methods/regions/system'
import { exteriorOf } from '@workers/problem/enclosure'
import { BOX_NORMALS } from '@workers/problem/regions/layers'
import { outOfFrame } from '@workers/scatterer/frame'
import { bareField, bareOrder } from '@workers/waves/bare-field'
import { blochWavenumber, guideMode } from '@workers/waves/guide'
import type { Sampler } from '@workers/waves/outgoing'

/** What drives the adjoint field w, scaled so that the goal's power changes by 2 Re wᵀ(δb − δA u). */
export interface AdjointLoads {
  loads: ComplexVector
  /** Set if the grid carries only what the obstacles add to a known wave. */
  drive?: Drive
}

const SILENCE = excitationOf({ type: 'none' })

/** ∫cos² mφ dφ times the frame's unit, which turn an integral over a meridian plane into one over space. */
const aroundAxis = ({ azimuth, layout }: RegionSystem): number =>
  azimuth === undefined ? 1 : (azimuth === 0 ? 2 : 1) * Math.PI * layout.frame.length

/**
 * By reciprocity, the adjoint of a receiver is the field of a point source there, and that of the far field in a direction
 * is the field of the plane wave from that direction.
 */
export function reciprocalLoads(operator: RegionOperator, { farField, probes = [] }: Reading): AdjointLoads {
  const { physics, azimuth } = operator.system
  const exterior = exteriorOf(physics, physics.enclosure)
  const revolved = complex(aroundAxis(operator.system) / (4 * Math.PI))
  const driven = (excitation: Excitation, arriving?: Sampler): AdjointLoads => {
    const drive = new Drive(operator, { ...physics, excitation }, arriving)
    return { drive, loads: drive.waveLoads(operator.coefficientsAt()) }
  }
  // The Green's functions are (i/4) H₀ and exp(ikr)/4πr.
  if (!farField) {
    const factor = azimuth === undefined ? complex(0, 1 / 4) : revolved
    const strengths = probes.map(({ weight }) => times(factor, weight)).map(({ re, im }) => toPair(vec(re, im)))
    return driven({ ...SILENCE, pointSources: probes.map(({ position }) => position), strengths })
  }

  const factor =
    azimuth === undefined ? over(expi(Math.PI / 4), squareRoot(scaled(exterior.wavenumber, 8 * Math.PI))) : revolved
  const waves = farField.map(({ angle, weight }) => {
    const excitation = { ...SILENCE, direction: angle + 180 }
    const sample = azimuth === undefined ? bareField(exterior, excitation) : bareOrder(exterior, excitation, azimuth)
    return { sample, ...times(factor, weight) }
  })
  const one = new Float64Array(6)
  return driven({ ...SILENCE, direction: farField[0].angle + 180 }, (x, y, out) => {
    out.fill(0, 0, 6)
    for (const { sample, re, im } of waves) {
      sample(x, y, one)
      for (let i = 0; i < 6; i += 2) {
        out[i] += re * one[i] - im * one[i + 1]
        out[i + 1] += re * one[i + 1] + im * one[i]
      }
    }
  })
}

/** A mode's amplitude is a projection of the values on a port, so its adjoint load is that projection. */
export function portLoads(operator: RegionOperator, orders: Order[], side: Order['side']): AdjointLoads {
  const { physics, layout, closure } = operator.system
  const { guide } = physics.enclosure
  const loads = operator.emptyValues()
  if (!guide || closure.type !== 'modes') return { loads }
  for (const { boxSide, block, projections, scales } of operator.ports) {
    const normal = BOX_NORMALS[boxSide]
    if (dot(normal, polar(1, radians(guide.direction))) > 0 !== (side === 'transmitted')) continue
    const offset = dot(normal, outOfFrame(layout.frame, cornersOf(layout.box)[boxSide]))
    for (const { order, amplitude, share } of orders.filter((each) => each.side === side && each.share > 0)) {
      const n = closure.orders.indexOf(order)
      const phase = expi(-guideMode(guide, physics.wavenumber, order).along.re * offset)
      const weight = over(scaled(phase, share / scales[n]), complex(...amplitude))
      block.values.forEach((value, i) => {
        const { re, im } = times(weight, conjugate(entry(projections[n], i)))
        loads.re[value] += re
        loads.im[value] += im
      })
    }
  }
  return { loads }
}

/** The coefficients of the matrix B for which uᴴBu is the absorption cross section, as in `lossesOf`. */
export function lossCoefficients(operator: RegionOperator, physics: Physics, factor: number): Complex[] {
  const { layout } = operator.system
  const coefficients = operator.coefficientsAt(physics)
  const scale = (-factor * aroundAxis(operator.system)) / physics.wavenumber
  return operator.coefficients.names.map((name, j) => {
    const counts =
      'region' in name
        ? name.region !== AMBIENT && layout.regions[name.region].filler
        : name.type === 'wall' && (name.wall.owner ?? physics.enclosure.guide)
    return complex(counts ? scale * coefficients[j].im : 0)
  })
}

/** The system whose matrix is the transpose, or null if it is its own. At an oblique grating the Bloch phase is reversed. */
export function transposedSystem(system: RegionSystem): RegionSystem | null {
  const { physics, closure } = system
  const { guide } = physics.enclosure
  if (guide?.type !== 'periodic' || closure.type !== 'modes' || blochWavenumber(guide, physics.wavenumber) === 0)
    return null
  const enclosure = { ...physics.enclosure, guide: { ...guide, direction: 180 - guide.direction } }
  const orders = closure.orders.map((order) => -order)
  return { ...system, physics: { ...physics, enclosure }, closure: { ...closure, orders } }
}
