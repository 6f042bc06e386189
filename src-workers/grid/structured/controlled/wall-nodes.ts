import { inputError } from '@shared/input-error'
import type { Body } from './body'
import { defaultClustering, type Clustering } from './clustering'
import { WallSpacing } from './wall-spacing'

/** A joint that bends less, in radians, is smooth. */
const SMOOTH_BEND = 0.01
/** Joints that are neither smooth nor corners become nodes too, if that leaves this many cells to each. */
const CELLS_PER_KINK = 4
const NOTABLE_SHORTFALL = 1.15

export interface WallNodes {
  /** The arc length at each distinct node, rising from the start. */
  arcs: number[]
  /** Whether the nodes are their own mirror image. */
  isMirrored: boolean
  /** That asked for, or the default as far as the count allows it. */
  clustering: Clustering
  warnings: string[]
}

/** The arc lengths within one lap from `start`, rising, without repeats, and with both ends. */
function lapThrough({ wall }: Body, start: number, places: number[]): number[] {
  const near = 1e-7 * wall.length
  const offsets = places.map((arc) => wall.wrap(arc - start)).filter((arc) => arc > near && arc < wall.length - near)
  const distinct = offsets.sort((a, b) => a - b).filter((arc, i) => i === 0 || arc - offsets[i - 1] > near / 1000)
  return [0, ...distinct, wall.length].map((offset) => start + offset)
}

/** The outline's own points from `start` on, and `start` itself if a cut leaves there. */
export function ownNodes(body: Body, start: number, isOnAxis: boolean, hasCut: boolean): WallNodes {
  const { wall } = body
  const joints = wall.joints.map(({ at }) => at)
  const isJoint = (arc: number): boolean => joints.some((joint) => wall.isSamePlace(joint, arc))
  const arcs = lapThrough(body, start, joints).slice(hasCut || isJoint(start) ? 0 : 1, -1)
  const isMirrored = isOnAxis && arcs.every((arc) => arc === start || isJoint(2 * start - arc))
  return { arcs, isMirrored, clustering: defaultClustering(body), warnings: [] }
}

/** `count` nodes from `start`, with one on every corner. `isOnAxis` says that the body is symmetric about `start`. */
export function spacedNodes(
  body: Body,
  start: number,
  isOnAxis: boolean,
  count: number,
  asked: Partial<Clustering>,
): WallNodes {
  const { wall } = body
  const kinks = wall.joints.filter(({ bend }) => Math.abs(bend) > SMOOTH_BEND)
  const fixed = (CELLS_PER_KINK * kinks.length <= count ? kinks : wall.corners).map(({ at }) => at)
  const breaks = lapThrough(body, start, fixed)
  if (breaks.length - 1 > count) {
    throw inputError(
      `the outline's ${wall.corners.length} corners need at least ${breaks.length - 1} cells along the wall, not ${count}`,
      ['around'],
    )
  }
  const defaults = defaultClustering(body)
  const filledIn = (shortfall: number): Clustering => {
    const of = (name: keyof Clustering): number =>
      asked[name] ?? Math.max(1, Number((defaults[name] / shortfall).toPrecision(2)))
    return {
      noseClustering: of('noseClustering'),
      tailClustering: of('tailClustering'),
      cornerClustering: of('cornerClustering'),
    }
  }
  const isAskedFor = (asked.noseClustering ?? asked.tailClustering ?? asked.cornerClustering) !== undefined
  const spacing = new WallSpacing(body, breaks, count, filledIn(1), isAskedFor)
  const warnings: string[] = []
  if (isAskedFor && spacing.shortfall > NOTABLE_SHORTFALL) {
    warnings.push(
      `${count} cells along the wall are too few for the clustering: ` +
        `the finest spacing is ${spacing.shortfall.toPrecision(2)} times that asked for.`,
    )
  }
  const shares = breaks.slice(1).map((end, side) => spacing.cellsBefore(end) - spacing.cellsBefore(breaks[side]))
  const mirroredCounts = isOnAxis ? apportionMirrored(shares, count) : null
  if (isOnAxis && !mirroredCounts) {
    warnings.push('The body is symmetric, but its grid is not: that needs an even number of cells along the wall.')
  }
  const counts = mirroredCounts ?? apportion(shares, count)
  const arcs = counts.flatMap((cells, side) => divideSide(spacing, breaks[side], shares[side], cells))
  for (let i = 1; mirroredCounts && 2 * i <= count; i++) {
    arcs[count - i] = 2 * i === count ? start + wall.length / 2 : 2 * start + wall.length - arcs[i]
  }
  return { arcs, isMirrored: mirroredCounts !== null, clustering: filledIn(spacing.shortfall), warnings }
}

/** A side gets a whole number of cells, not its share. The difference goes to its middle, so that corners see no jump. */
function divideSide(spacing: WallSpacing, start: number, share: number, cells: number): number[] {
  const before = spacing.cellsBefore(start)
  const ease = Math.max(-0.3, Math.min(0.3, cells / share - 1)) / (2 * Math.PI)
  return Array.from({ length: cells }, (_, i) =>
    i === 0 ? start : spacing.arcAfter(before + share * (i / cells + ease * Math.sin((2 * Math.PI * i) / cells))),
  )
}

/** Whole numbers of at least 1 that add up to `total`, by Webster's method. */
function apportion(shares: number[], total: number): number[] {
  const counts = shares.map(() => 1)
  for (let given = shares.length; given < total; given++) {
    let best = 0
    for (let i = 1; i < shares.length; i++) {
      if (shares[i] / (counts[i] + 0.5) > (shares[best] / (counts[best] + 0.5)) * (1 + 1e-9)) best = i
    }
    counts[best]++
  }
  return counts
}

/** The same for shares that read the same backward, as the counts then do. Null if they cannot. */
function apportionMirrored(shares: number[], total: number): number[] | null {
  const half = shares.slice(0, shares.length >> 1)
  if (shares.length % 2 === 0) {
    if (total % 2 === 1) return null
    const counts = apportion(half, total / 2)
    return [...counts, ...counts.toReversed()]
  }
  const counts = apportion([...half, shares[half.length] / 2], Math.ceil(total / 2))
  const middle = 2 * counts[half.length] - (total % 2)
  return [...counts.slice(0, -1), middle, ...counts.slice(0, -1).reverse()]
}
