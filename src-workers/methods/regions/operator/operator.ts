import type { ElementProblem } from '@workers/linalg/multifrontal'
import { zeroed } from '@workers/linalg/vectors'
import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { boxEndOf, type Physics, type RegionSystem } from '@workers/methods/regions/system'
import { blochWavenumber } from '@workers/waves/guide'
import { CoefficientList, coefficientOf } from './coefficients'
import { elementsOf, placementsOf, turn, type Placement } from './elements'
import { patchBlocks, sideBlocks, type PlacedBlock } from './inner-blocks'
import { layerBlocks } from './layer-blocks'
import { FIXED, Numbering } from './numbering'
import type { OperatorParts } from './parts'
import { PatchQuadrature } from './patch-terms'
import { guidePorts, type Port } from './ports'
import { sideQuadrature, type SideQuadrature } from './side-quadrature'
import type { Block } from './term'

/**
 * The equations on a grid of regions, as Σ fⱼ(k)Aⱼ. The matrices are those of its blocks' terms, and only the
 * coefficients depend on the frequency, except at an oblique grating, whose Bloch phase does too.
 */
export class RegionOperator implements OperatorParts {
  readonly quadrature: PatchQuadrature
  readonly numbering: Numbering
  readonly coefficients = new CoefficientList()
  readonly sides: SideQuadrature[]
  readonly openSides: OperatorParts['openSides']
  readonly patchBlocks: PlacedBlock[]
  readonly sideBlocks: PlacedBlock[]
  /** Those of the matched layer or the ports. */
  readonly outerBlocks: Block[]
  readonly ports: Port[] = []
  readonly blocks: Block[]
  private readonly local: ComplexVector
  /** Zero between products. */
  private readonly product: ComplexVector
  private placements?: Placement[]

  constructor(readonly system: RegionSystem) {
    const { physics, layout, grid, closure, azimuth } = system
    this.quadrature = new PatchQuadrature(grid, azimuth !== undefined)
    this.numbering = new Numbering(system)
    this.sides = grid.sides.map((side) => sideQuadrature(this.quadrature, side))
    this.openSides = grid.sides.flatMap(({ edge }, index) =>
      boxEndOf(physics, layout.edges[edge]) === 'open' ? { index, boxSide: layout.edges[edge].boxSide ?? 0 } : [],
    )
    this.patchBlocks = patchBlocks(this)
    this.sideBlocks = sideBlocks(this)
    const { guide } = physics.enclosure
    if (closure.type === 'modes' && guide) this.ports = guidePorts(this, guide, closure.orders)
    this.outerBlocks =
      closure.type === 'layer'
        ? layerBlocks(this, closure.straight, closure.radial)
        : this.ports.map(({ block }) => block)
    this.blocks = [...this.patchBlocks, ...this.sideBlocks, ...this.outerBlocks]
    const largest = this.blocks.reduce((most, { values }) => Math.max(most, values.length), 0)
    this.local = complexVector(largest)
    this.product = complexVector(largest)
  }

  /** The fⱼ, for the same scene at any frequency. */
  coefficientsAt(physics: Physics = this.system.physics): Complex[] {
    return this.coefficients.names.map((name) => coefficientOf(name, physics, this.system.layout))
  }

  /** A vector with an entry for each value. */
  emptyValues(): ComplexVector {
    return complexVector(this.numbering.unknownOf.length)
  }

  /** The values that some unknowns stand for. Fixed ones are zero. */
  valuesOf(unknowns: ComplexVector): ComplexVector {
    const { unknownOf, factors } = this.numbering
    const values = this.emptyValues()
    for (let value = 0; value < unknownOf.length; value++) {
      const unknown = unknownOf[value]
      if (unknown === FIXED) continue
      values.re[value] = unknowns.re[unknown]
      values.im[value] = unknowns.im[unknown]
    }
    for (const [value, { re, im }] of factors) turn(values, value, re, im)
    return values
  }

  /** The adjoint of `valuesOf`: loads on the values, as loads on the unknowns. */
  onUnknowns(loads: ComplexVector, into?: ComplexVector): ComplexVector {
    const { unknownOf, factors, unknowns } = this.numbering
    const turned = factors.size > 0 ? { re: loads.re.slice(), im: loads.im.slice() } : loads
    for (const [value, { re, im }] of factors) turn(turned, value, re, -im)
    const sums = into ? zeroed(into) : complexVector(unknowns)
    for (let value = 0; value < unknownOf.length; value++) {
      const unknown = unknownOf[value]
      if (unknown === FIXED) continue
      sums.re[unknown] += turned.re[value]
      sums.im[unknown] += turned.im[value]
    }
    return sums
  }

  /** A block's part of some values. The buffer is reused. */
  gather({ values }: Block, from: ComplexVector): ComplexVector {
    for (let i = 0; i < values.length; i++) {
      this.local.re[i] = from.re[values[i]]
      this.local.im[i] = from.im[values[i]]
    }
    return this.local
  }

  /** Adds `sign` times a block's product with its own vector u to the values `out`. Terms with no coefficient are left out. */
  addProduct(
    block: Block,
    coefficients: (Complex | undefined)[],
    u: ComplexVector,
    out: ComplexVector,
    sign = 1,
  ): void {
    const { values, terms } = block
    const { re, im } = this.product
    for (const term of terms) {
      const factor = coefficients[term.coefficient]
      if (factor) term.apply(u, this.product, factor)
    }
    for (let i = 0; i < values.length; i++) {
      out.re[values[i]] += sign * re[i]
      out.im[values[i]] += sign * im[i]
      re[i] = im[i] = 0
    }
  }

  /** The product of some blocks with some values. It is written over `into`, if that is given. */
  apply(
    coefficients: (Complex | undefined)[],
    values: ComplexVector,
    blocks = this.blocks,
    into?: ComplexVector,
  ): ComplexVector {
    const out = into ? zeroed(into) : this.emptyValues()
    for (const block of blocks) this.addProduct(block, coefficients, this.gather(block, values), out)
    return out
  }

  /** The matrix on the unknowns, for the direct solver. */
  elementProblem(coefficients: Complex[]): ElementProblem {
    const { enclosure, wavenumber } = this.system.physics
    const isOblique = enclosure.guide?.type === 'periodic' && blochWavenumber(enclosure.guide, wavenumber) !== 0
    this.placements ??= placementsOf(this.blocks, this.numbering)
    return { size: this.numbering.unknowns, isSymmetric: !isOblique, ...elementsOf(this.placements, coefficients) }
  }
}
