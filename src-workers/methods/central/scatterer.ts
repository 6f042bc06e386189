import { multiplyVector } from '@workers/linalg/dense'
import { loadVector, type Links } from '@workers/linalg/multifrontal'
import { accumulate, complexVector, section, type ComplexVector } from '@workers/math/complex'
import { BorderedScatterer } from '@workers/scatterer/bordered-scatterer'
import type { FactoredSystem } from '@workers/scatterer/equations'
import type { GridReader } from '@workers/scatterer/grid-reader'
import type { Response } from '@workers/scatterer/scatterer'
import { centralOperator, centralWall, type CentralWall } from './operator'
import type { CentralSystem } from './system'

/** An impenetrable obstacle in the papers' pointwise differences. Its fields include the ghost ring. */
export class CentralScatterer extends BorderedScatterer {
  readonly wallNodes: CentralWall
  protected readonly links: Links[]

  constructor(
    readonly preconditionerKey: object,
    readonly reader: GridReader,
    private readonly system: CentralSystem,
    factored: FactoredSystem,
  ) {
    super(system, factored, 3 * system.grid.x.byteLength)
    this.wallNodes = centralWall(system.grid, system.order, system)
    const factors = Float64Array.from(this.wallNodes.scales)
    const rays = Int32Array.from(factors.keys())
    this.links = [{ unknowns: rays, entries: rays, factors }]
  }

  /** It takes no penetrable bodies. */
  bulkLoss(): number {
    return 0
  }

  protected fieldOf(solution: ComplexVector): ComplexVector {
    const { rays, rings } = this.system.grid
    return section(solution, 0, rays * (rings + 1))
  }

  protected missOf(data: ComplexVector, { field, fluxes }: Response): number {
    const { grid, order } = this.system
    const { matrix, loss, fluxScales } = centralOperator(grid, order, this.system)
    const { nodes, projection } = this.factored.modes
    const miss = complexVector(matrix.size)
    const outflow = complexVector(nodes.length)
    matrix.apply(field.re, miss.re)
    matrix.apply(field.im, miss.im)
    multiplyVector(projection, fluxes, outflow)
    nodes.forEach((node, ray) => {
      miss.re[node] += fluxScales[ray] * outflow.re[ray]
      miss.im[node] += fluxScales[ray] * outflow.im[ray]
      miss.re[ray] -= (loss?.[ray] ?? 0) * field.im[ray]
      miss.im[ray] += (loss?.[ray] ?? 0) * field.re[ray]
    })
    const loads = loadVector(this.links, data, grid.rays)
    const size = lengthOf(accumulate(miss, loads, -1))
    return size && size / lengthOf(loads)
  }
}

const lengthOf = ({ re, im }: ComplexVector): number =>
  Math.sqrt(re.reduce((sum, value, i) => sum + value ** 2 + im[i] ** 2, 0))
