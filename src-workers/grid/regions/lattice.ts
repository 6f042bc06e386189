import { line, reversed, type Piece } from '@shared/geometry/piece'
import { add, distance, lerp, subtract, type Vec } from '@shared/geometry/vec'
import { CellMap, type CurveBetween } from '@workers/grid/lattice/cell-map'
import { apexFirst, isUnfolded } from '@workers/grid/lattice/fit'
import { foldedCells, GridFailure } from '@workers/grid/lattice/lattice'
import { cellQuality, type CellQuality } from '@workers/grid/lattice/quality'
import { regularTarget, relaxCells } from '@workers/grid/lattice/winslow'
import { pairTriangles } from './cells/pairing'
import { Refinement } from './cells/refine'
import { Triangles } from './cells/triangles'
import { addCut, divideEdges, type Cuts } from './edges/divide'
import { middleOf, untangledChains, type Segment } from './edges/segments'
import { UNGRIDDED, type Partition, type PartitionEdge, type PartitionSpacing } from './partition'

/** The coarse cells of a partition. */
export interface RegionLattice {
  partition: Partition
  vertices: Vec[]
  /** At each vertex, as in PartitionSpacing. */
  exponents: (number | null)[]
  /** Three or four vertices each, counter-clockwise. */
  cells: number[][]
  regions: number[]
  maps: CellMap[]
  quality: CellQuality[]
  /** In the order of the edges, and along each. */
  segments: Segment[]
  /** The segment of an edge that joins two vertices, either way round. */
  segmentBetween(a: number, b: number): Segment | undefined
}

const AREA_WEIGHT = 0.3
const MOST_ATTEMPTS = 40
/** This exponent gives r = s³, which keeps the first node of degree 10 a millionth of the cell from the tip. */
const CUSP = { angle: 1e-3, leastExponent: 0.6 }

/**
 * Cuts a partition into cells, mostly four-sided, that follow its edges exactly: a graded triangulation whose triangles
 * are joined in pairs and smoothed. Where a curved wall folds a cell, the wall is cut finer there. The edges are
 * divided by the spacing, unless `firstCuts` says how.
 */
export function regionLattice(given: Partition, spacing: PartitionSpacing, firstCuts?: Cuts): RegionLattice {
  const partition = { ...given, edges: given.edges.map((edge) => ({ ...edge, curve: pinned(edge, given.vertices) })) }
  const cuts = firstCuts ?? divideEdges(partition, spacing)
  for (let attempt = 1; ; attempt++) {
    const chains = untangledChains(partition, cuts)
    const mesh = new Triangles(chains, partition.edges)
    const exponents = chains.origins.map((origin) => (origin < 0 ? null : (spacing.exponents[origin] ?? null)))
    const isGraded = (vertex: number): boolean => vertex < exponents.length && exponents[vertex] !== null
    if (!new Refinement(mesh, cuts, spacing, isGraded).run()) {
      if (attempt < MOST_ATTEMPTS) continue
      const place = mesh.segments.find((segment) => segment?.isSpent)?.start
      throw new GridFailure('it has gaps so long and narrow that they need too many cells', false, place)
    }
    easeCusps(mesh, exponents)
    const lattice = { partition, ...fitted(mesh, pairTriangles(mesh, isGraded), exponents) }
    const folded = lattice.cells.filter((_, cell) => !isUnfolded(lattice.quality[cell]))
    if (folded.length === 0) return lattice
    const walls = folded.flatMap((cell) =>
      cell.flatMap((vertex, i) => lattice.segmentBetween(vertex, cell[(i + 1) % cell.length]) ?? []),
    )
    if (attempt >= MOST_ATTEMPTS || walls.length === 0) throw foldedCells(lattice.vertices[folded[0][0]])
    for (const segment of walls) addCut(cuts[segment.edge], middleOf(segment))
  }
}

