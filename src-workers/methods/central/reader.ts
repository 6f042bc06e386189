import type { Vec } from '@shared/geometry/vec'
import { structuredPicture, type GridPicture } from '@workers/grid/picture'
import type { CellSurvey } from '@workers/grid/structured/cells'
import { addWeighted, StructuredInterpolator } from '@workers/grid/structured/interpolate'
import type { StructuredGrid } from '@workers/grid/structured/structured-grid'
import type { ComplexVector } from '@workers/math/complex'
import type { GridReader, PointEvaluator, Region } from '@workers/scatterer/grid-reader'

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
    const ofValue = interpolator.weights.value.slice()
    const ofSlope = interpolator.slopeWeights(direction)
    return (field, value, slope, at) => {
      addWeighted(support, ofValue, field, value, at)
      addWeighted(support, ofSlope, field, slope, at)
    }
  }

  picture(): GridPicture {
    return structuredPicture(this.grid, this.cells, this.order)
  }
}
