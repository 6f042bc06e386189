import type { Pair } from '@shared/document/schema'
import { boundsOf, centreOf, cornersOf, diagonalOf, forMeetingPairs } from '@shared/geometry/bounds'
import type { Circle } from '@shared/geometry/polygon'
import { add, distance, fromPair, subtract, type Vec } from '@shared/geometry/vec'
import { groupsOf } from '@shared/linked-groups'
import type { Cost } from '@workers/discretisation/cost'
import { paddedBox } from '@workers/methods/regions/plan/box'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { physicsOf, type Physics } from '@workers/methods/regions/system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { outOfFrame } from '@workers/scatterer/frame'

/** Bodies that share a box. It is planned about an origin of its own, so moving it changes nothing in it. */
export interface Cluster {
  obstacles: number[]
  /** Where its origin is in the scene. */
  origin: Vec
  /** Equal clusters share this object. */
  sizes: BoxSizes
}

/** A cluster's modes stand for its wave beyond this many radii of the circle through its box's corners. */
export const SERIES_REACH = 1.15
/** A point source further than this many of a cluster's diagonals from its origin does not shape its cells. */
const NEAR_SOURCE = 2
/** Places are rounded to this share of a cluster's size, so that round-off in moving it leaves it equal. */
const GRAIN = 2 ** -40
/** Seconds for each cluster's own loads, and for each pair's exchange; and the solves of the iteration over a factoring. */
const SECONDS_PER_CLUSTER = 0.015
const SECONDS_PER_PAIR = 6e-5
const ITERATING = 2

/** The circle through the corners of a cluster's box, about its own origin. */
export function circleOf(sizes: BoxSizes): Circle {
  const { frame, bounds } = sizes.tight
  const box = paddedBox(sizes.physics, bounds, sizes.gap())
  return { centre: outOfFrame(frame, centreOf(box)), radius: (frame.length * diagonalOf(box)) / 2 }
}

/** The smallest groups whose circles lie clear of one another. Only a free plane scene has more than one. */
export function clustersOf(problem: PreparedProblem): Cluster[] {
  const whole = physicsOf(problem)
  const known = new Map<string, BoxSizes>()

  function clusterOf(obstacles: number[]): Cluster {
    const bounds = boundsOf(obstacles.flatMap((i) => cornersOf(problem.bodies[i].bounds)))
    const origin = centreOf(bounds)
    const grain = GRAIN * 2 ** Math.round(Math.log2(diagonalOf(bounds)))
    const own = (place: Pair = [0, 0]): Pair => {
      const { x, y } = subtract(fromPair(place), origin)
      return [grain * Math.round(x / grain) + 0, grain * Math.round(y / grain) + 0]
    }
    const near = whole.excitation.pointSources.filter(
      (place) => distance(fromPair(place), origin) < NEAR_SOURCE * diagonalOf(bounds),
    )
    const physics: Physics = {
      ...whole,
      bodies: obstacles.map((i) => ({
        parts: whole.bodies[i].parts.map((part) => ({ ...part, label: '', path: [], position: own(part.position) })),
      })),
      // Some wave always arrives, if only from the other clusters.
      excitation: { ...whole.excitation, direction: 0, pointSources: near.map(own), strengths: near.map(() => [1, 0]) },
    }
    const key = JSON.stringify(physics)
    const sizes = known.get(key) ?? new BoxSizes(physics, problem)
    known.set(key, sizes)
    return { obstacles, origin, sizes }
  }

  let clusters = problem.bodies.map((_, i) => clusterOf([i]))
  for (let count = Infinity; clusters.length < count;) {
    count = clusters.length
    clusters = touchingGroups(clusters).map((group) =>
      group.length === 1 ? group[0] : clusterOf(group.flatMap(({ obstacles }) => obstacles).sort((a, b) => a - b)),
    )
  }
  return clusters
}

function touchingGroups(clusters: Cluster[]): Cluster[][] {
  const circles = clusters.map(({ origin, sizes }) => {
    const { centre, radius } = circleOf(sizes)
    return { centre: add(origin, centre), radius: SERIES_REACH * radius }
  })
  const meet = (i: number, j: number): boolean =>
    distance(circles[i].centre, circles[j].centre) < circles[i].radius + circles[j].radius
  const boxes = circles.map(({ centre, radius }) => boundsOf([centre], radius))
  return groupsOf(clusters, (link) => forMeetingPairs(boxes, (i, j) => void (meet(i, j) && link(i, j))))
}

export function clustersCost(clusters: Cluster[]): Cost {
  const costs = [...new Set(clusters.map(({ sizes }) => sizes))].map((sizes) => sizes.cost())
  const coupling = SECONDS_PER_CLUSTER * clusters.length + (SECONDS_PER_PAIR * clusters.length ** 2) / 2
  return {
    bytes: costs.reduce((sum, { bytes }) => sum + bytes, 0),
    seconds: costs.reduce((sum, { seconds }) => sum + ITERATING * seconds, coupling),
  }
}
