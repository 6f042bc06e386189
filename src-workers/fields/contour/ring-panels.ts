import { bernsteinRadius, degreeFor } from '@workers/math/chebyshev'
import { lobattoBasis } from '@workers/math/lagrange'
import { writePhasor } from '@workers/math/phasor'
import { gaussLegendre } from '@workers/math/quadrature'
import type { ContourWave } from '@workers/waves/exterior'
import type { Kernel } from '@workers/waves/green/free-space'
import { GradedRule } from './graded-rule'
import { alongSide, outsideSide, ownRuleRadius, readSide, type Panel, type Side } from './sides'

/** A panel's rule in φ serves points outside this Bernstein ellipse. */
const ARC_RADIUS = 2.5
/** The most radians of phase over half a panel's arc. Longer arcs need fewer nodes in all, but have more points near them. */
const ARC_PHASE = 10
/** Short sides get up to so many arcs for that last reason alone. */
const MOST_SHORT_ARCS = 6
/** For each node: x, ρ, cos φ, and the weighted u and ∂u/∂n. */
const STRIDE = 7

/** The part of the surface that a side sweeps between two azimuths in [0, π]. */
interface Arc {
  side: Side
  from: number
  to: number
  /** The orders that matter on this side, rising. */
  waves: ContourWave[]
  /** Radians of phase for each radian of φ. */
  bandwidth: number
  nodes: Float64Array
}

