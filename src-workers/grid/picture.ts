import { distance } from '@shared/geometry/vec'
import type { GridReport } from '@shared/results/result'
import type { GridView } from '@shared/solver-api'
import type { FittedLattice } from './lattice/fit'
import { patchBoundaries, sharedPositions } from './lattice/patch-boundaries'
import type { PatchGrid } from './lattice/patch-grid'
import type { CellLayer } from './lattice/patches'
import type { CellSurvey } from './structured/cells'
import type { StructuredGrid } from './structured/structured-grid'

/** What is shown of a grid of either kind, in its own frame. */
export interface GridPicture {
  figures: Omit<GridReport, 'centre' | 'radius' | 'boundary' | 'pointsPerWavelength'>
  /** The widest mean spacing of nodes along an edge. */
  spacing: number
  view(): GridView
}

/** Cells along the side of a tile. */
const TILE = 8

export function patchPicture(lattice: FittedLattice, grid: PatchGrid): GridPicture {
  return layersPicture(lattice, grid, () => ({ ...sharedPositions(grid), boundaries: patchBoundaries(grid) }))
}

/** For any patches that are cut from a lattice's cells. */
export function layersPicture(
  { layout, maps, quality }: Pick<FittedLattice, 'layout' | 'maps' | 'quality'>,
  { degree, patches, nodeCount }: { degree: number; patches: CellLayer[]; nodeCount: number },
  geometry: () => Pick<GridView, 'x' | 'y' | 'boundaries'>,
): GridPicture {
  const longest = maps.reduce(
    (most, { points }) => Math.max(most, ...points.map((point, i) => distance(point, points[(i + 1) % 4]))),
    0,
  )
  return {
    figures: {
      layout,
      patches: patches.length,
      degree,
      nodes: nodeCount,
      leastJacobian: quality.reduce((least, cell) => Math.min(least, cell.leastJacobian), Infinity),
      skew: quality.reduce((most, cell) => Math.max(most, cell.skew), 0),
    },
    spacing: longest / degree,
    view: () => ({
      side: degree + 1,
      ...geometry(),
      leastJacobian: Float32Array.from(patches, ({ cell }) => quality[cell].leastJacobian),
      skew: Float32Array.from(patches, ({ cell }) => quality[cell].skew),
    }),
  }
}

export function structuredPicture(grid: StructuredGrid, cells: CellSurvey, order: number): GridPicture {
  const { generator, rays, rings } = grid
  return {
    figures: {
      layout: 'ring',
      patches: 1,
      degree: order,
      nodes: rays * rings,
      central: { grid: generator, rays, rings },
      leastJacobian: cells.leastJacobian.reduce((least, value) => Math.min(least, value)),
      skew: cells.skew.reduce((most, value) => Math.max(most, value)),
    },
    spacing: cells.longestEdge,
    view: () => tiledView(grid, cells),
  }
}

/** Each tile has the quality of its worst cell. */
function tiledView({ rays, rings, x, y }: StructuredGrid, { leastJacobian, skew }: CellSurvey): GridView {
  const size = Math.min(TILE, rings - 1, Math.floor(rays / 8))
  const starts = (cells: number): number[] =>
    Array.from({ length: Math.ceil(cells / size) }, (_, i) => Math.min(i * size, cells - size))
  const tiles = (side: number): number[][] =>
    starts(rings - 1).flatMap((ring) =>
      starts(rays).map((ray) =>
        Array.from(
          { length: side * side },
          (_, n) => (ring + (n % side)) * rays + ((ray + Math.floor(n / side)) % rays),
        ),
      ),
    )
  const nodes = tiles(size + 1).flat()
  const cells = tiles(size)
  return {
    side: size + 1,
    x: Float64Array.from(nodes, (node) => x[node]),
    y: Float64Array.from(nodes, (node) => y[node]),
    leastJacobian: Float32Array.from(cells, (tile) => Math.min(...tile.map((cell) => leastJacobian[cell]))),
    skew: Float32Array.from(cells, (tile) => Math.max(...tile.map((cell) => skew[cell]))),
    block: { rays, rings, x, y, leastJacobian, skew },
  }
}
