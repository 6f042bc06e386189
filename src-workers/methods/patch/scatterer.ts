import { multiplyVector } from '@workers/linalg/dense'
import { loadVector, type Links } from '@workers/linalg/multifrontal'
import { complex, complexVector, entry, plus, times, type ComplexVector } from '@workers/math/complex'
import { BorderedScatterer } from '@workers/scatterer/bordered-scatterer'
import type { FactoredSystem } from '@workers/scatterer/equations'
import type { GridReader } from '@workers/scatterer/grid-reader'
import type { Response, WallNodes } from '@workers/scatterer/scatterer'
import { dataPerNode } from '@workers/scatterer/wall-data'
import { numberUnknowns, type Numbering } from './assembly'
import { PatchOperator } from './operator'
import type { PatchSystem } from './system'
import { givenNodes, wallLinks } from './wall-loads'

/** An obstacle in summation-by-parts differences on patches. */
export class PatchScatterer extends BorderedScatterer {
  readonly wallNodes: WallNodes
  private readonly numbering: Numbering
  protected readonly links: Links[]

  constructor(
    readonly preconditionerKey: object,
    readonly reader: GridReader,
    private readonly system: PatchSystem,
    factored: FactoredSystem,
  ) {
    const { grid } = system
    super(system, factored, grid.map.byteLength)
    this.wallNodes = grid.wall
    this.numbering = numberUnknowns(grid, system)
    this.links = wallLinks(grid, system, this.numbering)
  }

  protected fieldOf(solution: ComplexVector, data: ComplexVector): ComplexVector {
    const { grid, wall } = this.system
    const { unknownOf } = this.numbering
    const field = complexVector(grid.nodeCount)
    for (let node = 0; node < grid.nodeCount; node++) {
      if (unknownOf[node] < 0) continue
      field.re[node] = solution.re[unknownOf[node]]
      field.im[node] = solution.im[unknownOf[node]]
    }
    givenNodes(grid, wall).forEach((node, i) => {
      const own = unknownOf[node] < 0 ? complex(0) : entry(solution, unknownOf[node])
      ;({ re: field.re[node], im: field.im[node] } = plus(own, entry(data, i)))
    })
    return field
  }

  bulkLoss({ re, im }: ComplexVector): number {
    return new PatchOperator(this.system.grid, this.system)
      .nodalLoss()
      .reduce((sum, loss, node) => sum + loss * (re[node] ** 2 + im[node] ** 2), 0)
  }

  /** The operator is real but for its diagonal, so it is applied once, to the sum of the real and imaginary parts. */
  protected missOf(data: ComplexVector, { field, fluxes }: Response): number {
    const { grid, wall } = this.system
    const { nodes, projection } = this.factored.modes
    const operator = new PatchOperator(grid, this.system)
    const folded = field.re.slice()
    const atNodes = operator.nodalLoss()
    for (let node = 0; node < grid.nodeCount; node++) {
      folded[node] += field.im[node]
      atNodes[node] *= field.im[node] - field.re[node]
    }
    operator.apply(folded, atNodes)
    const outflow = complexVector(nodes.length)
    multiplyVector(projection, fluxes, outflow)
    nodes.forEach((node, i) => (atNodes[node] += outflow.re[i] + outflow.im[i]))
    if (wall.kind !== 'dirichlet') {
      const beta = wall.kind === 'robin' ? wall.beta : complex(0)
      const firstFlux = (dataPerNode(wall) - 1) * grid.wall.nodes.length
      grid.wall.nodes.forEach((node, i) => {
        const { re, im } = plus(entry(data, firstFlux + i), times(beta, entry(field, node)))
        atNodes[node] -= grid.wall.weights[i] * (re + im)
      })
    }
    const { unknownOf, count } = this.numbering
    const misses = new Float64Array(count)
    const loads = loadVector(this.links, data, count)
    for (let node = 0; node < grid.nodeCount; node++) if (unknownOf[node] >= 0) misses[unknownOf[node]] += atNodes[node]
    let miss = 0
    let size = 0
    for (let i = 0; i < count; i++) {
      miss += misses[i] * misses[i]
      size += loads.re[i] * loads.re[i] + loads.im[i] * loads.im[i]
    }
    return miss && Math.sqrt(miss / size)
  }
}
