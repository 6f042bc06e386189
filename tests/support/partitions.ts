import { circularArc, line, type Piece } from '@shared/geometry/piece'
import { add, distance, polar, vec, type Vec } from '@shared/geometry/vec'
import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { RegionLattice } from '@workers/grid/regions/lattice'
import {
  UNGRIDDED,
  type Partition,
  type PartitionEdge,
  type PartitionSpacing,
  type RegionGrid,
} from '@workers/grid/regions/partition'
import { lobattoBasis } from '@workers/math/lagrange'
import { gaussLegendre } from '@workers/math/quadrature'

/** A partition put together by hand. Ends that coincide become one vertex. */
export class Drawing implements Partition {
  readonly vertices: Vec[] = []
  readonly edges: PartitionEdge[] = []
  readonly exponents: (number | null)[] = []
  private readonly numbers = new Map<string, number>()

  constructor(readonly longest: number[]) {}

  get spacing(): PartitionSpacing {
    return { longest: this.longest, exponents: this.exponents, wallTurn: 0.8, reach: 0.7, refinementPoints: [] }
  }

  vertex(point: Vec, exponent: number | null = null): number {
    const key = [point.x, point.y].map((value) => Math.round(value * 1e10 + 0.123)).join()
    const vertex = this.numbers.get(key) ?? this.vertices.push(point) - 1
    this.numbers.set(key, vertex)
    this.exponents[vertex] = exponent ?? this.exponents[vertex] ?? null
    return vertex
  }

  curve(curve: Piece, left: number, right: number, separates = false): this {
    this.edges.push({ from: this.vertex(curve.at(0)), to: this.vertex(curve.at(1)), curve, left, right, separates })
    return this
  }

  path(points: Vec[], left: number, right: number, separates = false): this {
    points.slice(1).forEach((point, i) => this.curve(line(points[i], point), left, right, separates))
    return this
  }

  /** Counter-clockwise. */
  polygon(points: Vec[], inside: number, outside: number, exponent: number | null = null): this {
    for (const point of points) this.vertex(point, exponent)
    return this.path([...points, points[0]], inside, outside)
  }

  box(
    x: number,
    y: number,
    width: number,
    height: number,
    inside = 0,
    outside = UNGRIDDED,
    exponent: number | null = null,
  ): this {
    const corners = [vec(-1, -1), vec(1, -1), vec(1, 1), vec(-1, 1)]
    return this.polygon(
      corners.map((to) => vec(x + (to.x * width) / 2, y + (to.y * height) / 2)),
      inside,
      outside,
      exponent,
    )
  }

  circle(x: number, y: number, radius: number, inside: number, outside: number, start = 0): this {
    return this.curve(circularArc(vec(x, y), radius, start, 2 * Math.PI), inside, outside)
  }

  graded(exponent: number, ...points: Vec[]): this {
    for (const point of points) this.vertex(point, exponent)
    return this
  }
}

export const regularPolygon = (centre: Vec, radius: number, count: number, start = 0): Vec[] =>
  Array.from({ length: count }, (_, i) => add(centre, polar(radius, start + (2 * Math.PI * i) / count)))

/** A line integral along an edge's own curve. */
function alongCurve(curve: Piece, integrand: (point: Vec, tangent: Vec) => number): number {
  const { nodes, weights } = gaussLegendre(12)
  const steps = 16 * curve.steps + 1
  let sum = 0
  for (let step = 0; step < steps; step++) {
    nodes.forEach(
      (node, i) =>
        (sum +=
          (weights[i] / steps) * integrand(curve.at((step + node) / steps), curve.tangent((step + node) / steps))),
    )
  }
  return sum
}

/** What is wrong with a grid, judged by its partition alone: areas by Green's formula, lengths, conformity and fans. */
export function faultsOf(drawing: Drawing, lattice: RegionLattice, grid: RegionGrid, tolerance = 1e-7): string[] {
  const faults = new Set<string>()
  const { degree, nodes, map, sides, regionOf } = grid
  const { weights } = lobattoBasis(degree)
  const count = degree + 1
  const pointAt = (slot: number): Vec => vec(map[slot * MAP_STRIDE], map[slot * MAP_STRIDE + 1])

  const exact = drawing.longest.map(() => 0)
  for (const { curve, left, right } of drawing.edges) {
    const area = alongCurve(curve, (point, tangent) => point.x * tangent.y)
    if (left >= 0) exact[left] += area
    if (right >= 0) exact[right] -= area
  }
  const areas = exact.map(() => 0)
  const slotOf = new Int32Array(grid.nodeCount).fill(-1)
  const uses = new Int32Array(grid.nodeCount)
  nodes.forEach((node, slot) => {
    const weight = weights[slot % count] * weights[Math.floor(slot / count) % count]
    areas[regionOf[Math.floor(slot / count ** 2)]] += weight * jacobianAt(map, slot * MAP_STRIDE)
    if (slotOf[node] >= 0 && distance(pointAt(slot), pointAt(slotOf[node])) > 1e-11)
      faults.add('a node is in two places')
    slotOf[node] = slot
    uses[node]++
  })
  if (uses.includes(0)) faults.add('a node is unused')
  areas.forEach((area, region) => {
    if (!(Math.abs(area - exact[region]) <= tolerance * exact[region] + 1e-13))
      faults.add(`region ${region} has area ${area}, not ${exact[region]}`)
  })

  const lengths = drawing.edges.map(() => [0, 0])
  const onEdges = new Set(sides.flatMap(({ slots }) => slots))
  for (const { edge, patch, isLeft, slots, facing } of sides) {
    const { left, right, separates, twin, from } = drawing.edges[edge]
    if (regionOf[patch] !== (isLeft ? left : right)) faults.add('a side is in the wrong region')
    const along = Math.abs(slots[1] - slots[0]) === 1 ? 2 : 4
    slots.forEach(
      (slot, i) =>
        (lengths[edge][isLeft ? 0 : 1] +=
          weights[i] * Math.hypot(map[slot * MAP_STRIDE + along], map[slot * MAP_STRIDE + along + 1])),
    )
    if (facing < 0 !== (twin === undefined && Math.min(left, right) < 0))
      faults.add('a side lacks the one that faces it')
    if (facing < 0) continue
    const shift = distance(drawing.vertices[from], drawing.vertices[drawing.edges[twin ?? edge].from])
    const other = sides[facing].slots
    if (slots.some((slot, i) => Math.abs(distance(pointAt(slot), pointAt(other[i])) - shift) > 1e-11))
      faults.add('facing sides differ')
    if ((nodes[slots[1]] !== nodes[other[1]]) !== (separates || twin !== undefined))
      faults.add('facing sides are wrongly joined')
  }
  drawing.edges.forEach(({ curve, left, right }, edge) => {
    const length = alongCurve(curve, (_, tangent) => Math.hypot(tangent.x, tangent.y))
    if (
      [left, right].some(
        (region, side) => region >= 0 && !(Math.abs(lengths[edge][side] / length - 1) < 10 * tolerance),
      )
    )
      faults.add(`edge ${edge} has the wrong length`)
  })
  regionOf.forEach((_, patch) => {
    for (const offset of [1, count, count + degree, degree * count + 1]) {
      const slot = patch * count ** 2 + offset
      if (uses[nodes[slot]] === 1 && !onEdges.has(slot)) faults.add('an inner side has no neighbour')
    }
  })
  for (const cell of lattice.cells) {
    if (cell.some((vertex, i) => lattice.exponents[vertex] !== null && (i > 0 || cell.length === 4)))
      faults.add('a cell at a graded vertex is not collapsed on it')
  }
  return [...faults]
}
