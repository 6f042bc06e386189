import { gentleChords } from '@shared/geometry/chord'
import { footOn, treeOf, type ChordTree } from '@shared/geometry/chord-tree'
import { directionAt } from '@shared/geometry/piece'
import { piecesOf, placementOf, toShape } from '@shared/geometry/shapes'
import { add, cross, distance, dot, rotate, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { groupBy } from '@shared/group-by'
import { indexOf, partOf, type Layer, type PartIndex } from '@shared/model/painting/layers'
import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { lobattoBasis } from '@workers/math/lagrange'
import type { BoxGrid } from '@workers/methods/regions/box-grid'
import type { Physics } from '@workers/methods/regions/system'
import { outOfFrame } from '@workers/scatterer/frame'
import type { NodeForces } from './node-forces'

/** A node of a wall, in scene coordinates. */
export interface WallNode {
  point: Vec
  /** The derivative with respect to the position of this point of the outline. */
  force: Vec
  /** The length of wall that it stands for. */
  length: number
  /** Where it is on its piece. */
  t: number
}

/** The forces on one stretch of a part's outline. Plain data. */
export interface WallForces {
  owner: PartIndex
  /** An index into `piecesOf` its shape. */
  piece: number
  nodes: WallNode[]
}

/** Outlines are joined within 1e-7 of their size, so a node may be a little further than that from its own. */
const ON_OUTLINE = 1e-6
/** Edges whose directions differ by less than about this many radians do not fix where their vertex lies along them. */
const PARALLEL = 1e-4

/** The forces on the nodes of a grid's edges, as forces on the points of the outlines that the edges come from. */
export function wallForces(boxGrid: BoxGrid, physics: Physics, layers: Layer[], forces: NodeForces): WallForces[] {
  const { layout, lattice } = boxGrid.plan
  const { frame } = layout
  const nodesOfEdges = edgeNodes(boxGrid, forces)
  const trees = new Map<Layer, ChordTree>()

  function footOnShape(layer: Layer, point: Vec, admits?: (piece: number) => boolean): ReturnType<typeof footOn> {
    const part = partOf(physics, layer)
    const pieces = trees.has(layer) ? [] : piecesOf(part.shape)
    const tree = trees.get(layer) ?? treeOf({ pieces, chords: pieces.flatMap(gentleChords), size: layer.outline.size })
    trees.set(layer, tree)
    const own = toShape(placementOf(part), subtract(point, vec(layer.shift, 0)))
    return footOn(tree, own, ON_OUTLINE * Math.max(frame.length, layer.outline.size), admits)
  }

  const edges = lattice.partition.edges.map(({ curve, from, to }, index): Edge => {
    const nodes = nodesOfEdges[index]
    const { boxSide, walls } = layout.edges[index]
    const isBare = boxSide !== undefined || walls.some((wall) => wall?.owner === null)
    // Two points off the middle tell an outline that runs along the edge from one that crosses it.
    const [first, second] = [0.37, 0.71].map((t) => outOfFrame(frame, curve.at(t)))
    const layer = isBare ? undefined : layers.findLast((each) => footOnShape(each, first) && footOnShape(each, second))
    const piece = (layer && footOnShape(layer, first)?.piece) ?? 0
    if (layer) for (const node of nodes) node.t = footOnShape(layer, node.point, (own) => own === piece)?.t ?? NaN
    const tangents = [0, 1].map((t) => rotate(directionAt(curve, t), frame.angle))
    return { nodes, layer, piece, vertices: [from, to], tangents }
  })
  addJunctionForces(edges)
  return edges.flatMap(({ layer, piece, nodes }) =>
    layer ? { owner: indexOf(layer), piece, nodes: nodes.filter(({ t }) => t >= 0) } : [],
  )
}

interface EdgeNode extends WallNode {
  tangent: Vec
}

interface Edge {
  nodes: EdgeNode[]
  /** Undefined for one that cannot move, such as the ground. */
  layer?: Layer
  piece: number
  /** At its two ends. */
  vertices: number[]
  tangents: Vec[]
}

/** The nodes of each edge in order, with the forces from both its sides. */
function edgeNodes({ grid, plan: { layout } }: BoxGrid, forces: NodeForces): EdgeNode[][] {
  const { frame } = layout
  const { weights } = lobattoBasis(grid.degree)
  const all = layout.edges.map((): EdgeNode[] => [])
  // A patch's corner may lie on two edges, and its force counts once.
  const taken = new Set<number>()
  const take = (slot: number | undefined): Vec =>
    slot === undefined || taken.has(slot) ? vec(0, 0) : (taken.add(slot), vec(forces.x[slot], forces.y[slot]))

  for (const { edge, isLeft, slots, facing } of grid.sides) {
    if (isLeft !== (layout.edges[edge].left !== UNGRIDDED)) continue
    const across = grid.sides[facing]?.edge === edge ? grid.sides[facing].slots : []
    const step = slots[1] - slots[0]
    slots.forEach((slot, i) => {
      const at = slot * MAP_STRIDE
      const along = at + (Math.abs(step) === 1 ? 2 : 4)
      const speed = Math.hypot(grid.map[along], grid.map[along + 1])
      const force = scale(rotate(add(take(slot), take(across[i])), frame.angle), 1 / frame.length)
      const length = speed * weights[i] * frame.length
      const before = i === 0 ? all[edge].at(-1) : undefined
      if (before) return void Object.assign(before, { force: add(before.force, force), length: before.length + length })
      const point = outOfFrame(frame, vec(grid.map[at], grid.map[at + 1]))
      const tangent = scale(vec(grid.map[along], grid.map[along + 1]), speed && Math.sign(step) / speed)
      all[edge].push({ point, force, length, t: NaN, tangent: rotate(tangent, frame.angle) })
    })
  }
  return all
}

/**
 * Where two outlines meet, or one meets the ground, the vertex moves so as to stay on both. It then slides along each
 * edge, and that edge's nodes slide with it, less and less toward the far end. This adds the work done in sliding.
 */
function addJunctionForces(edges: Edge[]): void {
  const ends = edges.flatMap((edge) => (edge.nodes.length > 0 ? [0, 1].map((end) => endOf(edge, end)) : []))
  for (const meeting of groupBy(ends, ({ vertex }) => vertex).values()) {
    const owned = meeting.filter(({ layer }) => layer)
    if (meeting.every(({ layer }) => layer === meeting[0].layer)) continue
    // The vertex's velocity V makes Σ (n·(V − Vₑ))² + ε|V − V̄|² least, where V̄ is the mean of the outlines' own.
    const small = PARALLEL ** 2
    const sum = (term: (tangent: Vec) => number): number => meeting.reduce((all, end) => all + term(end.tangent), 0)
    const xx = small + sum(({ y }) => y * y)
    const xy = -sum(({ x, y }) => x * y)
    const yy = small + sum(({ x }) => x * x)
    const pull = meeting.reduce((all, { tangent, slide }) => add(all, scale(tangent, slide)), vec(0, 0))
    const solved = scale(vec(yy * pull.x - xy * pull.y, xx * pull.y - xy * pull.x), 1 / (xx * yy - xy * xy))
    for (const { node, tangent, slide } of owned) {
      const across = scale(vec(-tangent.y, tangent.x), cross(tangent, solved))
      const follows = add(across, scale(solved, small / owned.length))
      node.force = add(node.force, subtract(follows, scale(tangent, slide)))
    }
  }
}

/** `slide` is the work done for each metre that this end slides along the edge. */
function endOf(
  { nodes, layer, vertices, tangents }: Edge,
  end: number,
): { vertex: number; layer?: Layer; node: EdgeNode; tangent: Vec; slide: number } {
  const outward = end === 0 ? nodes : nodes.toReversed()
  let passed = 0
  const distances = outward.map(({ point }, i) => (passed += i && distance(point, outward[i - 1].point)))
  const slide = outward.reduce(
    (sum, { force, tangent }, i) => sum + (1 - distances[i] / passed) * dot(force, i === 0 ? tangents[end] : tangent),
    0,
  )
  return { vertex: vertices[end], layer, node: outward[0], tangent: tangents[end], slide }
}
