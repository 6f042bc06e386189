import { circleBorder, type CircleModes } from '@workers/boundary/circle-modes'
import { modalBasis } from '@workers/boundary/modal-basis'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import type { Matrix } from '@workers/linalg/matrix'
import { factorise, type ElementProblem, type Factorisation } from '@workers/linalg/multifrontal'
import { factoriseOnPool, subtreeTask } from '@workers/runtime/factorise-on-pool'
import type { WorkerPool } from '@workers/runtime/worker-pool'
import type { Equations, FactoredSystem } from '@workers/scatterer/equations'
import { numberUnknowns, patchElements } from './assembly'

export interface PatchSystem extends Equations {
  scheme: 'patch'
  grid: PatchGrid
}

interface PatchProblem {
  problem: ElementProblem
  withFactors(factorisation: Factorisation): FactoredSystem
}

function patchProblem(system: PatchSystem): PatchProblem {
  const { grid, boundary, azimuth } = system
  const started = performance.now()
  const numbering = numberUnknowns(grid, system)
  const { elements, matrixOf } = patchElements(grid, system, numbering)
  const basis = modalBasis(boundary.symbols, grid.radius, azimuth)
  const modes = withoutNodes(basis.project(grid), (node) => numbering.unknownOf[node] < 0)
  const onCircle = modes.nodes.map((node) => numbering.unknownOf[node])
  const border = circleBorder(modes, onCircle, numbering.count, basis.compliance)
  let assembling = performance.now() - started
  function timedMatrixOf(patch: number): Matrix {
    const before = performance.now()
    const matrix = matrixOf(patch)
    assembling += performance.now() - before
    return matrix
  }
  const size = numbering.count + modes.projection.columns
  return {
    problem: { size, elements, matrixOf: timedMatrixOf, border },
    withFactors: (factorisation) => ({
      factorisation,
      modes,
      assemblyShare: assembling / (performance.now() - started) || 0,
    }),
  }
}

export function factorPatches(system: PatchSystem, onProgress?: (share: number) => void): FactoredSystem {
  const { problem, withFactors } = patchProblem(system)
  return withFactors(factorise(problem, onProgress))
}

export const FACTOR_PATCH_SUBTREES = subtreeTask(
  'patch subtrees',
  (system: PatchSystem) => patchProblem(system).problem,
)

export async function factorPatchesOnPool(
  pool: WorkerPool,
  system: PatchSystem,
  onProgress: (share: number) => void,
): Promise<FactoredSystem> {
  const { problem, withFactors } = patchProblem(system)
  return withFactors(await factoriseOnPool(pool, problem, { task: FACTOR_PATCH_SUBTREES, input: system }, onProgress))
}

/** The sphere's poles have no unknowns where the field vanishes on the axis. */
function withoutNodes(modes: CircleModes, isDropped: (node: number) => boolean): CircleModes {
  if (!modes.nodes.some(isDropped)) return modes
  const { columns, re } = modes.projection
  const nodes = modes.nodes.filter((node) => !isDropped(node))
  const kept = re.filter((_, i) => !isDropped(modes.nodes[Math.floor(i / columns)]))
  return { nodes, projection: { rows: nodes.length, columns, re: kept, im: null } }
}
