import type { Matrix } from '@workers/linalg/matrix'
import type { Element, ElementProblem } from '@workers/linalg/multifrontal'
import { complex, complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { boxEndOf, type Physics, type RegionSystem } from '@workers/methods/regions/system'
import { blochWavenumber } from '@workers/waves/guide'
import { CoefficientList, coefficientOf } from './coefficients'
import { patchBlocks, sideBlocks, type PlacedBlock } from './inner-blocks'
import { layerBlocks } from './layer-blocks'
import { FIXED, Numbering } from './numbering'
import type { OperatorParts } from './parts'
import { PatchQuadrature } from './patch-terms'
import { guidePorts, type Port } from './ports'
import { sideQuadrature, type SideQuadrature } from './side-quadrature'
import type { Block } from './term'

const ONE = complex(1)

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
  private readonly product: ComplexVector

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
    unknownOf.forEach((unknown, value) => {
      if (unknown === FIXED) return
      values.re[value] = unknowns.re[unknown]
      values.im[value] = unknowns.im[unknown]
    })
    for (const [value, { re, im }] of factors) turn(values, value, re, im)
    return values
  }

  /** The adjoint of `valuesOf`: loads on the values, as loads on the unknowns. */
  onUnknowns(loads: ComplexVector): ComplexVector {
    const { unknownOf, factors, unknowns } = this.numbering
    const turned = factors.size > 0 ? { re: loads.re.slice(), im: loads.im.slice() } : loads
    for (const [value, { re, im }] of factors) turn(turned, value, re, -im)
    const sums = complexVector(unknowns)
    unknownOf.forEach((unknown, value) => {
      if (unknown === FIXED) return
      sums.re[unknown] += turned.re[value]
      sums.im[unknown] += turned.im[value]
    })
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
    re.fill(0, 0, values.length)
    im.fill(0, 0, values.length)
    for (const term of terms) {
      const factor = coefficients[term.coefficient]
      if (factor) term.apply(u, this.product, factor)
    }
    for (let i = 0; i < values.length; i++) {
      out.re[values[i]] += sign * re[i]
      out.im[values[i]] += sign * im[i]
    }
  }

  /** The product of some blocks with some values. */
  apply(coefficients: (Complex | undefined)[], values: ComplexVector, blocks = this.blocks): ComplexVector {
    const out = this.emptyValues()
    for (const block of blocks) this.addProduct(block, coefficients, this.gather(block, values), out)
    return out
  }

  /** The matrix on the unknowns, for the direct solver. */
  elementProblem(coefficients: Complex[]): ElementProblem {
    const { unknownOf, factors, unknowns: size } = this.numbering
    const { enclosure, wavenumber } = this.system.physics
    const rowOf = new Int32Array(size).fill(-1)
    const placed = this.blocks.flatMap((block) => {
      const unknowns: number[] = []
      const rows = block.values.map((value) => {
        const unknown = unknownOf[value]
        if (unknown === FIXED) return -1
        if (rowOf[unknown] < 0) rowOf[unknown] = unknowns.push(unknown) - 1
        return rowOf[unknown]
      })
      for (const unknown of unknowns) rowOf[unknown] = -1
      const turns = factors.size > 0 && block.values.some((value) => factors.has(value))
      const phases = turns ? Array.from(block.values, (value) => factors.get(value) ?? ONE) : null
      const isComplex =
        block.terms.some((term) => term.isComplex || coefficients[term.coefficient].im !== 0) ||
        (phases?.some(({ im }) => im !== 0) ?? false)
      const element: Element = { unknowns: Int32Array.from(unknowns), x: block.x, y: block.y }
      return unknowns.length > 0 ? { block, rows, phases, isComplex, element: { ...element, isComplex } } : []
    })
    const full = complexVector(this.local.re.length ** 2)
    const merged = complexVector(this.local.re.length ** 2)

    function matrixOf(index: number): Matrix {
      const { block, rows, phases, isComplex, element } = placed[index]
      const own = cleared(full, rows.length, isComplex)
      for (const term of block.terms) term.addTo(own.re, own.im, rows.length, coefficients[term.coefficient])
      if (element.unknowns.length === rows.length && !phases) return own
      return mergeRows(own, rows, phases, cleared(merged, element.unknowns.length, isComplex))
    }
    const isOblique = enclosure.guide?.type === 'periodic' && blochWavenumber(enclosure.guide, wavenumber) !== 0
    return { size, isSymmetric: !isOblique, elements: placed.map(({ element }) => element), matrixOf }
  }
}

function turn(vector: ComplexVector, i: number, re: number, im: number): void {
  const before = vector.re[i]
  vector.re[i] = re * before - im * vector.im[i]
  vector.im[i] = re * vector.im[i] + im * before
}

function cleared(buffer: ComplexVector, size: number, isComplex: boolean): Matrix {
  const plane = (values: Float64Array): Float64Array => values.subarray(0, size * size).fill(0)
  return { rows: size, columns: size, re: plane(buffer.re), im: isComplex ? plane(buffer.im) : null }
}

/** Drops fixed values, and adds up those of one unknown, as on a collapsed side. A row takes its phase's conjugate. */
function mergeRows(from: Matrix, rows: Int32Array, phases: Complex[] | null, to: Matrix): Matrix {
  const count = rows.length
  const { re, im } = from
  if (phases) {
    const entries = { re, im: im ?? new Float64Array(re.length) }
    phases.forEach((row, i) =>
      phases.forEach((column, j) =>
        turn(entries, i * count + j, row.re * column.re + row.im * column.im, row.re * column.im - row.im * column.re),
      ),
    )
  }
  addRows(re, rows, to.re, to.columns)
  if (im && to.im) addRows(im, rows, to.im, to.columns)
  return to
}

function addRows(from: Float64Array, rows: Int32Array, to: Float64Array, size: number): void {
  const count = rows.length
  for (let i = 0; i < count; i++) {
    if (rows[i] < 0) continue
    for (let j = 0; j < count; j++) if (rows[j] >= 0) to[rows[i] * size + rows[j]] += from[i * count + j]
  }
}
