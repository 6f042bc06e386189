import { hasPointSources, sourcePoints } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { boundsOf, centreOf, type Bounds } from '@shared/geometry/bounds'
import { flatten } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import {
  angleOf,
  degrees,
  distance,
  dot,
  fromPair,
  polar,
  radians,
  rotate,
  subtract,
  toPair,
  unit,
  vec,
  type Vec,
} from '@shared/geometry/vec'
import { isOverGround } from '@shared/results/subject'
import type { ReferenceBox } from './bands'

/** Diffusion is taken over the upper half plane unless a diffuser faces another way. */
export const UPWARD = 90

/** How closely the walls are followed, as a share of their size. */
const FLATNESS = 1e-6
/** A box with sides nearer in length than this has no long side to call its front. */
const OBLONG = 1.5
/** The obstacle's own axes give way only to a box that is smaller by more than rounding. */
const SMALLER = 0.99

/** The 37 directions, 5° apart, in front of a diffuser. */
export const arcAngles = (facing: number): number[] => Array.from({ length: 37 }, (_, i) => facing - UPWARD + 5 * i)

const wallsOf = ({ obstacles }: Scene): Vec[][] =>
  obstacles.map(placedOutline).map((outline) => flatten(outline, FLATNESS * outline.size))

/** What stands in the fluid over a ground, down to that ground. */
const raisedPoints = (scene: Scene): Vec[] =>
  wallsOf({ ...scene, obstacles: scene.obstacles.filter(({ cut }) => !cut) })
    .filter((wall) => wall.some(({ y }) => y > 0))
    .flatMap((wall) => wall.map(({ x, y }) => vec(x, Math.max(0, y))))

export const standsOut = (scene: Scene): boolean => raisedPoints(scene).length > 0

/** In axes turned so that `facing` is up. */
const boundsFacing = (points: Vec[], facing: number): Bounds =>
  boundsOf(points.map((point) => rotate(point, radians(UPWARD - facing))))

function boxFacing(points: Vec[], facing: number): ReferenceBox {
  const bounds = boundsFacing(points, facing)
  return {
    facing,
    centre: toPair(rotate(centreOf(bounds), radians(facing - UPWARD))),
    width: bounds.right - bounds.left,
    depth: bounds.top - bounds.bottom,
  }
}

/** In degrees. A diffuser's longest straight side is its back, even if it was drawn at a slant. */
function longestSideAngle(walls: Vec[][]): number {
  const sides = walls.flatMap((wall) => wall.map((start, i) => ({ start, end: wall[(i + 1) % wall.length] })))
  const { start, end } = sides.reduce((a, b) => (distance(b.start, b.end) > distance(a.start, a.end) ? b : a))
  return degrees(angleOf(subtract(end, start)))
}

/** The cosine of the angle of incidence on a box's front. It is negative if the wave comes from behind. */
export function frontLighting({ source }: Scene, { facing, centre }: ReferenceBox): number {
  const normal = polar(1, radians(facing))
  if (source.type === 'plane') return -dot(normal, polar(1, radians(source.direction)))
  const cosines = sourcePoints(source).map((place) => dot(normal, unit(subtract(fromPair(place), fromPair(centre)))))
  return hasPointSources(source) ? Math.min(...cosines) : 0
}

/**
 * The smallest box around the obstacles that faces a given way. Unless one is given, the box lies along the first
 * obstacle's own axes or along the longest straight side, and its front is the long side that the wave falls on.
 */
export function referenceBox(scene: Scene, facing?: number): ReferenceBox {
  if (isOverGround(scene)) return boxFacing(raisedPoints(scene), UPWARD)
  const walls = wallsOf(scene)
  const points = walls.flat()
  if (facing !== undefined) return boxFacing(points, facing)

  const own = boxFacing(points, scene.obstacles[0].rotation ?? 0)
  const alongBack = boxFacing(points, longestSideAngle(walls))
  const axis = alongBack.width * alongBack.depth < SMALLER * own.width * own.depth ? alongBack.facing : own.facing
  return [90, 270, 0, 180]
    .map((turn) => boxFacing(points, Number((((axis % 360) + turn + 360) % 360).toFixed(9)) % 360))
    .filter(({ width, depth }) => depth < OBLONG * width)
    .reduce((best, box) => (frontLighting(scene, box) > frontLighting(scene, best) ? box : best))
}

/** The same wave on the box alone. It stands where the diffuser stood, so their far fields share a phase origin. */
export function referenceScene({ format, wave, source, surroundings, solver }: Scene, box: ReferenceBox): Scene {
  const x = box.width / 2
  const y = box.depth / 2
  const obstacle: Obstacle = {
    name: 'reference box',
    shape: {
      type: 'polygon',
      points: [
        [-x, -y],
        [x, -y],
        [x, y],
        [-x, y],
      ],
    },
    rotation: box.facing - UPWARD,
    position: box.centre,
    surface: { type: 'hard' },
  }
  return { format, wave, source, surroundings, obstacles: [obstacle], solver: { tolerance: solver?.tolerance } }
}
