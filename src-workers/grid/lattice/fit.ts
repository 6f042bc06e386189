import type { Vec } from '@shared/geometry/vec'
import { CellMap } from './cell-map'
import { curvesOf, edgeLengths, rimEdge, verticesOf, type Lattice } from './lattice'
import { cellQuality, type CellQuality } from './quality'

/** A lattice with the map onto each of its cells. */
export interface FittedLattice extends Lattice {
  maps: CellMap[]
  quality: CellQuality[]
}

export function fit(lattice: Lattice): FittedLattice {
  const vertices = verticesOf(lattice)
  const isGraded = (vertex: number): boolean => lattice.wall[vertex]?.joint?.graded ?? false
  const isOnRim = (a: number, b: number): boolean => (rimEdge(lattice, a, b) ?? rimEdge(lattice, b, a)) !== null
  const cells = lattice.cells.map((cell) => apexFirst(cell, vertices, isGraded, isOnRim))
  const maps = cells.map((cell) => new CellMap(curvesOf(lattice), vertices, cell))
  return { ...lattice, cells, maps, quality: maps.map(cellQuality) }
}

export const isUnfolded = ({ leastJacobian }: CellQuality): boolean => leastJacobian > 0

/**
 * A three-sided cell collapses onto its graded corner; else onto the vertex between its two rim edges, or facing its
 * one; else onto its sharpest vertex.
 */
export function apexFirst(
  cell: number[],
  vertices: Vec[],
  isGraded: (vertex: number) => boolean,
  isOnRim: (a: number, b: number) => boolean,
): number[] {
  if (cell.length === 4) return cell
  const isRim = cell.map((vertex, i) => isOnRim(vertex, cell[(i + 1) % 3]))
  const lengths = edgeLengths(cell, vertices)
  const choices = [
    cell.findIndex(isGraded),
    cell.findIndex((_, i) => isRim[i] && isRim[(i + 2) % 3]),
    cell.findIndex((_, i) => isRim[(i + 1) % 3]),
    (lengths.indexOf(Math.min(...lengths)) + 2) % 3,
  ]
  const apex = choices.find((choice) => choice >= 0) ?? 0
  return [0, 1, 2].map((step) => cell[(apex + step) % 3])
}
