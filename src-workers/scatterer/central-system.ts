import { circleBorder, compliances, evenCircleModes } from '../boundary/circle-modes'
import type { StructuredGrid } from '../grid/structured/structured-grid'
import { factorise } from '../linalg/multifrontal'
import { centralOperator } from '../operator/central-operator'
import type { Equations, FactoredSystem } from './equations'

export interface CentralSystem extends Equations {
  scheme: 'central'
  grid: StructuredGrid
  /** Of the differences: 2 or 4. */
  order: number
}

export function factorCentral({ grid, order, wavenumber, wall, boundary }: CentralSystem): FactoredSystem {
  const started = performance.now()
  const { matrix, loss, fluxScales } = centralOperator(grid, order, wavenumber, wall)
  const onCircle = Int32Array.from(fluxScales, (_, ray) => (grid.rings - 1) * grid.rays + ray)
  const modes = evenCircleModes(onCircle, grid.start, boundary.symbols.length - 1)
  const border = circleBorder(modes, onCircle, matrix.size, compliances(boundary.symbols, grid.radius), fluxScales)
  const assembling = performance.now() - started
  const factorisation = factorise({ ...matrix.asElements(loss), size: matrix.size + modes.projection.columns, border })
  return { factorisation, modes, assemblyShare: assembling / (performance.now() - started) || 0 }
}
