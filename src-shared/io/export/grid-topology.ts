import type { BoundaryName } from '@shared/solver-api'
import type { FileBlock } from './grid-blocks'
import { BLOCK_SIDES, nodeOnSide, runsAlongI, type BlockTopology, type SideRange } from './neutral-map'

function wholeSides(blocks: readonly FileBlock[]): SideRange[] {
  return blocks.flatMap(({ ni, nj }, block) =>
    BLOCK_SIDES.map((side) => ({ block, side, from: 0, to: (runsAlongI(side) ? ni : nj) - 1 })),
  )
}

/** Shared nodes are equal to the last bit, so the first two nodes from either end tell which sides meet. */
export function blockTopology(blocks: readonly FileBlock[]): BlockTopology {
  const topology: BlockTopology = { boundaries: [], joins: [] }
  const unmatched = new Map<string, SideRange>()
  const keyOf = ({ block, side, from, to }: SideRange): string =>
    [from, from + Math.sign(to - from)].map((i) => placeOf(blocks[block], nodeOnSide(blocks[block], side, i))).join()
  for (const range of wholeSides(blocks)) {
    const { boundaries, hasTip } = blocks[range.block]
    const name = hasTip && range.side === 'iMin' ? 'pole' : boundaries[range.side]
    if (name) {
      topology.boundaries.push({ ...range, name })
      continue
    }
    const backward = { ...range, from: range.to, to: range.from }
    const match = [range, backward].find((own) => unmatched.has(keyOf(own)))
    const other = match && unmatched.get(keyOf(match))
    if (other) topology.joins.push([other, match])
    else unmatched.set(keyOf(range), range)
  }
  return topology
}

/**
 * For each boundary, 1 at the nodes on it and 0 elsewhere, block after block. Every copy of a node is marked, also in
 * a block that only touches the boundary, so that the marks survive a merge.
 */
export function boundaryMarks(blocks: readonly FileBlock[]): Partial<Record<BoundaryName, Uint8Array>> {
  const places = new Map<BoundaryName, Set<string>>()
  for (const { block, side, to } of wholeSides(blocks)) {
    const name = blocks[block].boundaries[side]
    if (!name) continue
    const found = places.get(name) ?? new Set()
    for (let i = 0; i <= to; i++) found.add(placeOf(blocks[block], nodeOnSide(blocks[block], side, i)))
    places.set(name, found)
  }
  const firsts = [0]
  for (const { x } of blocks) firsts.push(firsts[firsts.length - 1] + x.length)
  const marks = [...places].map(([name, found]) => ({ name, found, values: new Uint8Array(firsts[blocks.length]) }))
  for (const { block, side, to } of wholeSides(blocks)) {
    for (let i = 0; i <= to; i++) {
      const node = nodeOnSide(blocks[block], side, i)
      const place = placeOf(blocks[block], node)
      for (const { found, values } of marks) if (found.has(place)) values[firsts[block] + node] = 1
    }
  }
  return Object.fromEntries(marks.map(({ name, values }) => [name, values]))
}

const placeOf = ({ obstacle, x, y }: FileBlock, node: number): string => `${obstacle} ${x[node]} ${y[node]}`
