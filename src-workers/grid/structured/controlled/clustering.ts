import { distance } from '@shared/geometry/vec'
import type { GridSettings } from '@shared/grid/settings'
import type { Body } from './body'
import { middleOf } from './trailing-edge'
import { CORNER_BEND } from './wall-curve'

/** Each is the mean spacing of the wall over the spacing at that kind of place. */
export type Clustering = Required<Pick<GridSettings, 'noseClustering' | 'tailClustering' | 'cornerClustering'>>

/** On an airfoil of 256 cells these give the usual 0.1 % of the chord at the tail, and no less than 0.04 % at the nose. */
const DEFAULT_TAIL = 8
const GREATEST_DEFAULT_NOSE = 20
const DEFAULT_CORNER = 4
/** Spacing goes as the radius of curvature to this power: 1 would turn every cell equally, and ½ give equal sag. */
const CURVATURE_POWER = 0.7
/** Grid lines crowd together above a hollow, so it is clustered as a bulge of this share of its curvature, up to a limit. */
const HOLLOW_SHARE = 0.2
const GREATEST_HOLLOW_CLUSTERING = 2
/** Curvature is averaged over this share of the perimeter each way, so that the noise in a file's points draws no nodes. */
const CURVATURE_REACH = 1 / 1000

/**
 * The curvature along the wall, over that of the circle of the same perimeter. A joint that is no corner counts as a bend
 * spread over the two pieces beside it.
 */
function curvaturesOf({ wall }: Body): { at: number; curvature: number }[] {
  const { arcs, joints, length } = wall
  const ofJoints = joints.flatMap(({ at, bend }, i) => {
    const span = (joints[i + 1]?.at ?? length) - (joints[i - 1]?.at ?? joints[joints.length - 1].at - length)
    return Math.abs(bend) > CORNER_BEND ? [] : { at, curvature: (bend * length) / (Math.PI * span) }
  })
  const curvatureAt = (arc: number): number =>
    wall.turnAround(arc, CURVATURE_REACH * length) / (4 * Math.PI * CURVATURE_REACH)
  return [...arcs.map((at) => ({ at, curvature: curvatureAt(at) })), ...ofJoints]
}

/** The clustering that suits the nose, which is the tightest bulge away from the trailing edge. */
function naturalNoseClustering(body: Body): number {
  const { wall, tail, chord } = body
  const end = tail && wall.at(middleOf(tail))
  const isNearTail = (arc: number): boolean => end !== null && distance(wall.at(arc), end) < chord / 2
  const tightest = curvaturesOf(body).reduce(
    (most, { at, curvature }) => (curvature > most && !isNearTail(at) ? curvature : most),
    1,
  )
  return tightest ** CURVATURE_POWER
}

export function defaultClustering(body: Body): Clustering {
  return {
    noseClustering: Number(Math.min(GREATEST_DEFAULT_NOSE, naturalNoseClustering(body)).toPrecision(2)),
    tailClustering: DEFAULT_TAIL,
    cornerClustering: DEFAULT_CORNER,
  }
}

/** Places on the wall, each with the mean spacing over the spacing that it asks for. */
export function clusteredPlaces(body: Body, clustering: Clustering): { at: number; factor: number }[] {
  const { wall, tail, axis } = body
  const { noseClustering, tailClustering, cornerClustering } = clustering
  const strength = noseClustering / naturalNoseClustering(body)
  const ofBend = (curvature: number): number =>
    curvature > 0
      ? strength * curvature ** CURVATURE_POWER
      : Math.min(GREATEST_HOLLOW_CLUSTERING, (-HOLLOW_SHARE * curvature) ** CURVATURE_POWER)
  // A trailing edge off the axis of a symmetric body has a twin.
  const ends = (tail ? [tail.from, tail.to] : []).flatMap((end) => (axis ? [end, 2 * axis.crossing - end] : end))
  const isTail = (arc: number): boolean => ends.some((end) => wall.isSamePlace(arc, end))
  return [
    ...curvaturesOf(body).map(({ at, curvature }) => ({ at, factor: Math.min(noseClustering, ofBend(curvature)) })),
    ...wall.corners.map(({ at, bend }) => ({
      at,
      factor: isTail(at) ? tailClustering : cornerClustering ** Math.min(1, bend / (Math.PI / 2)),
    })),
    ...(tail?.isRounded ? ends.map((at) => ({ at, factor: tailClustering })) : []),
  ]
}
