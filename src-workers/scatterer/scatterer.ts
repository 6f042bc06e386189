import { vec } from '../../src-shared/geometry/vec'
import { compliances, fourierCoefficients } from '../boundary/circle-modes'
import type { FittedLattice } from '../grid/fit'
import { Interpolator } from '../grid/interpolate'
import { Locator } from '../grid/locate'
import { multiplyVector } from '../linalg/dense'
import { complexMatrix, copyColumns, type ComplexMatrix } from '../linalg/matrix'
import { bytesOf, solveBorder, solveFactored } from '../linalg/multifrontal'
import { accumulate, complexVector, section, type Complex, type ComplexVector } from '../math/complex'
import { numberUnknowns, type Numbering } from '../operator/assembly'
import { PatchOperator } from '../operator/patch-operator'
import { wallData, WallLoads } from '../operator/wall-loads'
import { regularModeTraces, type ModeTraces } from '../waves/regular'
import type { FactoredSystem, HelmholtzSystem } from './system'

/** An obstacle's own scattered wave, in its own frame. */
export interface Response {
  /** At the grid's nodes. */
  field: ComplexVector
  /** Its Fourier coefficients on the circle. */
  modes: ComplexVector
  /** The boundary's unknowns. */
  fluxes: ComplexVector
}

/** Entries of the right-hand sides that are solved for at a time. */
const BATCH = 4_000_000

/** One obstacle, factored, in units of its radius. It serves every position and rotation, and every incoming wave. */
export class Scatterer {
  /** The highest mode on its circle. */
  readonly order: number
  readonly interpolator: Interpolator
  private readonly numbering: Numbering
  private readonly wallLoads: WallLoads
  private readonly compliance: Complex[]
  private modal?: { order: number; data: ComplexMatrix }
  private transition?: ComplexMatrix
  private knownResidual?: number
  private builtLocator?: Locator

  constructor(
    readonly lattice: FittedLattice,
    readonly system: HelmholtzSystem,
    private readonly factored: FactoredSystem,
  ) {
    const { grid, wavenumber, wall, boundary } = system
    this.order = boundary.symbols.length - 1
    this.interpolator = new Interpolator(lattice, grid)
    this.numbering = numberUnknowns(grid, wall)
    this.wallLoads = new WallLoads(grid, wavenumber, wall, this.numbering)
    this.compliance = compliances(boundary.symbols, grid.radius)
  }

  get unknowns(): number {
    return this.factored.factorisation.size
  }

  get bytes(): number {
    return (
      bytesOf(this.factored.factorisation) +
      this.system.grid.map.byteLength +
      this.factored.modes.projection.re.byteLength
    )
  }

  get locator(): Locator {
    return (this.builtLocator ??= new Locator(this.lattice))
  }

  /** The wave that answers the wall data (see `wallData`). */
  respond(data: ComplexVector): Response {
    const { grid, wall } = this.system
    const { unknownOf, count } = this.numbering
    const solution = solveFactored(this.factored.factorisation, this.wallLoads.loads(data, 1, this.unknowns))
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
    const fluxes = { re: solution.re.slice(count), im: solution.im.slice(count) }
    return {
      field,
      fluxes,
      modes: fourierCoefficients({ rows: fluxes.re.length, columns: 1, ...fluxes }, this.compliance),
    }
  }

  /** Only the modes on the circle, a column for each column of wall data. This is much the cheaper. */
  radiate(data: ComplexMatrix): ComplexMatrix {
    const fluxes = complexMatrix(2 * this.order + 1, data.columns)
    const width = Math.ceil(BATCH / this.unknowns)
    for (let first = 0; first < data.columns; first += width) {
      const batch = complexMatrix(data.rows, Math.min(width, data.columns - first))
      copyColumns(data, first, batch, 0, batch.columns)
      const solved = solveBorder(this.factored.factorisation, this.wallLoads.loads(batch, batch.columns, this.unknowns))
      copyColumns(solved, 0, fluxes, first, batch.columns)
    }
    return fourierCoefficients(fluxes, this.compliance)
  }

  /** Each regular mode up to `order` on the wall, a column each. */
  modeTraces(order: number): ModeTraces {
    const { grid, wavenumber } = this.system
    return regularModeTraces(wavenumber, { centre: vec(0, 0), radius: grid.radius, order }, grid.wall)
  }

  /** The wall data of those modes. */
  modeData(order: number): ComplexMatrix {
    if (this.modal?.order !== order) {
      const { value, normalDerivative } = this.modeTraces(order)
      this.modal = { order, data: { ...value, ...wallData(this.system.wall, value, normalDerivative) } }
    }
    return this.modal.data
  }

  /** The T-matrix: the modes on the circle that answer each regular mode, up to `order` at least. */
  transitionMatrix(order: number): ComplexMatrix {
    if (!this.transition || this.transition.columns < 2 * order + 1)
      this.transition = this.radiate(this.modeData(order))
    return this.transition
  }

  /** The modes on the circle that answer a regular wave. */
  transit(regular: ComplexVector): ComplexVector {
    const matrix = this.transitionMatrix((regular.re.length - 1) / 2)
    const [padded, modes] = [complexVector(matrix.columns), complexVector(matrix.rows)]
    accumulate(section(padded, (matrix.columns - regular.re.length) / 2, regular.re.length), regular)
    multiplyVector(matrix, padded, modes)
    return modes
  }

  /** How well the factors solve the equations, found from the first solve that is offered. */
  residual(solved: () => [ComplexVector, Response]): number {
    return (this.knownResidual ??= this.missOf(...solved()))
  }

  /** How far a response misses the discrete equations, applied afresh, relative to their right-hand side. */
  private missOf(data: ComplexVector, { field, fluxes }: Response): number {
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
    const loads = section(this.wallLoads.loads(data, 1, this.unknowns), 0, this.numbering.count)
    return miss && Math.sqrt(miss / loads.re.reduce((sum, load, i) => sum + load ** 2 + loads.im[i] ** 2, 0))
  }
}
