import { boundsOf, forMeetingPairs } from '@shared/geometry/bounds'
import { extentOf, samplesOf } from '@shared/geometry/segment'
import {
  areaWithin,
  planarGraph,
  simpleLoops,
  turnedRound,
  walksAlong,
  type HalfEdge,
} from '@shared/io/import/planar/graph'
import { chainStrokes, segmentsOf, type Chain } from './chain'
import { groupsOf } from '@shared/linked-groups'
import { WELD } from './weld'

/**
 * A curve is part of an outline only if at least this share of it lies on the outline, and at most this share sticks
 * out. Centre lines, dimension lines and hatching also enclose cells, but by a small part of their length.
 */
const LEAST_USED = 0.2
const MOST_OVERHANG = 0.3
/** Each round leaves out the curves that failed that test in the one before. */
const ROUNDS = 4

/** The outer boundaries of curves that overlap, overshoot or branch, and the curves that are left over. */
export function outerLoops(chains: Chain[]): { loops: Chain[]; rest: Chain[] } {
  const boxes = chains.map(segmentsOf).map((parts) => boundsOf(parts.flatMap(samplesOf), WELD * extentOf(parts)))
  const groups = groupsOf(chains, (link) => forMeetingPairs(boxes, link)).map(boundariesOf)
  return { loops: groups.flatMap(({ loops }) => loops), rest: groups.flatMap(({ rest }) => rest) }
}

function boundariesOf(group: Chain[]): { loops: Chain[]; rest: Chain[] } {
  let chains = group
  for (let round = 0; round < ROUNDS; round++) {
    const parts = chains.flatMap((chain) =>
      chain.flatMap((stroke) => stroke.segments.map((segment) => ({ chain, stroke, segment }))),
    )
    if (parts.length < 2) break
    const segments = parts.map(({ segment }) => segment)
    const tolerance = WELD * extentOf(segments)
    const graph = planarGraph(segments, tolerance)
    if (!graph) break
    const outside = walksAlong(graph.halfEdges).filter((walk) => areaWithin(walk) < 0)
    const loops = outside.flatMap(simpleLoops).map(turnedRound)
    const onLoops = new Set(loops.flat().map(({ edge }) => edge))
    const overhangs = oncePerEdge(outside.flat().filter(({ edge }) => !onLoops.has(edge)))

    const lengthsByChain = (halfEdges: HalfEdge[]): Map<Chain, number> => {
      const lengths = new Map<Chain, number>()
      for (const { edge } of halfEdges) {
        for (const { chain } of edge.owners.map((i) => parts[i]))
          lengths.set(chain, (lengths.get(chain) ?? 0) + edge.length)
      }
      return lengths
    }
    const whole = lengthsByChain(oncePerEdge(graph.halfEdges))
    const used = lengthsByChain(loops.flat())
    const overhanging = lengthsByChain(overhangs)
    const share = (lengths: Map<Chain, number>, chain: Chain): number =>
      (lengths.get(chain) ?? 0) / (whole.get(chain) ?? 1)
    const fitting = chains.filter(
      (chain) => !used.has(chain) || (share(used, chain) >= LEAST_USED && share(overhanging, chain) <= MOST_OVERHANG),
    )
    if (fitting.length === chains.length) {
      const asStrokes = (halfEdges: HalfEdge[]): Chain =>
        halfEdges.map(({ edge, segment }) => ({ ...parts[edge.owners[0]].stroke, segments: [segment] }))
      const trimmed = asStrokes(overhangs.filter(({ edge }) => used.has(parts[edge.owners[0]].chain)))
      const { strays, branches } = chainStrokes(trimmed, tolerance / 1000)
      return {
        loops: loops.map(asStrokes),
        rest: [...group.filter((chain) => !used.has(chain)), ...strays, ...branches],
      }
    }
    chains = fitting
  }
  return { loops: [], rest: group }
}

const oncePerEdge = (halfEdges: HalfEdge[]): HalfEdge[] => [
  ...new Map(halfEdges.map((half) => [half.edge, half])).values(),
]
