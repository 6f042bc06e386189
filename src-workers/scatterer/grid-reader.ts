import type { Vec } from '@shared/geometry/vec'
import type { FittedLattice } from '@workers/grid/lattice/fit'
import { Interpolator, type Stencil } from '@workers/grid/lattice/interpolate'
import { Locator } from '@workers/grid/lattice/locate'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { patchPicture, structuredPicture, type GridPicture } from '@workers/grid/picture'
import type { CellSurvey } from '@workers/grid/structured/cells'
import { addWeighted, StructuredInterpolator } from '@workers/grid/structured/interpolate'
import type { StructuredGrid } from '@workers/grid/structured/structured-grid'
import type { ComplexVector } from '@workers/math/complex'

export type Region = 'fluid' | 'body'

/** Adds a field's value at one fixed point to value[at], and its slope there to slope[at]. */
export type PointEvaluator = (field: ComplexVector, value: ComplexVector, slope: ComplexVector, at: number) => void

/** Reads fields on one obstacle's grid, in its frame, however they were solved for. */
export interface GridReader {
  /** Adds a field's value at (x, y) to out[at]: the total field if it is in the body. Null if the grid does not hold it. */
  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): Region | null
  /** For a point that is read again and again, with slopes along `direction`. Null if the grid does not hold it. */
  evaluatorAt(point: Vec, direction: Vec): PointEvaluator | null
  picture(): GridPicture
}

export class PatchReader implements GridReader {
  private readonly interpolator: Interpolator
  private readonly stencil: Stencil
  private builtLocator?: Locator

  constructor(
    private readonly lattice: FittedLattice,
    private readonly grid: PatchGrid,
  ) {
    this.interpolator = new Interpolator(lattice, grid)
    this.stencil = this.interpolator.emptyStencil()
  }

  private get locator(): Locator {
    return (this.builtLocator ??= new Locator(this.lattice))
  }

  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): Region | null {
    const location = this.locator.locate(x, y)
    if (!location) return null
    this.interpolator.add(this.interpolator.valueStencil(location, this.stencil), field, out, at)
    return this.grid.patches[this.stencil.patch].inside ? 'body' : 'fluid'
  }

  evaluatorAt({ x, y }: Vec, direction: Vec): PointEvaluator | null {
    const { interpolator } = this
    const location = this.locator.locate(x, y)
    if (!location) return null
    const stencils = [interpolator.valueStencil(location), ...interpolator.slopeStencils(location, direction)]
    return (field, value, slope, at) =>
      stencils.forEach((stencil, i) => interpolator.add(stencil, field, i === 0 ? value : slope, at))
  }

  picture(): GridPicture {
    return patchPicture(this.lattice, this.grid)
  }
}

export class CentralReader implements GridReader {
  private builtInterpolator?: StructuredInterpolator

  constructor(
    private readonly grid: StructuredGrid,
    private readonly cells: CellSurvey,
    private readonly order: number,
  ) {}

  /** Two nodes wider than the order, so that even slopes are read more accurately than they were solved for. */
  private get interpolator(): StructuredInterpolator {
    return (this.builtInterpolator ??= new StructuredInterpolator(this.grid, this.order + 2))
  }

  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): Region | null {
    const { interpolator } = this
    if (!interpolator.locate(x, y)) return null
    addWeighted(interpolator.weights, interpolator.weights.value, field, out, at)
    return 'fluid'
  }

  evaluatorAt({ x, y }: Vec, direction: Vec): PointEvaluator | null {
    const { interpolator } = this
    if (!interpolator.locate(x, y)) return null
    const support = { count: interpolator.weights.count, nodes: interpolator.weights.nodes.slice() }
    const [ofValue, ofSlope] = [interpolator.weights.value.slice(), interpolator.slopeWeights(direction)]
    return (field, value, slope, at) => {
      addWeighted(support, ofValue, field, value, at)
      addWeighted(support, ofSlope, field, slope, at)
    }
  }

  picture(): GridPicture {
    return structuredPicture(this.grid, this.cells, this.order)
  }
}
