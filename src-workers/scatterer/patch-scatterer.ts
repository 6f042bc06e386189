import type { Vec } from '../../src-shared/geometry/vec'
import type { FittedLattice } from '../grid/fit'
import { Interpolator, type Stencil } from '../grid/interpolate'
import { Locator } from '../grid/locate'
import { patchPicture, type GridPicture } from '../grid/picture'
import { multiplyVector } from '../linalg/dense'
import type { ComplexMatrix } from '../linalg/matrix'
import { complexVector, entry, plus, times, type ComplexVector } from '../math/complex'
import { numberUnknowns, type Numbering } from '../operator/assembly'
import { PatchOperator } from '../operator/patch-operator'
import { WallLoads } from '../operator/wall-loads'
import { BorderedScatterer } from './bordered-scatterer'
import type { FactoredSystem } from './equations'
import type { PatchSystem } from './patch-system'
import type { Gauge, Response, WallNodes } from './scatterer'

/** An impenetrable obstacle in summation-by-parts differences on patches. */
export class PatchScatterer extends BorderedScatterer {
  readonly wallNodes: WallNodes
  readonly lineage: object
  private readonly interpolator: Interpolator
  private readonly stencil: Stencil
  private readonly numbering: Numbering
  private readonly wallLoads: WallLoads
  private builtLocator?: Locator

  constructor(
    private readonly lattice: FittedLattice,
    private readonly system: PatchSystem,
    factored: FactoredSystem,
  ) {
    const { grid, wavenumber, wall } = system
    super(system, factored, grid.map.byteLength)
    this.wallNodes = grid.wall
    this.lineage = lattice
    this.interpolator = new Interpolator(lattice, grid)
    this.stencil = this.interpolator.emptyStencil()
    this.numbering = numberUnknowns(grid, wall)
    this.wallLoads = new WallLoads(grid, wavenumber, wall, this.numbering)
  }

  private get locator(): Locator {
    return (this.builtLocator ??= new Locator(this.lattice))
  }

  addValue(x: number, y: number, field: ComplexVector, out: ComplexVector, at: number): boolean {
    const location = this.locator.locate(x, y)
    if (!location) return false
    this.interpolator.add(this.interpolator.valueStencil(location, this.stencil), field, out, at)
    return true
  }

  gauge({ x, y }: Vec, direction: Vec): Gauge | null {
    const { interpolator } = this
    const location = this.locator.locate(x, y)
    if (!location) return null
    const stencils = [interpolator.valueStencil(location), ...interpolator.slopeStencils(location, direction)]
    return (field, value, slope, at) =>
      stencils.forEach((stencil, i) => interpolator.add(stencil, field, i === 0 ? value : slope, at))
  }

  picture(): GridPicture {
    return patchPicture(this.lattice, this.system.grid)
  }

  protected loads(data: ComplexVector, columns: number): ComplexMatrix {
    return this.wallLoads.loads(data, columns, this.unknowns)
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
    if (wall.kind === 'dirichlet') {
      grid.wall.nodes.forEach((node, i) => {
        field.re[node] = data.re[i]
        field.im[node] = data.im[i]
      })
    }
    return field
  }

  /** The operator is real, so it is applied once, to the sum of the real and imaginary parts. */
  protected missOf(data: ComplexVector, { field, fluxes }: Response): number {
    const { grid, wavenumber, wall } = this.system
    const { nodes, projection } = this.factored.modes
    const [folded, misses] = [field.re.slice(), new Float64Array(grid.nodeCount)]
    for (let node = 0; node < grid.nodeCount; node++) folded[node] += field.im[node]
    new PatchOperator(grid, wavenumber).apply(folded, misses)
    const outflow = complexVector(nodes.length)
    multiplyVector(projection, fluxes, outflow)
    nodes.forEach((node, i) => (misses[node] += outflow.re[i] + outflow.im[i]))
    if (wall.kind === 'robin') {
      grid.wall.nodes.forEach((node, i) => {
        const { re, im } = plus(entry(data, i), times(wall.beta, entry(field, node)))
        misses[node] -= grid.wall.weights[i] * (re + im)
      })
    }
    const { unknownOf } = this.numbering
    const loads = this.loads(data, 1)
    let miss = 0
    let size = 0
    for (let node = 0; node < grid.nodeCount; node++) {
      if (unknownOf[node] < 0) continue
      miss += misses[node] * misses[node]
      size += loads.re[unknownOf[node]] ** 2 + loads.im[unknownOf[node]] ** 2
    }
    return miss && Math.sqrt(miss / size)
  }
}
