import { SIDE_ENDS } from '@workers/grid/lattice/cell-map'
import { sampleMaps, sideSlots } from '@workers/grid/lattice/patch-grid'
import { fanFor, isOnCellSide, layersOf, type CellLayer } from '@workers/grid/lattice/patches'
import type { Segment } from './edges/segments'
import type { RegionLattice } from './lattice'
import type { EdgeSide, RegionGrid } from './partition'

/** The patches of a lattice's grid of some degree, in order. */
export function regionPatches({ maps, vertices, exponents }: RegionLattice, degree: number): CellLayer[] {
  return layersOf(maps, vertices.length, (vertex) =>
    exponents[vertex] === null ? null : fanFor(exponents[vertex], degree),
  )
}

/** Sides are numbered 4 × patch + side here, and corners likewise. */
export function regionGrid(lattice: RegionLattice, degree: number): RegionGrid {
  const patches = regionPatches(lattice, degree)
  const segments = patches.flatMap((patch) => {
    const { vertices } = lattice.maps[patch.cell]
    return SIDE_ENDS.map(([from, to], side) =>
      isOnCellSide(patch, side) ? lattice.segmentBetween(vertices[from], vertices[to]) : undefined,
    )
  })
  const across = sidesAcross(patches)
  const joined = across.map((other, side) => {
    const segment = segments[side]
    return segment && lattice.partition.edges[segment.edge].separates ? -1 : other
  })
  return {
    degree,
    regionOf: Int32Array.from(patches, ({ cell }) => lattice.regions[cell]),
    ...numberNodes(patches, joined, degree),
    map: sampleMaps(lattice.maps, patches, degree),
    sides: edgeSides(lattice, patches, segments, across, degree),
  }
}

/** For each side, the other one with the same ends, or −1. */
function sidesAcross(patches: CellLayer[]): Int32Array {
  const vertexCount = patches.reduce((most, { vertices }) => Math.max(most, ...vertices), 0) + 1
  const across = new Int32Array(4 * patches.length).fill(-1)
  const seen = new Map<number, number>()
  for (let side = 0; side < across.length; side++) {
    const { vertices } = patches[side >> 2]
    const a = vertices[SIDE_ENDS[side & 3][0]]
    const b = vertices[SIDE_ENDS[side & 3][1]]
    if (a === b) continue
    const key = Math.min(a, b) * vertexCount + Math.max(a, b)
    const other = seen.get(key)
    if (other === undefined) seen.set(key, side)
    else across[(across[side] = other)] = side
  }
  return across
}

function numberNodes(
  patches: CellLayer[],
  joined: Int32Array,
  degree: number,
): Pick<RegionGrid, 'nodes' | 'nodeCount'> {
  const cornerOf = (side: number, end: number): number => (side & ~3) + SIDE_ENDS[side & 3][end]
  const vertexOf = (corner: number): number => patches[corner >> 2].vertices[corner & 3]
  const runsWith = (side: number, other: number): boolean =>
    vertexOf(cornerOf(side, 0)) === vertexOf(cornerOf(other, 0))

  // Corners are one node if a chain of joined sides links them.
  const parents = Int32Array.from(joined, (_, corner) => corner)
  function rootOf(corner: number): number {
    let root = corner
    while (parents[root] !== root) root = parents[root] = parents[parents[root]]
    return root
  }
  const unite = (a: number, b: number): number => (parents[rootOf(a)] = rootOf(b))
  joined.forEach((other, side) => {
    if (vertexOf(cornerOf(side, 0)) === vertexOf(cornerOf(side, 1))) unite(cornerOf(side, 0), cornerOf(side, 1))
    if (other < side) return
    for (const end of [0, 1]) unite(cornerOf(side, end), cornerOf(other, runsWith(side, other) ? end : 1 - end))
  })

  const count = degree + 1
  const nodes = new Int32Array(patches.length * count * count).fill(-1)
  const atCorners = new Int32Array(joined.length).fill(-1)
  const alongSides = new Int32Array(joined.length)
  let nodeCount = 0
  function nodeAt(corner: number): number {
    const root = rootOf(corner)
    return atCorners[root] < 0 ? (atCorners[root] = nodeCount++) : atCorners[root]
  }
  joined.forEach((other, side) => {
    const first = nodeAt(cornerOf(side, 0))
    const last = nodeAt(cornerOf(side, 1))
    const isCollapsed = vertexOf(cornerOf(side, 0)) === vertexOf(cornerOf(side, 1))
    const isNew = other < 0 || other > side
    alongSides[side] = isNew ? nodeCount : alongSides[other]
    if (isNew && !isCollapsed) nodeCount += degree - 1
    const isForward = isNew || runsWith(side, other)
    sideSlots(side >> 2, side & 3, degree).forEach((slot, i) => {
      nodes[slot] =
        i === 0 || isCollapsed ? first : i === degree ? last : alongSides[side] + (isForward ? i : degree - i) - 1
    })
  })
  for (let slot = 0; slot < nodes.length; slot++) if (nodes[slot] < 0) nodes[slot] = nodeCount++
  return { nodes, nodeCount }
}

/** In the order of the edges, and along each. */
function edgeSides(
  lattice: RegionLattice,
  patches: CellLayer[],
  segments: (Segment | undefined)[],
  across: Int32Array,
  degree: number,
): EdgeSide[] {
  const found = segments.flatMap((segment, side) => {
    if (!segment) return []
    const { cell, from } = patches[side >> 2]
    const isForward = lattice.maps[cell].vertices[SIDE_ENDS[side & 3][0]] === segment.first
    // The layers of a fan share a segment, and rise along it if it leaves their corner.
    const rank = side % 2 === 1 ? 0 : isForward ? from : -from
    return { segment, side, isForward, rank }
  })
  found.sort((a, b) => a.segment.edge - b.segment.edge || a.segment.from - b.segment.from || a.rank - b.rank)
  const indexOf = new Map(found.map(({ side }, index) => [side, index]))
  const firstOn = new Map(found.map(({ segment }, index) => [segment, index] as const).reverse())
  return found.map(({ segment, side, isForward }, index) => {
    const slots = sideSlots(side >> 2, side & 3, degree)
    const onTwin = segment.twin ? (firstOn.get(segment.twin) ?? 0) + index - (firstOn.get(segment) ?? 0) : -1
    return {
      edge: segment.edge,
      patch: side >> 2,
      // Sides 0 and 1 run counter-clockwise around their patch.
      isLeft: isForward === (side & 3) < 2,
      slots: isForward ? slots : slots.reverse(),
      facing: indexOf.get(across[side]) ?? onTwin,
    }
  })
}
