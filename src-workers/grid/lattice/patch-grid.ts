import { lobattoBasis } from '@workers/math/lagrange'
import { jacobianAt, MAP_STRIDE, SIDE_ENDS, type CellMap } from './cell-map'
import type { FittedLattice } from './fit'
import { foldedCells, sweepOf, type Role } from './lattice'
import { patchesOf, type CellLayer, type Patch, type RimSide } from './patches'

/** Gauss-Lobatto nodes on every patch of a lattice. Plain data, so that it can be sent to a worker. */
export interface PatchGrid {
  degree: number
  patches: Patch[]
  nodeCount: number
  /** For each patch, (degree + 1)² node numbers with s running fastest. Neighbours share their edge nodes. */
  nodes: Int32Array
  /** The position and its derivatives in the patch's own coordinates, at each entry of `nodes`. */
  map: Float64Array
  wall: WallQuadrature
  radius: number
  arcs: CircleArc[]
}

/** The nodes along the wall. One that two patches share stands twice, since its normal may differ. */
export interface WallQuadrature {
  /** Where each stands in the grid's `nodes`. */
  slots: Int32Array
  nodes: Int32Array
  x: Float64Array
  y: Float64Array
  /** Pointing into the fluid. */
  normalX: Float64Array
  normalY: Float64Array
  /** For a body of revolution they include the distance from the axis. */
  weights: Float64Array
  /** The same places as seen from inside a penetrable body. */
  twins?: Int32Array
}

/** A patch's side on the circle; its nodes are evenly mapped onto the angles from `start` through `sweep`. */
export interface CircleArc {
  nodes: number[]
  start: number
  sweep: number
}

export function patchGrid(lattice: FittedLattice, degree: number): PatchGrid {
  const patches = patchesOf(lattice, degree)
  const { nodes, nodeCount } = numberNodes(patches, degree)
  const map = sampleMaps(lattice.maps, patches, degree)
  const sides = patches.flatMap(({ rim }, patch) =>
    rim.flatMap((edge, side): RimPatch[] => {
      if (!edge) return []
      const role = edge.on === 'circle' ? 'circle' : (lattice.roles?.get(lattice.wall[edge.index].piece) ?? 'wall')
      return [{ ...edge, role, side, slots: sideSlots(patch, side, degree) }]
    }),
  )
  const arcs = sides.flatMap(({ role, index, forward, slots }): CircleArc[] => {
    const along = slots.map((slot) => nodes[slot])
    if (role === 'circle')
      return [
        {
          nodes: forward ? along : along.reverse(),
          start: lattice.angles[index],
          sweep: sweepOf(lattice.angles, index),
        },
      ]
    if (role !== 'sphere') return []
    // The sphere's piece runs clockwise through half a turn.
    const { from, to } = lattice.wall[index]
    return [{ nodes: forward ? along.reverse() : along, start: Math.PI * (1 - to), sweep: Math.PI * (to - from) }]
  })
  const wall = wallQuadrature(
    sides.filter(({ role }) => role === 'wall'),
    nodes,
    map,
    degree,
  )
  if (lattice.roles) wall.weights.forEach((weight, i) => (wall.weights[i] = weight * Math.max(0, wall.y[i])))
  const grid = { degree, patches, nodeCount, nodes, map, wall, radius: lattice.radius, arcs }
  return lattice.firstInside === undefined ? grid : withTwins(grid)
}

interface RimPatch extends RimSide {
  role: Role | 'wall' | 'circle'
  side: number
  slots: number[]
}

/** Gives the patches inside the body their own copy of each node on the wall, since the field jumps there. */
function withTwins(grid: PatchGrid): PatchGrid {
  const { patches, nodes, nodeCount, wall, degree } = grid
  const twinOf = new Map([...new Set(wall.nodes)].map((node, i) => [node, nodeCount + i]))
  const first = patches.findIndex(({ inside }) => inside) * (degree + 1) ** 2
  for (let slot = first; slot < nodes.length; slot++) nodes[slot] = twinOf.get(nodes[slot]) ?? nodes[slot]
  return {
    ...grid,
    nodeCount: nodeCount + twinOf.size,
    wall: { ...wall, twins: wall.nodes.map((node) => twinOf.get(node) ?? node) },
  }
}

