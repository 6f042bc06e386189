import { circleBorder, circleModes, compliances } from '../boundary/circle-modes'
import type { PatchGrid } from '../grid/patch-grid'
import type { Matrix } from '../linalg/matrix'
import { factorise } from '../linalg/multifrontal'
import { numberUnknowns, patchElements } from '../operator/assembly'
import type { Equations, FactoredSystem } from './equations'

export interface PatchSystem extends Equations {
  scheme: 'patch'
  grid: PatchGrid
}

export function factorPatches({ grid, wavenumber, wall, boundary }: PatchSystem): FactoredSystem {
  const started = performance.now()
  const numbering = numberUnknowns(grid, wall)
  const { elements, matrixOf } = patchElements(grid, wavenumber, wall, numbering)
  const modes = circleModes(grid, boundary.symbols.length - 1)
  const onCircle = modes.nodes.map((node) => numbering.unknownOf[node])
  const border = circleBorder(modes, onCircle, numbering.count, compliances(boundary.symbols, grid.radius))
  let assembling = performance.now() - started
  function timedMatrixOf(patch: number): Matrix {
    const before = performance.now()
    const matrix = matrixOf(patch)
    assembling += performance.now() - before
    return matrix
  }
  const size = numbering.count + modes.projection.columns
  const factorisation = factorise({ size, elements, matrixOf: timedMatrixOf, border })
  return { factorisation, modes, assemblyShare: assembling / (performance.now() - started) || 0 }
}
