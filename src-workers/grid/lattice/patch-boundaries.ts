import type { PatchBoundary } from '@shared/solver-api'
import { MAP_STRIDE } from './cell-map'
import { sideSlots, type PatchGrid } from './patch-grid'

/**
 * The position at each entry of a grid's `nodes`. Each patch's map rounds differently, so all the entries of one node
 * take the same values, and so do the two copies of a node on a penetrable wall.
 */
export function sharedPositions({ nodes, nodeCount, map, wall }: PatchGrid): { x: Float64Array; y: Float64Array } {
  const slotOf = new Int32Array(nodeCount)
  nodes.forEach((node, slot) => (slotOf[node] = slot))
  wall.nodes.forEach((node, i) => (slotOf[node] = wall.slots[i]))
  wall.twins?.forEach((twin, i) => (slotOf[twin] = slotOf[wall.nodes[i]]))
  return {
    x: Float64Array.from(nodes, (node) => map[slotOf[node] * MAP_STRIDE]),
    y: Float64Array.from(nodes, (node) => map[slotOf[node] * MAP_STRIDE + 1]),
  }
}

/** The sides that no two patches share. Each is told by its second node, which lies on no other side. */
export function patchBoundaries({ patches, nodes, nodeCount, degree, wall, arcs }: PatchGrid): PatchBoundary[] {
  const uses = new Int32Array(nodeCount)
  for (const node of nodes) uses[node]++
  const onWall = new Set([...wall.nodes, ...(wall.twins ?? [])])
  const onCircle = new Set(arcs.flatMap((arc) => arc.nodes))
  return patches.flatMap((_, patch) =>
    [0, 1, 2, 3].flatMap((side): PatchBoundary[] => {
      const node = nodes[sideSlots(patch, side, degree)[1]]
      if (uses[node] > 1) return []
      return [{ patch, side, name: onWall.has(node) ? 'wall' : onCircle.has(node) ? 'farfield' : 'axis' }]
    }),
  )
}
