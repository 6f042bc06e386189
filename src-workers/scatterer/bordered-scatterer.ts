import { modalBasis, type ModalBasis } from '@workers/boundary/modal-basis'
import type { ComplexMatrix, Matrix } from '@workers/linalg/matrix'
import { bytesOf, solveBorder, solveFactored, type Links } from '@workers/linalg/multifrontal'
import type { ComplexVector } from '@workers/math/complex'
import type { Equations, FactoredSystem } from './equations'
import { Scatterer, type Response } from './scatterer'

/** A scatterer that is one factored system, whose last unknowns are the fluxes of the circle's modes. */
export abstract class BorderedScatterer extends Scatterer {
  readonly radius: number
  readonly unknowns: number
  readonly bytes: number
  /** From wall data to the right-hand side. */
  protected abstract readonly links: Links[]
  private readonly basis: ModalBasis

  constructor(
    system: Equations & { grid: { radius: number } },
    protected readonly factored: FactoredSystem,
    gridBytes: number,
  ) {
    super(system)
    this.radius = system.grid.radius
    this.unknowns = factored.factorisation.size
    this.bytes = bytesOf(factored.factorisation) + factored.modes.projection.re.byteLength + gridBytes
    this.basis = modalBasis(this.boundary.symbols, this.radius, system.azimuth)
  }

  /** The field at the grid's nodes. */
  protected abstract fieldOf(solution: ComplexVector, data: ComplexVector): ComplexVector

  respond(data: ComplexVector): Response {
    const column = { rows: data.re.length, columns: 1, re: data.re, im: data.im }
    const solution = solveFactored(this.factored.factorisation, { links: this.links, data: column })
    const rows = this.basis.compliance.length
    const fluxes = { re: solution.re.slice(-rows), im: solution.im.slice(-rows) }
    const modes = this.basis.coefficients({ rows, columns: 1, ...fluxes })
    return { field: this.fieldOf(solution, data), fluxes, modes }
  }

  radiate(data: Matrix): ComplexMatrix {
    return this.basis.coefficients(solveBorder(this.factored.factorisation, { links: this.links, data }))
  }
}
