import type { BoundaryName, PatchBoundary } from '@shared/solver-api'
import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { layersPicture, type GridPicture } from '@workers/grid/picture'
import { regionPatches } from './grid'
import type { RegionLattice } from './lattice'
import type { RegionGrid } from './partition'

/** `nameOf` says which boundary an edge of the partition is shown as, if any. */
export function regionPicture(
  lattice: RegionLattice,
  grid: RegionGrid,
  nameOf: (edge: number) => BoundaryName | null,
): GridPicture {
  const { degree, nodeCount, nodes, map, sides } = grid
  const patches = regionPatches(lattice, degree)
  return layersPicture({ ...lattice, layout: 'blocks' }, { degree, nodeCount, patches }, () => {
    // Each patch's map rounds differently, so all the entries of one node take the same values.
    const slotOf = new Int32Array(nodeCount)
    nodes.forEach((node, slot) => (slotOf[node] = slot))
    const [x, y] = [0, 1].map((axis) => Float64Array.from(nodes, (node) => map[slotOf[node] * MAP_STRIDE + axis]))
    const boundaries = sides.flatMap(({ edge, patch, slots }): PatchBoundary[] => {
      const name = nameOf(edge)
      const first = Math.min(slots[0], slots[degree]) - patch * (degree + 1) ** 2
      const isRow = Math.abs(slots[1] - slots[0]) === 1
      return name ? [{ patch, side: isRow ? (first === 0 ? 0 : 2) : first === 0 ? 3 : 1, name }] : []
    })
    return { x, y, boundaries }
  })
}
