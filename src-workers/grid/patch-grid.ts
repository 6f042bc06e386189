import { lobattoBasis } from '../math/lagrange'
import { jacobianAt, MAP_STRIDE, SIDE_ENDS } from './cell-map'
import type { FittedLattice } from './fit'
import { foldedCells, sweepOf } from './lattice'
import { patchesOf, type Patch } from './patches'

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
  weights: Float64Array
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
  const map = sampleMaps(lattice, patches, degree)
  const arcs = patches.flatMap(({ rim }, patch) =>
    rim.flatMap((edge, side) => {
      if (edge?.on !== 'circle') return []
      const [start, sweep] = [lattice.angles[edge.index], sweepOf(lattice.angles, edge.index)]
      const along = sideSlots(patch, side, degree).map((slot) => nodes[slot])
      return { nodes: edge.forward ? along : along.reverse(), start, sweep }
    }),
  )
  return {
    degree,
    patches,
    nodeCount,
    nodes,
    map,
    wall: wallQuadrature(patches, nodes, map, degree),
    radius: lattice.radius,
    arcs,
  }
}

/** Where in `nodes` a patch's side stands. */
function sideSlots(patch: number, side: number, degree: number): number[] {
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
      const [a, b] = [vertices[from], vertices[to]]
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

function sampleMaps({ maps }: FittedLattice, patches: Patch[], degree: number): Float64Array {
  const { nodes } = lobattoBasis(degree)
  const count = degree + 1
  const map = new Float64Array(patches.length * count * count * MAP_STRIDE)
  const [xis, stretches] = [new Float64Array(count), new Float64Array(count)]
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
      else if (!(jacobianAt(map, at) > 0)) throw foldedCells()
    }
  })
  return map
}

function wallQuadrature(patches: Patch[], nodes: Int32Array, map: Float64Array, degree: number): WallQuadrature {
  const sides = patches.flatMap(({ rim }, patch) =>
    rim.flatMap((edge, side) => (edge?.on === 'wall' ? { patch, side, sense: edge.forward ? 1 : -1 } : [])),
  )
  const size = sides.length * (degree + 1)
  const [x, y, normalX, normalY, weights] = [0, 1, 2, 3, 4].map(() => new Float64Array(size))
  const wall = { slots: new Int32Array(size), nodes: new Int32Array(size), x, y, normalX, normalY, weights }
  sides.forEach(({ patch, side, sense }, index) => {
    sideSlots(patch, side, degree).forEach((slot, i) => {
      const [entry, at] = [index * (degree + 1) + i, slot * MAP_STRIDE]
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
