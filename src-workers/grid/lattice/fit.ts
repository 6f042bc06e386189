import type { Vec } from '@shared/geometry/vec'
import { CellMap } from './cell-map'
import { edgeLengths, rimEdge, verticesOf, type Lattice } from './lattice'
import { cellQuality, type CellQuality } from './quality'

/** A lattice with the map onto each of its cells. */
export interface FittedLattice extends Lattice {
  maps: CellMap[]
  quality: CellQuality[]
}

export function fit(lattice: Lattice): FittedLattice {
  const vertices = verticesOf(lattice)
  const cells = lattice.cells.map((cell) => (cell.length === 3 ? apexFirst(lattice, vertices, cell) : cell))
  const maps = cells.map((cell) => new CellMap(lattice, vertices, cell))
  return { ...lattice, cells, maps, quality: maps.map(cellQuality) }
}

export const isUnfolded = ({ leastJacobian }: CellQuality): boolean => leastJacobian > 0

/**
 * A three-sided cell collapses onto its graded corner; else onto the vertex between its two rim edges, or facing its
 * one; else onto its sharpest vertex.
 */
function apexFirst(lattice: Lattice, vertices: Vec[], cell: number[]): number[] {
  const isRim = [0, 1, 2].map(
    (i) => (rimEdge(lattice, cell[i], cell[(i + 1) % 3]) ?? rimEdge(lattice, cell[(i + 1) % 3], cell[i])) !== null,
  )
  const lengths = edgeLengths(cell, vertices)
  const choices = [
    cell.findIndex((vertex) => lattice.wall[vertex]?.joint?.graded),
    cell.findIndex((_, i) => isRim[i] && isRim[(i + 2) % 3]),
    cell.findIndex((_, i) => isRim[(i + 1) % 3]),
    (lengths.indexOf(Math.min(...lengths)) + 2) % 3,
  ]
  const apex = choices.find((choice) => choice >= 0) ?? 0
  return [0, 1, 2].map((step) => cell[(apex + step) % 3])
}
