import { placedOutline } from '@shared/geometry/shapes'
import { extentOf, type Segment } from '@shared/geometry/segment'
import type { Vec } from '@shared/geometry/vec'
import { shapeOfLoop } from '@shared/io/import/strokes/loop-shape'
import { WELD, weld } from '@shared/io/import/strokes/weld'
import { InputError } from '@shared/input-error'
import { areaWithin, lengthOf, planarGraph, simpleLoops, turnedRound, walksAlong, type HalfEdge } from './graph'

/** Relative to the outline's size. The finest is tried first, so that a thin trailing edge keeps its two sides. */
const TOLERANCES = [1e-8, 1e-6, WELD]
/** Loops cut off at crossings may have this share of the area in all, and be this share of the size wide on average. */
const HAIRLINE = 1e-3

export interface Untangled {
  /** Empty if the curve only runs out and back. */
  segments: Segment[]
  /** For each segment, the index of the one that it is part of. */
  owners: number[]
  /** One place where the curve met itself. */
  place: Vec
}

/**
 * Makes a simple loop of one that retraces edges, or crosses itself by a hairline. Undefined if that would lose a
 * real part of it, as with a bow tie.
 */
export function untangle(loop: Segment[]): Untangled | undefined {
  const size = extentOf(loop)
  for (const share of TOLERANCES) {
    const graph = planarGraph(loop, share * size)
    if (!graph) return undefined
    const place =
      graph.vertices.find(({ leaving }) => leaving.length > 2)?.point ?? retracedPlace(graph.halfEdges) ?? loop[0].from
    const walks = walksAlong(graph.halfEdges).sort((a, b) => areaWithin(a) - areaWithin(b))
    const [outer, ...lobes] = simpleLoops(walks[0] ?? []).sort((a, b) => areaWithin(a) - areaWithin(b))
    if (!outer) return { segments: [], owners: [], place }

    // Without a crossing, an inner face is a hole that the curve reaches along a slit.
    const lost = graph.crossings > 0 ? walks.slice(1, -1) : lobes
    const areas = lost.map((walk) => Math.abs(areaWithin(walk)))
    const isSmall = areas.reduce((sum, area) => sum + area, 0) <= HAIRLINE * Math.abs(areaWithin(outer))
    if (!isSmall || lost.some((walk, i) => (2 * areas[i]) / lengthOf(walk) > HAIRLINE * size)) continue

    const kept = asDrawn(outer)
    const { segments } = weld(kept.map(({ segment }) => segment))
    if (isOutline(segments)) return { segments, owners: kept.map(({ edge }) => edge.owners[0]), place }
  }
  return undefined
}

const retracedPlace = (halfEdges: HalfEdge[]): Vec | undefined =>
  halfEdges.find(({ edge }) => edge.owners.length > 1)?.from.point

/** In the direction of the file, and from its earliest segment. */
function asDrawn(loop: HalfEdge[]): HalfEdge[] {
  const owner = ({ edge }: HalfEdge): number => edge.owners[0]
  const trend = loop.reduce((sum, half, i) => sum + Math.sign(owner(loop[(i + 1) % loop.length]) - owner(half)), 0)
  const directed = trend < 0 ? turnedRound(loop) : loop
  const first = directed.reduce((best, half, i) => (owner(half) < owner(directed[best]) ? i : best), 0)
  return [...directed.slice(first), ...directed.slice(0, first)]
}

function isOutline(segments: Segment[]): boolean {
  try {
    placedOutline(shapeOfLoop(segments))
    return true
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

export const untangledWarning = (source: string, place: string): string =>
  `Mended ${source}: it retraced or just crossed itself at ${place}, and what enclosed next to no area was cut off.`
