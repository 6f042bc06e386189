import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import type { Links } from '@workers/linalg/multifrontal'
import { writePatchMatrix } from '@workers/linalg/patch-stencil'
import type { Medium } from '@workers/scatterer/equations'
import { dataPerNode } from '@workers/scatterer/wall-data'
import type { WallCondition } from '@workers/waves/wall-condition'
import type { Numbering } from './assembly'
import { PatchOperator } from './operator'

/** The nodes whose field has the data's values added to their unknowns, one for each of the wall's. */
export function givenNodes({ wall: { nodes, twins } }: PatchGrid, wall: WallCondition): Int32Array {
  return wall.kind === 'dirichlet' ? nodes : (twins ?? new Int32Array())
}

/** The sparse map from wall data to the right-hand side. */
export function wallLinks(grid: PatchGrid, medium: Medium, { unknownOf }: Numbering): Links[] {
  const { nodes, weights } = grid.wall
  const firstFlux = (dataPerNode(medium.wall) - 1) * nodes.length
  const fluxes = {
    unknowns: nodes.map((node) => unknownOf[node]),
    entries: nodes.map((_, i) => firstFlux + i),
    factors: weights,
  }
  return [
    ...(medium.wall.kind === 'dirichlet' ? [] : [fluxes]),
    ...(medium.wall.kind === 'robin' ? [] : givenLinks(grid, medium, unknownOf)),
  ]
}

/** Given values move to the right-hand side through their columns, which by symmetry are their rows. */
function givenLinks(grid: PatchGrid, medium: Medium, unknownOf: Int32Array): Links[] {
  const entryOf = new Int32Array(grid.nodeCount).fill(-1)
  givenNodes(grid, medium.wall).forEach((node, entry) => (entryOf[node] = entry))
  const { nodes } = grid
  const given: number[] = []
  for (let slot = 0; slot < nodes.length; slot++) if (entryOf[nodes[slot]] >= 0) given.push(slot)
  const slots = (grid.degree + 1) ** 2
  const linksOf = (count: number): Links => ({
    unknowns: new Int32Array(count),
    entries: new Int32Array(count),
    factors: new Float64Array(count),
  })
  const real = linksOf(given.length * slots)
  const lossy = { ...linksOf(given.length), isImaginary: true }
  const operator = new PatchOperator(grid, medium)
  const ownRows = new Int32Array(slots).map((_, slot) => slot)
  const matrix = new Float64Array(slots * slots)
  const unknowns = new Int32Array(slots)
  given.forEach((slot, i) => {
    const first = slot - (slot % slots)
    if (i === 0 || given[i - 1] < first) {
      operator.select(first / slots)
      for (let other = 0; other < slots; other++) unknowns[other] = unknownOf[nodes[first + other]]
      const negated = { ...operator, terms: operator.terms.map((term) => -term) }
      writePatchMatrix(negated, ownRows, slots, matrix)
    }
    real.entries.fill(entryOf[nodes[slot]], i * slots, (i + 1) * slots)
    real.unknowns.set(unknowns, i * slots)
    real.factors.set(matrix.subarray((slot - first) * slots, (slot - first + 1) * slots), i * slots)
    lossy.unknowns[i] = unknownOf[nodes[slot]]
    lossy.entries[i] = entryOf[nodes[slot]]
    lossy.factors[i] = operator.loss[slot - first]
  })
  return lossy.factors.some((factor) => factor !== 0) ? [real, lossy] : [real]
}
