import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import type { Matrix } from '@workers/linalg/matrix'
import type { Element, ElementProblem } from '@workers/linalg/multifrontal'
import { writePatchMatrix } from '@workers/linalg/patch-stencil'
import type { Medium } from '@workers/scatterer/equations'
import { ON_AXIS, PatchOperator } from './operator'

/** Which unknown each node is: −1 where the field is given, on a soft wall or the axis. Twins share one. */
export interface Numbering {
  unknownOf: Int32Array
  count: number
}

export function numberUnknowns(grid: PatchGrid, { wall, azimuth }: Medium): Numbering {
  const unknownOf = new Int32Array(grid.nodeCount)
  const { nodes, twins } = grid.wall
  for (const node of wall.kind === 'dirichlet' ? nodes : (twins ?? [])) unknownOf[node] = -1
  // Every order but m = 0 vanishes on the axis.
  if (azimuth) grid.nodes.forEach((node, slot) => grid.map[slot * MAP_STRIDE + 1] <= ON_AXIS && (unknownOf[node] = -1))
  let count = 0
  for (let node = 0; node < grid.nodeCount; node++) if (unknownOf[node] === 0) unknownOf[node] = count++
  twins?.forEach((twin, entry) => (unknownOf[twin] = unknownOf[nodes[entry]]))
  return { unknownOf, count }
}

/** Each patch's matrix on its own unknowns, with the wall's term −β ∮ u v ds. */
export function patchElements(
  grid: PatchGrid,
  medium: Medium,
  { unknownOf, count }: Numbering,
): Pick<ElementProblem, 'elements' | 'matrixOf'> {
  const slots = (grid.degree + 1) ** 2
  const { wall } = medium
  const operator = new PatchOperator(grid, medium)
  const beta = wall.kind === 'robin' ? wall.beta : { re: 0, im: 0 }
  const wallEntries = grid.patches.map((): number[] => [])
  grid.wall.slots.forEach((slot, entry) => wallEntries[Math.floor(slot / slots)].push(entry))

  // A collapsed side lists one unknown many times, and its rows add up.
  const rowOfSlot = new Int32Array(grid.nodes.length).fill(-1)
  const listed = new Int32Array(grid.nodes.length)
  const listedAt = new Int32Array(count).fill(-1)
  const elements = grid.patches.map((_, patch): Element => {
    const first = patch * slots
    let size = 0
    for (let slot = first; slot < first + slots; slot++) {
      const unknown = unknownOf[grid.nodes[slot]]
      if (unknown < 0) continue
      if (listedAt[unknown] < first) listed[(listedAt[unknown] = first + size++)] = unknown
      rowOfSlot[slot] = listedAt[unknown] - first
    }
    const middle = (first + (grid.degree >> 1) * (grid.degree + 2)) * MAP_STRIDE
    return { unknowns: listed.subarray(first, first + size), x: grid.map[middle], y: grid.map[middle + 1] }
  })

  const real = new Float64Array(slots * slots)
  const imaginary = new Float64Array(slots * slots)
  function matrixOf(patch: number): Matrix {
    const size = elements[patch].unknowns.length
    const rows = rowOfSlot.subarray(patch * slots, (patch + 1) * slots)
    const re = real.subarray(0, size * size)
    const isLossy = grid.patches[patch].inside
      ? wall.kind === 'transmission' && wall.material.index.im > 0
      : beta.im !== 0 && wallEntries[patch].length > 0
    const im = isLossy ? imaginary.subarray(0, size * size).fill(0) : null
    operator.select(patch)
    writePatchMatrix(operator, rows, size, re)
    for (let slot = 0; im && slot < slots; slot++)
      if (rows[slot] >= 0) im[rows[slot] * (size + 1)] -= operator.loss[slot]
    for (const entry of wall.kind === 'robin' ? wallEntries[patch] : []) {
      const diagonal = rowOfSlot[grid.wall.slots[entry]] * (size + 1)
      if (diagonal < 0) continue
      re[diagonal] -= beta.re * grid.wall.weights[entry]
      if (im) im[diagonal] -= beta.im * grid.wall.weights[entry]
    }
    return { rows: size, columns: size, re, im }
  }
  return { elements, matrixOf }
}