/** A cusp's width goes as r², so nodes that crowded into it as at a strong corner would be lost in round-off. */
function easeCusps(mesh: Triangles, exponents: (number | null)[]): void {
  mesh.corners.forEach((vertex, edge) => {
    const exponent = vertex < exponents.length ? exponents[vertex] : null
    if (exponent === null || mesh.regions[edge] === UNGRIDDED || mesh.angleAt(edge) > CUSP.angle) return
    exponents[vertex] = Math.max(exponent, CUSP.leastExponent)
  })
}

/** An edge's curve, shifted by what little it misses its vertices by. */
function pinned({ curve, from, to }: PartitionEdge, vertices: Vec[]): Piece {
  if (curve.steps === 0) return line(vertices[from], vertices[to])
  if (distance(vertices[from], curve.at(0)) + distance(vertices[to], curve.at(1)) < 1e-15) return curve
  const first = subtract(vertices[from], curve.at(0))
  const last = subtract(vertices[to], curve.at(1))
  const drift = subtract(last, first)
  return {
    at: (t) => add(curve.at(t), lerp(first, last, t)),
    tangent: (t) => add(curve.tangent(t), drift),
    steps: curve.steps,
  }
}

/** The cells within given half-edges, with Winslow smoothing unless that folds one. The walls and fans stay as they are. */
function fitted(
  mesh: Triangles,
  outlines: number[][],
  exponentsInMesh: (number | null)[],
): Omit<RegionLattice, 'partition'> {
  const inMesh = outlines.map((sides) => sides.map((edge) => mesh.corners[edge]))
  const isFixed = [...mesh.isOnWall]
  for (const cell of inMesh)
    if (cell.some((vertex) => typeof exponentsInMesh[vertex] === 'number'))
      for (const vertex of cell) isFixed[vertex] = true
  const used = [...new Set(inMesh.flat())]
  const fixed = used.filter((vertex) => isFixed[vertex])
  const order = [...fixed, ...used.filter((vertex) => !isFixed[vertex])]
  const numbers = new Int32Array(mesh.vertices.length)
  order.forEach((vertex, i) => (numbers[vertex] = i))
  const start = order.map((vertex) => mesh.vertices[vertex])
  const exponents = order.map((vertex) => exponentsInMesh[vertex] ?? null)

  const segments = new Map<number, Segment>()
  const keyOf = (a: number, b: number): number => Math.min(a, b) * order.length + Math.max(a, b)
  for (const segment of new Set(mesh.segments)) {
    if (!segment) continue
    segment.first = numbers[segment.first]
    segment.last = numbers[segment.last]
    segments.set(keyOf(segment.first, segment.last), segment)
  }
  const ordered = [...segments.values()].sort((a, b) => a.edge - b.edge || a.from - b.from)
  const segmentBetween = (a: number, b: number): Segment | undefined => segments.get(keyOf(a, b))
  const curveBetween: CurveBetween = (from, to) => {
    const segment = segmentBetween(from, to)
    return !segment || segment.piece.steps === 0
      ? null
      : segment.first === from
        ? segment.curve
        : reversed(segment.curve)
  }

  const unturned = inMesh.map((cell) => cell.map((vertex) => numbers[vertex]))
  const regions = outlines.map(([edge]) => mesh.regions[edge])
  function withVertices(vertices: Vec[]): Omit<RegionLattice, 'partition'> {
    const cells = unturned.map((cell) =>
      apexFirst(
        cell,
        vertices,
        (vertex) => exponents[vertex] !== null,
        (a, b) => segments.has(keyOf(a, b)),
      ),
    )
    const maps = cells.map((cell) => new CellMap(curveBetween, vertices, cell))
    return {
      vertices,
      exponents,
      cells,
      regions,
      maps,
      quality: maps.map(cellQuality),
      segments: ordered,
      segmentBetween,
    }
  }
  const movable = { vertices: start, cells: unturned, curveBetween, fixedCount: fixed.length, radius: 0, angles: [] }
  const relaxed =
    fixed.length < order.length &&
    relaxCells(
      movable,
      unturned.map((cell) => regularTarget(cell, start)),
      AREA_WEIGHT,
    )
  const smooth = relaxed ? withVertices([...start.slice(0, fixed.length), ...relaxed.inner]) : null
  return smooth?.quality.every(isUnfolded) ? smooth : withVertices(start)
}
