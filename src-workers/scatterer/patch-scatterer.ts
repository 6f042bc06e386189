import type { Vec } from '../../src-shared/geometry/vec'
import type { FittedLattice } from '../grid/fit'
import { Interpolator, type Stencil } from '../grid/interpolate'
import { Locator } from '../grid/locate'
import { patchPicture, type GridPicture } from '../grid/picture'
import { multiplyVector } from '../linalg/dense'
import type { ComplexMatrix } from '../linalg/matrix'
import { complexVector, section, type ComplexVector } from '../math/complex'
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
      grid.wall.nodes.forEach((node, entry) => {
        field.re[node] = data.re[entry]
        field.im[node] = data.im[entry]
      })
    }
    return field
  }

  protected missOf(data: ComplexVector, { field, fluxes }: Response): number {
    const { grid, wavenumber, wall } = this.system
    const { nodes, projection } = this.factored.modes
    const { re, im } = complexVector(grid.nodeCount)
    const operator = new PatchOperator(grid, wavenumber)
    operator.apply(field.re, re)
    operator.apply(field.im, im)
    const outflow = complexVector(nodes.length)
    multiplyVector(projection, fluxes, outflow)
    nodes.forEach((node, i) => {
      re[node] += outflow.re[i]
      im[node] += outflow.im[i]
    })
    if (wall.kind === 'robin') {
      grid.wall.nodes.forEach((node, entry) => {
        const weight = grid.wall.weights[entry]
        re[node] -= weight * (data.re[entry] + wall.beta.re * field.re[node] - wall.beta.im * field.im[node])
        im[node] -= weight * (data.im[entry] + wall.beta.re * field.im[node] + wall.beta.im * field.re[node])
      })
    }
    let miss = 0
    for (let node = 0; node < grid.nodeCount; node++)
      if (this.numbering.unknownOf[node] >= 0) miss += re[node] ** 2 + im[node] ** 2
    const loads = section(this.loads(data, 1), 0, this.numbering.count)
    return miss && Math.sqrt(miss / loads.re.reduce((sum, load, i) => sum + load ** 2 + loads.im[i] ** 2, 0))
  }
}
