import { rotate, vec } from '@shared/geometry/vec'
import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { pick } from '@workers/linalg/vectors'
import { FIXED } from '@workers/methods/regions/operator/numbering'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import type { Block } from '@workers/methods/regions/operator/term'
import { outOfFrame } from '@workers/scatterer/frame'
import type { ContourWave } from '@workers/waves/exterior'
import { gradientAt } from './pressure'

/** What a wave on the box is made from, at each node of each open side. Each is linear in the solution. */
export interface ContourData {
  value: ComplexVector
  /** ∂u/∂n in the frame, from the side's own patch. */
  slope: ComplexVector
  /** What the layer's equations leave at the node. */
  inflow: ComplexVector
}

interface ContourNode {
  slot: number
  patch: number
  normalX: number
  normalY: number
  weight: number
  /** The nodes that stand in the same place, itself among them. */
  sharers: number[]
}

/** Reads the scattered wave on the box. */
export class BoxContour {
  /** The value at each node. */
  readonly values: Int32Array
  /** The patches that slopes are taken in. */
  readonly patches: Set<number>
  private readonly nodes: ContourNode[] = []
  private readonly layerBlocks: Block[]
  private product?: ComplexVector
  private readonly geometry: Omit<ContourWave, 'value' | 'slope' | 'flux'>

  constructor(private readonly operator: RegionOperator) {
    const { system, numbering, sides, openSides } = operator
    const { grid, layout, azimuth } = system
    const { frame } = layout
    const byValue = new Map<number, number[]>()
    const values: number[] = []
    const points = openSides.flatMap(({ index }) => {
      const side = grid.sides[index]
      const { x, y, normalX, normalY, weights } = sides[index]
      return numbering.along(side).map((value, i) => {
        const sharers = byValue.get(value) ?? []
        byValue.set(value, sharers)
        sharers.push(values.push(value) - 1)
        const { patch, slots } = side
        this.nodes.push({
          slot: slots[i],
          patch,
          normalX: normalX[i],
          normalY: normalY[i],
          weight: weights[i],
          sharers,
        })
        return outOfFrame(frame, vec(x[i], y[i]))
      })
    })
    const normals = this.nodes.map(({ normalX, normalY }) => rotate(vec(normalX, normalY), frame.angle))
    this.values = Int32Array.from(values)
    this.patches = new Set(this.nodes.map(({ patch }) => patch))
    this.layerBlocks = operator.outerBlocks.filter((block) => byValue.has(block.values[0]))
    this.geometry = {
      azimuth: azimuth ?? 0,
      degree: grid.degree,
      x: Float64Array.from(points, ({ x }) => x),
      y: Float64Array.from(points, ({ y }) => y),
      normalX: Float64Array.from(normals, ({ x }) => x),
      normalY: Float64Array.from(normals, ({ y }) => y),
      weights: Float64Array.from(this.nodes, ({ weight }) => weight * frame.length ** (azimuth === undefined ? 1 : 2)),
    }
  }

  /** Without the `pressure`, a shared node's flux is split by weight alone, which serves for sums over the nodes. */
  of(coefficients: Complex[], values: ComplexVector, pressure: ComplexVector | null): ContourWave {
    const value = pick(values, this.values)
    const slope = pressure ? this.slopeOf(pressure) : complexVector(this.nodes.length)
    return this.waveFrom({ value, slope, inflow: this.inflowOf(coefficients, values) })
  }

  slopeOf(pressure: ComplexVector): ComplexVector {
    const { quadrature } = this.operator
    const slope = complexVector(this.nodes.length)
    this.nodes.forEach(({ slot, patch, normalX, normalY }, i) => {
      const gradient = gradientAt(quadrature, slot, pressure, patch * quadrature.slots)
      if (!gradient) return
      slope.re[i] = gradient[0].re * normalX + gradient[1].re * normalY
      slope.im[i] = gradient[0].im * normalX + gradient[1].im * normalY
    })
    return slope
  }

  inflowOf(coefficients: (Complex | undefined)[], values: ComplexVector): ComplexVector {
    this.product = this.operator.apply(coefficients, values, this.layerBlocks, this.product)
    return pick(this.product, this.values)
  }

  /**
   * The flux through a node is what the layer's equations leave there. It is shared between the sides that meet at the
   * node as their own slopes have it, with the remainder in proportion to their weights.
   */
  waveFrom(data: ContourData): ContourWave {
    const { nodes, values } = this
    const { system, numbering } = this.operator
    const { length } = system.layout.frame
    const radial = system.azimuth === undefined ? 1 : length
    const slope = complexVector(nodes.length)
    const flux = complexVector(nodes.length)

    function share(own: Float64Array, inflow: Float64Array, toSlope: Float64Array, toFlux: Float64Array): void {
      for (let i = 0; i < nodes.length; i++) {
        const { weight, sharers } = nodes[i]
        let sharedWeight = 0
        let rest = -inflow[i]
        for (const other of sharers) {
          sharedWeight += nodes[other].weight
          rest -= nodes[other].weight * own[other]
        }
        if (numbering.unknownOf[values[i]] === FIXED) rest = 0
        // On the axis a node has a flux, but no weight.
        const isWeightless = sharedWeight < 1e-14
        toSlope[i] = (own[i] + (isWeightless ? 0 : rest / sharedWeight)) / length
        toFlux[i] = radial * (weight * own[i] + rest * (isWeightless ? 1 / sharers.length : weight / sharedWeight))
      }
    }
    share(data.slope.re, data.inflow.re, slope.re, flux.re)
    share(data.slope.im, data.inflow.im, slope.im, flux.im)
    return { ...this.geometry, value: data.value, slope, flux }
  }
}
