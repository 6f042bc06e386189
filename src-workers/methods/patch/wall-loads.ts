import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import type { ComplexVector } from '@workers/math/complex'
import type { Medium } from '@workers/scatterer/equations'
import { dataPerNode } from '@workers/scatterer/wall-data'
import type { WallCondition } from '@workers/waves/wall-condition'
import type { Numbering } from './assembly'
import { PatchOperator } from './operator'

/** The nodes whose field has the data's values added to their unknowns, one for each of the wall's. */
export function givenNodes({ wall: { nodes, twins } }: PatchGrid, wall: WallCondition): Int32Array {
  return wall.kind === 'dirichlet' ? nodes : (twins ?? new Int32Array())
}

/** Each link adds a factor times one entry of the data to one unknown's load. */
interface Links {
  unknowns: Int32Array
  entries: Int32Array
  factors: Float64Array
  isImaginary?: boolean
}

/** The sparse map from wall data to the right-hand side. */
export class WallLoads {
  private readonly links: Links[]

  constructor(grid: PatchGrid, medium: Medium, { unknownOf }: Numbering) {
    const { nodes, weights } = grid.wall
    const firstFlux = (dataPerNode(medium.wall) - 1) * nodes.length
    const fluxes = {
      unknowns: nodes.map((node) => unknownOf[node]),
      entries: nodes.map((_, i) => firstFlux + i),
      factors: weights,
    }
    this.links = [
      ...(medium.wall.kind === 'dirichlet' ? [] : [fluxes]),
      ...(medium.wall.kind === 'robin' ? [] : givenLinks(grid, medium, unknownOf)),
    ]
  }

  /** `data` has a row for each entry and a column for each wave. */
  loads(data: ComplexVector, columns: number, size: number): ComplexMatrix {
    const loads = complexMatrix(size, columns)
    for (const links of this.links) {
      addLinks(links, links.isImaginary ? data.im : data.re, links.isImaginary ? -1 : 1, columns, loads.re)
      addLinks(links, links.isImaginary ? data.re : data.im, 1, columns, loads.im)
    }
    return loads
  }
}

function addLinks(
  { unknowns, entries, factors }: Links,
  data: Float64Array,
  sign: number,
  columns: number,
  loads: Float64Array,
): void {
  for (let link = 0; link < factors.length; link++) {
    if (unknowns[link] < 0) continue
    const to = unknowns[link] * columns
    const from = entries[link] * columns
    const factor = sign * factors[link]
    for (let c = 0; c < columns; c++) loads[to + c] += factor * data[from + c]
  }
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
  given.forEach((slot, i) => {
    const first = slot - (slot % slots)
    if (i === 0 || given[i - 1] < first) operator.select(first / slots)
    const row = operator.rowAt(slot - first)
    real.entries.fill(entryOf[nodes[slot]], i * slots, (i + 1) * slots)
    for (let other = 0; other < slots; other++) {
      real.unknowns[i * slots + other] = unknownOf[nodes[first + other]]
      real.factors[i * slots + other] = -row[other]
    }
    lossy.unknowns[i] = unknownOf[nodes[slot]]
    lossy.entries[i] = entryOf[nodes[slot]]
    lossy.factors[i] = operator.loss[slot - first]
  })
  return [real, lossy]
}
