import { centreOf } from '@shared/geometry/bounds'
import { vec, type Vec } from '@shared/geometry/vec'
import type { Obstacle } from '@shared/document/schema'
import { symmetryOf, withHalfMirrored, type Half } from '@shared/geometry/sketch/symmetry'
import { asPartOf, shifting, turning, withParts } from './arrange'
import { heightOf, obstacleBounds, obstaclePivot, obstacleVertices, widthOf } from './extents'
import { partsInScene } from './items'
import { placementOf, toScene, toShape } from '@shared/geometry/shapes'
import { edgesLyingOn, withEdges } from '@shared/geometry/sketch/edge-numbers'

/** Of an outline's height: how far from level a hand may leave the flat side of a half. */
const SLACK = 0.05

export const isSymmetric = (obstacle: Obstacle): boolean => symmetryOf(obstacle) === 'symmetric'

/** One half and its mirror image. Its frame changes, so its parts and edges are found again in the new one. */
export function completed(obstacle: Obstacle, half: Half): Obstacle {
  const whole = withHalfMirrored(obstacle, half)
  const parts = partsInScene(obstacle).map((part) => asPartOf(whole, part))
  function toOld(point: Vec): Vec {
    const { x, y } = toScene(placementOf(whole), point)
    return toShape(placementOf(obstacle), vec(x, half * Math.abs(y)))
  }
  const edges = obstacle.edges && edgesLyingOn(obstacle.edges, obstacle.shape, whole.shape, toOld)
  return withEdges(withParts(whole, parts), edges)
}

/** A ring whose section is wholly above the axis. */
export const clearsAxis = ({ shape, position, rotation }: Obstacle): boolean =>
  obstacleBounds({ shape, position, rotation }).bottom > 0

const lowered = (obstacle: Obstacle, y: number): Obstacle =>
  y === 0 ? obstacle : shifting(vec(0, -y)).obstacle(obstacle)

export const centred = (obstacle: Obstacle): Obstacle =>
  lowered(obstacle, centreOf(obstacleBounds({ ...obstacle, parts: undefined })).y)

/** The level sides along which an outline could be half of a body, the nearest to the axis first. */
function basesOf(obstacle: Obstacle): { y: number; half: Half }[] {
  const box = obstacleBounds(obstacle)
  const bases = ([1, -1] as const).flatMap((half) => {
    const edge = half > 0 ? box.bottom : box.top
    const level = obstacleVertices(obstacle).filter(({ y }) => Math.abs(y - edge) <= SLACK * heightOf(box))
    const along = level.toSorted((a, b) => a.x - b.x)
    const ends = [...along.slice(0, 1), ...along.slice(-1)]
    if (along.length < 2 || ends[1].x - ends[0].x < widthOf(box) / 2) return []
    // A finely sampled curve has points that are nearly level too, so the side lies at the extreme if it spans it.
    const exact = along.filter(({ y }) => Math.abs(y - edge) <= 1e-9 * heightOf(box))
    const isLevel = exact.length > 1 && exact[exact.length - 1].x - exact[0].x >= widthOf(box) / 2
    return [{ y: isLevel ? edge : half * Math.max(...ends.map(({ y }) => half * y)), half }]
  })
  return bases.sort((a, b) => Math.abs(a.y) - Math.abs(b.y))
}

export function restsOnAxis(obstacle: Obstacle): boolean {
  return basesOf(obstacle).some(({ y }) => Math.abs(y) <= SLACK * heightOf(obstacleBounds(obstacle)))
}

/**
 * Makes an outline symmetric about the axis with the least change. A half is completed, and a symmetric outline is
 * moved onto the axis. Of any other, the side that reaches further from the axis is mirrored. Throws an InputError if
 * it has no such half.
 */
export function symmetrised(obstacle: Obstacle): Obstacle {
  const base = basesOf(obstacle).at(0)
  if (base && restsOnAxis(obstacle)) return completed(lowered(obstacle, base.y), base.half)
  const { rotation = 0 } = obstacle
  const whole = [rotation, 180 * Math.round(rotation / 180), 90 + 180 * Math.floor(rotation / 180)]
    .map((angle) => centred(turning(obstaclePivot(obstacle), angle - rotation).obstacle(obstacle)))
    .find(isSymmetric)
  if (whole) return whole
  const { bottom, top } = obstacleBounds(obstacle)
  if (bottom < 0 && top > 0) return completed(obstacle, top >= -bottom ? 1 : -1)
  return base ? completed(lowered(obstacle, base.y), base.half) : completed(centred(obstacle), 1)
}

/** Lifted off the axis, so that the hole of the ring is as wide as its section is high. */
export function asRing(obstacle: Obstacle): Obstacle {
  const box = obstacleBounds(obstacle)
  return lowered(obstacle, box.bottom - Number((heightOf(box) / 2).toPrecision(2)))
}