/** Where in `nodes` a patch's side stands. */
export function sideSlots(patch: number, side: number, degree: number): number[] {
  const count = degree + 1
  const first = patch * count * count + [0, degree, degree * count, 0][side]
  const slots: number[] = []
  for (let i = 0; i < count; i++) slots.push(first + i * (side % 2 === 0 ? 1 : count))
  return slots
}

function numberNodes(patches: Patch[], degree: number): { nodes: Int32Array; nodeCount: number } {
  const vertexCount = patches.reduce((most, { vertices }) => Math.max(most, ...vertices), 0) + 1
  const nodes = new Int32Array(patches.length * (degree + 1) ** 2).fill(-1)
  const edgeStarts = new Map<number, number>()
  let nodeCount = vertexCount
  patches.forEach(({ vertices }, patch) => {
    SIDE_ENDS.forEach(([from, to], side) => {
      const a = vertices[from]
      const b = vertices[to]
      const key = Math.min(a, b) * vertexCount + Math.max(a, b)
      const start = edgeStarts.get(key) ?? nodeCount
      if (a !== b && start === nodeCount) {
        edgeStarts.set(key, start)
        nodeCount += degree - 1
      }
      sideSlots(patch, side, degree).forEach((slot, i) => {
        nodes[slot] = i === 0 || a === b ? a : i === degree ? b : start + (a < b ? i : degree - i) - 1
      })
    })
  })
  for (let slot = 0; slot < nodes.length; slot++) if (nodes[slot] < 0) nodes[slot] = nodeCount++
  return { nodes, nodeCount }
}

export function sampleMaps(maps: CellMap[], patches: CellLayer[], degree: number): Float64Array {
  const { nodes } = lobattoBasis(degree)
  const count = degree + 1
  const map = new Float64Array(patches.length * count * count * MAP_STRIDE)
  const xis = new Float64Array(count)
  const stretches = new Float64Array(count)
  patches.forEach(({ cell, from, to, power, vertices }, patch) => {
    for (let i = 0; i < count; i++) {
      const level = from + nodes[i] * (to - from)
      xis[i] = level ** power
      stretches[i] = power * level ** (power - 1) * (to - from)
    }
    const first = patch * count * count * MAP_STRIDE
    maps[cell].sample(xis, nodes, map, first)
    for (let slot = 0, at = first; slot < count * count; slot++, at += MAP_STRIDE) {
      const i = slot % count
      map[at + 2] *= stretches[i]
      map[at + 3] *= stretches[i]
      if (i === 0 && vertices[0] === vertices[3]) map[at + 4] = map[at + 5] = 0
      else if (!(jacobianAt(map, at) > 0)) throw foldedCells(maps[cell].points[0])
    }
  })
  return map
}

function wallQuadrature(sides: RimPatch[], nodes: Int32Array, map: Float64Array, degree: number): WallQuadrature {
  const size = sides.length * (degree + 1)
  const [x, y, normalX, normalY, weights] = [0, 1, 2, 3, 4].map(() => new Float64Array(size))
  const wall = { slots: new Int32Array(size), nodes: new Int32Array(size), x, y, normalX, normalY, weights }
  sides.forEach(({ side, forward, slots }, index) => {
    const sense = forward ? 1 : -1
    slots.forEach((slot, i) => {
      const entry = index * (degree + 1) + i
      const at = slot * MAP_STRIDE
      const along = at + (side % 2 === 0 ? 2 : 4)
      const speed = Math.sqrt(map[along] ** 2 + map[along + 1] ** 2)
      wall.slots[entry] = slot
      wall.nodes[entry] = nodes[slot]
      x[entry] = map[at]
      y[entry] = map[at + 1]
      normalX[entry] = speed && (sense * map[along + 1]) / speed
      normalY[entry] = speed && (-sense * map[along]) / speed
      weights[entry] = speed * lobattoBasis(degree).weights[i]
    })
  })
  return wall
}
