import type { AbsorbingBoundary } from '../boundary/absorbing-boundary'
import { circleModes, compliances, type CircleModes } from '../boundary/circle-modes'
import type { PatchGrid } from '../grid/patch-grid'
import { realMatrix, type Matrix } from '../linalg/matrix'
import { factorise, type Border, type Factorisation } from '../linalg/multifrontal'
import { numberUnknowns, patchElements, type Numbering } from '../operator/assembly'
import type { WallCondition } from '../waves/wall-condition'

/** One obstacle's discrete problem, in units of its radius. Plain data, so that any worker can factor it. */
export interface HelmholtzSystem {
  grid: PatchGrid
  wavenumber: number
  wall: WallCondition
  boundary: AbsorbingBoundary
}

export interface FactoredSystem {
  factorisation: Factorisation
  modes: CircleModes
  /** The share of the time that went into building matrices. */
  assemblyShare: number
}

export function factorSystem({ grid, wavenumber, wall, boundary }: HelmholtzSystem): FactoredSystem {
  const started = performance.now()
  const numbering = numberUnknowns(grid, wall)
  const { elements, matrixOf } = patchElements(grid, wavenumber, wall, numbering)
  const modes = circleModes(grid, boundary.symbols.length - 1)
  const border = borderOf(modes, boundary, grid.radius, numbering)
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

/** The circle's nodes and the modes' fluxes, which follow the grid's unknowns. */
function borderOf(
  { nodes, projection }: CircleModes,
  boundary: AbsorbingBoundary,
  radius: number,
  { unknownOf, count }: Numbering,
): Border {
  const { rows, columns } = projection
  const size = rows + columns
  const matrix = realMatrix(size, size)
  for (let i = 0; i < rows; i++) {
    for (let q = 0; q < columns; q++) {
      matrix.re[i * size + rows + q] = matrix.re[(rows + q) * size + i] = projection.re[i * columns + q]
    }
  }
  const unknowns = Int32Array.from({ length: size }, (_, i) => (i < rows ? unknownOf[nodes[i]] : count + i - rows))
  const compliance = compliances(boundary.symbols, radius)
  const values = {
    re: Float64Array.from(compliance, ({ re }) => re),
    im: Float64Array.from(compliance, ({ im }) => im),
  }
  return { unknowns, matrix, diagonal: { unknowns: unknowns.slice(rows), values } }
}

/** A rough time to assemble and factor on one core: the patches, their merging, and the dense block on the circle. */
export function factoringSeconds(nodes: number, onCircle: number): number {
  return 3e-6 * nodes + 1e-8 * nodes ** 1.5 + 1e-10 * onCircle ** 3
}
