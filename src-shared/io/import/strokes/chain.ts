import { distance, type Vec } from '@shared/geometry/vec'
import { forNearPairs } from './near-pairs'
import { extentOf, reverseSegment, type Segment } from '@shared/geometry/segment'
import type { Stroke } from './stroke'
import { WELD } from './weld'

/** Strokes in order, each turned to start where the last one ends. */
export type Chain = Stroke[]

export const segmentsOf = (chain: Chain): Segment[] => chain.flatMap(({ segments }) => segments)
export const startOf = ({ segments }: Stroke): Vec => segments[0].from
export const endOf = ({ segments }: Stroke): Vec => segments[segments.length - 1].to

export interface Chains {
  loops: Chain[]
  /** Open at one end or both. */
  strays: Chain[]
  /** Between two places where three or more strokes meet. */
  branches: Chain[]
}

/** Stroke i has the ends 2i and 2i + 1. An end's partner is the end that it joins, or one of these two marks. */
const FREE = -1
const JUNCTION = -2

/** Joins open strokes end to end, whatever their order and direction. Ends within `roundOff` are one point. */
export function chainStrokes(strokes: Stroke[], roundOff: number): Chains {
  const first = follow(strokes, roundOff)
  if (first.branches.length === 0) return first
  // Without the strays that hung from them, some junctions are plain joints.
  const second = follow(first.branches.flat(), roundOff)
  return {
    loops: [...first.loops, ...second.loops],
    strays: [...first.strays, ...second.strays],
    branches: second.branches,
  }
}

function follow(strokes: Stroke[], roundOff: number): Chains {
  const partners = pairEnds(strokes, roundOff)
  const chains: Chains = { loops: [], strays: [], branches: [] }
  const used = new Uint8Array(strokes.length)

  function walkFrom(first: number): void {
    if (used[first >> 1]) return
    const chain: Chain = []
    let end = first
    do {
      const stroke = strokes[end >> 1]
      used[end >> 1] = 1
      chain.push(end % 2 === 0 ? stroke : { ...stroke, segments: stroke.segments.map(reverseSegment).reverse() })
      end = partners[end ^ 1]
    } while (end >= 0 && end !== first)
    if (end === first || distance(startOf(chain[0]), endOf(chain[chain.length - 1])) <= roundOff)
      chains.loops.push(chain)
    else if (end === JUNCTION && partners[first] === JUNCTION) chains.branches.push(chain)
    else chains.strays.push(chain)
  }

  partners.forEach((partner, end) => partner < 0 && walkFrom(end))
  strokes.forEach((_, i) => walkFrom(2 * i))
  return chains
}

/** Ends that coincide are paired first, so that short segments are never skipped; then the rest, nearest first. */
function pairEnds(strokes: Stroke[], roundOff: number): Int32Array {
  const ends = strokes.flatMap((stroke) => [startOf(stroke), endOf(stroke)])
  const partners = new Int32Array(ends.length).fill(FREE)
  forNearPairs(
    ends,
    () => roundOff,
    (i, j) => {
      partners[i] = partners[i] === FREE ? j : JUNCTION
      partners[j] = partners[j] === FREE ? i : JUNCTION
    },
  )
  partners.forEach((partner, end) => {
    if (partner >= 0 && partners[partner] !== end) partners[end] = JUNCTION
  })

  const reach = WELD * extentOf(segmentsOf(strokes))
  let free = [...ends.keys()].filter((end) => partners[end] === FREE)
  for (const fraction of [1e-4, 1e-3, 1e-2, 0.1, 1]) {
    const gaps: { a: number; b: number; gap: number }[] = []
    forNearPairs(
      free.map((end) => ends[end]),
      () => fraction * reach,
      (i, j, gap) => {
        const a = free[i]
        const b = free[j]
        const collapses = a >> 1 === b >> 1 && gap > WELD * extentOf(strokes[a >> 1].segments)
        if (!collapses && gaps.length < 8 * ends.length) gaps.push({ a, b, gap })
      },
    )
    for (const { a, b } of gaps.sort((p, q) => p.gap - q.gap)) {
      if (partners[a] === FREE && partners[b] === FREE) [partners[a], partners[b]] = [b, a]
    }
    free = free.filter((end) => partners[end] === FREE)
  }
  return partners
}
