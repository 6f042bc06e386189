import { circleBorder, nodalCircleModes } from '@workers/boundary/circle-modes'
import { evenSphereModes } from '@workers/boundary/even-sphere'
import { modalBasis } from '@workers/boundary/modal-basis'
import { circleRule } from '@workers/grid/structured/circle-rule'
import type { StructuredGrid } from '@workers/grid/structured/structured-grid'
import { factorise } from '@workers/linalg/multifrontal'
import type { Equations, FactoredSystem } from '@workers/scatterer/equations'
import { centralOperator } from './operator'

export interface CentralSystem extends Equations {
  scheme: 'central'
  grid: StructuredGrid
  /** Of the differences: 2 or 4. */
  order: number
}

export function factorCentral(system: CentralSystem, onProgress?: (share: number) => void): FactoredSystem {
  const { grid, order, boundary, azimuth } = system
  const started = performance.now()
  const { matrix, loss, fluxScales } = centralOperator(grid, order, system)
  const onCircle = Int32Array.from(fluxScales, (_, ray) => (grid.rings - 1) * grid.rays + ray)
  const { compliance } = modalBasis(boundary.symbols, grid.radius, azimuth)
  const modes =
    azimuth === undefined
      ? nodalCircleModes(onCircle, circleRule(grid), boundary.symbols.length - 1)
      : evenSphereModes(onCircle, grid.start, azimuth, compliance.length)
  const border = circleBorder(modes, onCircle, matrix.size, compliance, fluxScales)
  const assembling = performance.now() - started
  const factorisation = factorise(
    { ...matrix.asElements(loss), size: matrix.size + modes.projection.columns, border },
    onProgress,
  )
  return { factorisation, modes, assemblyShare: assembling / (performance.now() - started) || 0 }
}

/** What a node of the central scheme costs beside one of a patch: its matrix is unsymmetric, and at order 4 its cuts are thicker. */
export const centralBurden = (order: number): number => (order === 2 ? 2 : 5)
