import type { Vec } from '../../src-shared/geometry/vec'
import { structuredPicture, type GridPicture } from '../grid/picture'
import type { CellSurvey } from '../grid/structured/cells'
import { addWeighted, StructuredInterpolator } from '../grid/structured/interpolate'
import { multiplyVector } from '../linalg/dense'
import { complexMatrix, type ComplexMatrix } from '../linalg/matrix'
import { accumulate, complexVector, section, type ComplexVector } from '../math/complex'
import { centralOperator, centralWall, type CentralWall } from '../operator/central-operator'
import { BorderedScatterer } from './bordered-scatterer'
import type { CentralSystem } from './central-system'
import type { FactoredSystem } from './equations'
import type { Gauge, Region, Response } from './scatterer'

/** An impenetrable obstacle in the papers' pointwise differences. Its fields include the ghost ring. */
export class CentralScatterer extends BorderedScatterer {
  readonly wallNodes: CentralWall
  private builtInterpolator?: StructuredInterpolator

  constructor(
    readonly lineage: object,
    private readonly cells: CellSurvey,
    private readonly system: CentralSystem,
    factored: FactoredSystem,
  ) {
    super(system, factored, 3 * system.grid.x.byteLength)
    this.wallNodes = centralWall(system.grid, system.order, system)
  }

  /** Two nodes wider than the order, so that even slopes are read more accurately than they were solved for. */
  private get interpolator(): StructuredInterpolator {
    return (this.builtInterpolator ??= new StructuredInterpolator(this.system.grid, this.system.order + 2))
  }

  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): Region | null {
    const { interpolator } = this
    if (!interpolator.locate(x, y)) return null
    addWeighted(interpolator.weights, interpolator.weights.value, field, out, at)
    return 'fluid'
  }

  /** It takes no penetrable bodies. */
  bulkLoss(): number {
    return 0
  }

  gauge({ x, y }: Vec, direction: Vec): Gauge | null {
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
    return structuredPicture(this.system.grid, this.cells, this.system.order)
  }

  protected loads(data: ComplexVector, columns: number): ComplexMatrix {
    const loads = complexMatrix(this.unknowns, columns)
    this.wallNodes.scales.forEach((scale, ray) =>
      accumulate(section(loads, ray * columns, columns), section(data, ray * columns, columns), scale),
    )
    return loads
  }

  protected fieldOf(solution: ComplexVector): ComplexVector {
    const { rays, rings } = this.system.grid
    return section(solution, 0, rays * (rings + 1))
  }

  protected missOf(data: ComplexVector, { field, fluxes }: Response): number {
    const { grid, order } = this.system
    const { matrix, loss, fluxScales } = centralOperator(grid, order, this.system)
    const { nodes, projection } = this.factored.modes
    const [miss, outflow] = [complexVector(matrix.size), complexVector(nodes.length)]
    matrix.apply(field.re, miss.re)
    matrix.apply(field.im, miss.im)
    multiplyVector(projection, fluxes, outflow)
    nodes.forEach((node, ray) => {
      miss.re[node] += fluxScales[ray] * outflow.re[ray]
      miss.im[node] += fluxScales[ray] * outflow.im[ray]
      miss.re[ray] -= (loss?.[ray] ?? 0) * field.im[ray]
      miss.im[ray] += (loss?.[ray] ?? 0) * field.re[ray]
    })
    const loads = section(this.loads(data, 1), 0, grid.rays)
    const size = lengthOf(accumulate(miss, loads, -1))
    return size && size / lengthOf(loads)
  }
}

const lengthOf = ({ re, im }: ComplexVector): number =>
  Math.sqrt(re.reduce((sum, value, i) => sum + value ** 2 + im[i] ** 2, 0))
