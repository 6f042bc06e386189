import { addMultiple, combination, joined, pick, zeroed } from '@workers/linalg/vectors'
import { complexVector, section, type Complex, type ComplexVector } from '@workers/math/complex'
import { Drive } from '@workers/methods/regions/drive'
import type { PlacedBlock } from '@workers/methods/regions/operator/inner-blocks'
import { BoxContour } from '@workers/methods/regions/solution/contour'
import { lossesOf } from '@workers/methods/regions/solution/losses'
import { portWaves, type OrderSolution } from '@workers/methods/regions/solution/order-solution'
import { nodalPressure } from '@workers/methods/regions/solution/pressure'
import type { Physics } from '@workers/methods/regions/system'
import type { ContourWave } from '@workers/waves/exterior'
import type { Projection } from './projection'

/** A solution in the basis of a projection. */
export interface ReducedState {
  physics: Physics
  coefficients: Complex[]
  y: ComplexVector
  /** See `Readout.knownSlope`. */
  knownSlope: ComplexVector
}

/** Reads a projection's solutions. The box is read at once, and a patch or a lossy part only when it is asked for. */
export class Readout {
  private readonly contour: BoxContour | null
  private readonly contourBlocks: PlacedBlock[]
  private readonly layerTerms: Projection['terms']
  /** For each vector of the basis so far: its value and slope on the box, and the inflow by each of `layerTerms`. */
  private readonly onContour: ComplexVector[] = []
  private readonly blockOf: Map<number, PlacedBlock>
  private readonly portRows: Int32Array
  private lossyRows?: Int32Array
  /** Only the rows that were written last are of use. */
  private readonly values: ComplexVector
  private readonly pressure: ComplexVector

  constructor(
    private readonly projection: Projection,
    private readonly known: Uint8Array,
  ) {
    const { operator, terms } = projection
    const outer = new Set(operator.outerBlocks)
    this.contour = operator.system.closure.type === 'layer' ? new BoxContour(operator) : null
    this.contourBlocks = operator.patchBlocks.filter(({ index }) => this.contour?.patches.has(index))
    this.layerTerms = terms.filter(({ blocks }) => blocks.some((block) => outer.has(block)))
    this.blockOf = new Map(operator.patchBlocks.map((block) => [block.index, block]))
    this.portRows = Int32Array.from(operator.ports.flatMap(({ block }) => [...block.values]))
    this.values = operator.emptyValues()
    this.pressure = complexVector(operator.system.grid.nodes.length)
  }

  /** The part of the slope on the box that comes from the known field, where a patch beside the box meets a body. */
  knownSlope(physics: Physics, drive: Drive): ComplexVector {
    const { operator } = this.projection
    const zero = zeroed(this.values)
    const pressure = nodalPressure(operator, physics, drive, zero, this.contourBlocks, this.pressure)
    return this.contour?.slopeOf(pressure) ?? complexVector(0)
  }

  solutionOf(state: ReducedState): OrderSolution {
    const { projection, values, blockOf } = this
    const { operator } = projection
    const { physics, coefficients, y } = state
    const filled = new Set<number>()
    let drive: Drive | undefined
    let pressure: ComplexVector | undefined
    let losses: OrderSolution['losses'] | undefined
    const ownDrive = (): Drive => (drive ??= new Drive(operator, physics))
    const ownPressure = (): ComplexVector => (pressure ??= complexVector(operator.system.grid.nodes.length))
    const findLosses = (): OrderSolution['losses'] => {
      const rows = (this.lossyRows ??= this.findLossyRows())
      projection.writeValues(y, rows, values)
      return rows.length > 0 ? lossesOf(operator, physics, ownDrive(), coefficients, values) : []
    }

    projection.writeValues(y, this.portRows, values)
    return {
      known: this.known,
      ports: portWaves(operator, values),
      contour: this.contour && this.waveOn(this.contour, state),
      get pressure() {
        return ownPressure()
      },
      get losses() {
        return (losses ??= findLosses())
      },
      fillPatch(patch) {
        const block = blockOf.get(patch)
        if (!block || filled.has(patch)) return
        filled.add(patch)
        projection.writeValues(y, block.values, values)
        nodalPressure(operator, physics, ownDrive(), values, [block], ownPressure())
      },
    }
  }

  /** Those of the bodies and walls that absorb. The air's own absorption is no body's loss. */
  private findLossyRows(): Int32Array {
    const { operator, span } = this.projection
    const { layout, grid } = operator.system
    const ends = [span.from, span.to].map((k) => operator.coefficientsAt(span.physicsAt(k)))
    const filled = operator.patchBlocks.filter(({ index }) => layout.regions[grid.regionOf[index]].filler)
    const lossy = [...filled, ...operator.sideBlocks].filter(({ terms }) =>
      terms.some(({ coefficient }) => ends.some((coefficients) => coefficients[coefficient].im !== 0)),
    )
    return Int32Array.from(new Set(lossy.flatMap(({ values }) => [...values]))).sort()
  }

  private waveOn(contour: BoxContour, { coefficients, y, knownSlope }: ReducedState): ContourWave {
    const { operator, basis } = this.projection
    const { slots } = operator.quadrature
    for (const vector of basis.slice(this.onContour.length)) {
      for (const { index, values } of this.contourBlocks) {
        const { re, im } = pick(vector, values)
        this.pressure.re.set(re.subarray(0, slots), index * slots)
        this.pressure.im.set(im.subarray(0, slots), index * slots)
      }
      const inflows = this.layerTerms.map(({ ratios }) => contour.inflowOf(ratios, vector))
      this.onContour.push(joined([pick(vector, contour.values), contour.slopeOf(this.pressure), ...inflows]))
    }
    const count = contour.values.length
    const sums = combination(this.onContour, y, (2 + this.layerTerms.length) * count)
    const slope = section(sums, count, count)
    addMultiple(slope, knownSlope, 1, 0)
    const inflow = complexVector(count)
    this.layerTerms.forEach(({ leader }, j) =>
      addMultiple(inflow, section(sums, (2 + j) * count, count), coefficients[leader].re, coefficients[leader].im),
    )
    return contour.waveFrom({ value: section(sums, 0, count), slope, inflow })
  }
}