/** The surface that an axisymmetric contour sweeps, each panel adding ∫ (u ∂G/∂n − G ∂u/∂n) dS/4π with its mirror image in z. */
export function ringPanels(waves: ContourWave[], sides: Side[], wavenumber: number, decay: number): Panel[] {
  const { degree } = waves[0]
  const basis = lobattoBasis(degree)
  const lagrange = new Float64Array(degree + 1)
  const alongRule = new GradedRule(decay, degree + 1)
  const aroundRule = new GradedRule(decay, 1)
  const nearRadius = ownRuleRadius(degree, decay)
  const phasor = new Float64Array(2)
  const green = new Float64Array(6)
  // For each order m, u and ∂u/∂n on one ring.
  const loads = new Float64Array(4 * (1 + Math.max(...waves.map(({ azimuth }) => azimuth))))
  const load = new Float64Array(4)

  /** Sums `loads` × cos mφ into `load`. */
  function sumOrders(highest: number, cos: number, weight: number): void {
    let valueRe = 0
    let valueIm = 0
    let slopeRe = 0
    let slopeIm = 0
    let factor = weight
    let previous = weight * cos
    for (let at = 0; at <= 4 * highest; at += 4) {
      valueRe += factor * loads[at]
      valueIm += factor * loads[at + 1]
      slopeRe += factor * loads[at + 2]
      slopeIm += factor * loads[at + 3]
      const next = 2 * cos * factor - previous
      previous = factor
      factor = next
    }
    load[0] = valueRe
    load[1] = valueIm
    load[2] = slopeRe
    load[3] = slopeIm
  }

  function nodesOf({ first }: Side, present: ContourWave[], from: number, to: number, count: number): Float64Array {
    const { x, y, weights } = waves[0]
    const highest = present[present.length - 1].azimuth
    const rule = gaussLegendre(count)
    const nodes = new Float64Array(STRIDE * count * (degree + 1))
    for (let j = first, at = 0; j <= first + degree; j++) {
      loads.fill(0)
      present.forEach(({ value, flux, azimuth: m }) => {
        loads[4 * m] = weights[j] * value.re[j]
        loads[4 * m + 1] = weights[j] * value.im[j]
        loads[4 * m + 2] = flux.re[j]
        loads[4 * m + 3] = flux.im[j]
      })
      for (let i = 0; i < count; i++, at += STRIDE) {
        nodes[at] = x[j]
        nodes[at + 1] = y[j]
        nodes[at + 2] = Math.cos(from + (to - from) * rule.nodes[i])
        sumOrders(highest, nodes[at + 2], ((to - from) * rule.weights[i]) / (2 * Math.PI))
        nodes.set(load, at + 3)
      }
    }
    return nodes
  }

  function addByNodes(
    { side: { normalX, normalY }, nodes }: Arc,
    kernel: Kernel,
    x: number,
    y: number,
    sum: Float64Array,
  ): void {
    let re = 0
    let im = 0
    for (let at = 0; at < nodes.length; at += STRIDE) {
      const rho = nodes[at + 1]
      const cos = nodes[at + 2]
      const radial = rho - y * cos
      kernel(nodes[at] - x, Math.sqrt(radial * radial + y * y * (1 - cos * cos)), green)
      const slopeRe = normalX * green[2] + normalY * radial * green[4]
      const slopeIm = normalX * green[3] + normalY * radial * green[5]
      re += nodes[at + 3] * slopeRe - nodes[at + 4] * slopeIm - nodes[at + 5] * green[0] + nodes[at + 6] * green[1]
      im += nodes[at + 3] * slopeIm + nodes[at + 4] * slopeRe - nodes[at + 5] * green[1] - nodes[at + 6] * green[0]
    }
    sum[0] += re
    sum[1] += im
  }

  /** With ψ the azimuth from the point's own half plane and d the distance in it, R² = d² + 4|y|ρ sin²(ψ/2). */
  function addArc(arc: Arc, kernel: Kernel, x: number, y: number, sum: Float64Array): void {
    const { side, waves: present } = arc
    const { length, normalX, normalY } = side
    const radius = Math.abs(y)
    const from = y < 0 ? Math.PI - arc.to : arc.from
    const to = y < 0 ? Math.PI - arc.from : arc.to
    const along = alongSide(side, x, radius)
    const outside = outsideSide(side, x, radius)
    const beyond = Math.max(0, -along, along - length)
    // Where the distance would vanish, for a complex place on the side or a complex azimuth. Neither is overstated.
    const height = Math.sqrt(
      outside * outside + radius * Math.min(side.startY, side.endY) * (2 * Math.sin(from / 2)) ** 2,
    )
    const turn = turnOf(beyond * beyond + outside * outside, radius * Math.max(side.startY, side.endY))
    const isFar =
      bernsteinRadius((2 * along) / length - 1, (2 * height) / length) > nearRadius &&
      bernsteinRadius((from + to) / (to - from), (2 * turn) / (to - from)) > ARC_RADIUS
    if (isFar) return addByNodes(arc, kernel, x, y, sum)

    const highest = present[present.length - 1].azimuth
    loads.fill(0)
    alongRule.cover(-along, length - along, height, 2 * wavenumber)
    for (let j = 0; j < alongRule.count; j++) {
      const offset = alongRule.nodes[j]
      const dx = offset * side.tangentX - outside * normalX
      const dRho = offset * side.tangentY - outside * normalY
      const rho = side.startY + (along + offset) * side.tangentY
      basis.valuesAt((along + offset) / length, lagrange)
      for (const wave of present) readSide(wave, side, lagrange, loads, 4 * wave.azimuth)
      aroundRule.cover(from, to, turnOf(dx * dx + dRho * dRho, radius * rho), arc.bandwidth)
      const weight = (alongRule.weights[j] * rho) / (2 * Math.PI)
      for (let i = 0; i < aroundRule.count; i++) {
        writePhasor(aroundRule.nodes[i] / 2, phasor)
        const versine = 2 * phasor[1] * phasor[1]
        kernel(dx, Math.sqrt(dRho * dRho + 2 * radius * rho * versine), green)
        sumOrders(highest, y < 0 ? versine - 1 : 1 - versine, weight * aroundRule.weights[i])
        const radial = normalY * (dRho + radius * versine)
        const slopeRe = normalX * green[2] + radial * green[4]
        const slopeIm = normalX * green[3] + radial * green[5]
        sum[0] += load[0] * slopeRe - load[1] * slopeIm - load[2] * green[0] + load[3] * green[1]
        sum[1] += load[0] * slopeIm + load[1] * slopeRe - load[2] * green[1] - load[3] * green[0]
      }
    }
  }

  const rising = waves.toSorted((a, b) => a.azimuth - b.azimuth)
  const sizes = sides.map((side) => rising.map((wave) => sizeOn(wave, side, wavenumber)))
  const negligible = (Math.exp(-decay) / 100) * sizes.flat().reduce((most, size) => Math.max(most, size), 0)
  return sides.flatMap((side, s) => {
    const present = rising.filter((_, i) => !(sizes[s][i] <= negligible))
    if (present.length === 0) return []
    const greatest = Math.max(side.startY, side.endY)
    const bandwidth = wavenumber * greatest + present[present.length - 1].azimuth + 1
    const arcs = Math.ceil(
      Math.max((bandwidth * Math.PI) / (2 * ARC_PHASE), Math.min(MOST_SHORT_ARCS, greatest / side.length), 2),
    )
    const count = Math.ceil((degreeFor((bandwidth * Math.PI) / (2 * arcs), ARC_RADIUS, decay) + 1) / 2)
    return Array.from({ length: arcs }, (_, i): Panel => {
      const from = (Math.PI * i) / arcs
      const to = (Math.PI * (i + 1)) / arcs
      const arc = { side, from, to, waves: present, bandwidth, nodes: nodesOf(side, present, from, to, count) }
      const azimuths = [from, to, Math.min(to, Math.max(from, Math.PI / 2))]
      const ys = azimuths.flatMap((phi) => [side.startY * Math.cos(phi), side.endY * Math.cos(phi)])
      const zs = azimuths.flatMap((phi) => [side.startY * Math.sin(phi), side.endY * Math.sin(phi)])
      return {
        low: [Math.min(side.startX, side.endX), Math.min(...ys), Math.min(...zs)],
        high: [Math.max(side.startX, side.endX), Math.max(...ys), Math.max(...zs)],
        nodeCount: count * (degree + 1),
        addField: (kernel, x, y, sum) => addArc(arc, kernel, x, y, sum),
      }
    })
  })
}

/** The imaginary azimuth at which d² + 4ρρ′ sin²(ψ/2) vanishes; bounded, since on the axis it never does. */
const turnOf = (distanceSquared: number, radii: number): number =>
  2 * Math.asinh(Math.sqrt(Math.min(1e6, distanceSquared / (4 * Math.max(radii, 1e-300)))))

function sizeOn({ value, slope, degree }: ContourWave, { first, length }: Side, wavenumber: number): number {
  const reach = Math.min(length, 1 / wavenumber)
  let size = 0
  for (let j = first; j <= first + degree; j++) {
    size = Math.max(size, Math.hypot(value.re[j], value.im[j], reach * slope.re[j], reach * slope.im[j]))
  }
  return size
}
