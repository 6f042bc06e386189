import { modalBasis, type ModalBasis } from '@workers/boundary/modal-basis'
import { complexMatrix, copyColumns, type ComplexMatrix } from '@workers/linalg/matrix'
import { bytesOf, solveBorder, solveFactored } from '@workers/linalg/multifrontal'
import type { ComplexVector } from '@workers/math/complex'
import type { Equations, FactoredSystem } from './equations'
import { Scatterer, type Response } from './scatterer'

/** Entries of the right-hand sides that are solved for at a time. */
const BATCH = 4_000_000

/** A scatterer that is one factored system, whose last unknowns are the fluxes of the circle's modes. */
export abstract class BorderedScatterer extends Scatterer {
  readonly radius: number
  readonly unknowns: number
  readonly bytes: number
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

  /** The right-hand sides for wall data with a column for each wave. */
  protected abstract loads(data: ComplexVector, columns: number): ComplexMatrix

  /** The field at the grid's nodes. */
  protected abstract fieldOf(solution: ComplexVector, data: ComplexVector): ComplexVector

  respond(data: ComplexVector): Response {
    const solution = solveFactored(this.factored.factorisation, this.loads(data, 1))
    const rows = this.basis.compliance.length
    const fluxes = { re: solution.re.slice(-rows), im: solution.im.slice(-rows) }
    const modes = this.basis.coefficients({ rows, columns: 1, ...fluxes })
    return { field: this.fieldOf(solution, data), fluxes, modes }
  }

  radiate(data: ComplexMatrix): ComplexMatrix {
    const fluxes = complexMatrix(this.basis.compliance.length, data.columns)
    const width = Math.ceil(BATCH / this.unknowns)
    for (let first = 0; first < data.columns; first += width) {
      const batch = complexMatrix(data.rows, Math.min(width, data.columns - first))
      copyColumns(data, first, batch, 0, batch.columns)
      const solved = solveBorder(this.factored.factorisation, this.loads(batch, batch.columns))
      copyColumns(solved, 0, fluxes, first, batch.columns)
    }
    return this.basis.coefficients(fluxes)
  }
}
