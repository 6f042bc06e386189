import type { Scene } from '@shared/document/schema'
import { boundsOf, type Bounds } from '@shared/geometry/bounds'
import { cellEdgesAbout, surroundingWalls, type SurroundingWall } from '@shared/geometry/surrounding-walls'
import { outlinePoints } from '@shared/geometry/traced-outlines'
import {
  add,
  angleOf,
  degrees,
  distance,
  dot,
  norm,
  polar,
  radians,
  subtract,
  vec,
  type Vec,
} from '@shared/geometry/vec'
import { roundTo } from '@shared/units/rounding'
import { gridStep, shortLength, shortPoint } from '@renderer/canvas/ruling'
import type { Viewport } from '@renderer/canvas/viewport'
import { obstacleVertices, pivotOf } from '@renderer/scene/extents'
import { bodyOf, itemKey, itemsAndPartsOf, type Item } from '@renderer/scene/items'

export interface Targets {
  centres: Vec[]
  vertices: Vec[]
  /** The ground, a duct's walls and the edges of a row's cell. */
  walls?: Pick<SurroundingWall, 'across' | 'at'>[]
}

/** Where a point has come to rest, and why. */
export interface Snap {
  point: Vec
  on?: 'Centre' | 'Vertex' | 'Wall' | 'Grid'
  /** Points that it lines up with. */
  guides: Vec[]
}

const POINT_PIXELS = 8
const LINE_PIXELS = 4
export const ANGLE_STEP = 15
/** An angle snaps to a multiple of the step within this many degrees. */
const ANGLE_PULL = 2.5

function cellEdgesOf(scene: Scene): NonNullable<Targets['walls']> {
  if (scene.surroundings?.type !== 'periodic') return []
  return cellEdgesAbout(boundsOf(outlinePoints(scene)), scene.surroundings.period).map((at) => ({ across: 'x', at }))
}

/** The parts of an obstacle that is left out are left out too, unless they `stay` while it is edited. */
export function targetsOf(scene: Scene, except: readonly Item[] = [], parts: 'follow' | 'stay' = 'follow'): Targets {
  const excepted = new Set(except.map(itemKey))
  const follows = ({ kind, index }: Item): boolean =>
    kind === 'part' && parts === 'follow' && excepted.has(itemKey({ kind: 'obstacle', index }))
  const items = itemsAndPartsOf(scene).filter((item) => !excepted.has(itemKey(item)) && !follows(item))
  return {
    centres: items.map((item) => pivotOf(scene, [item])),
    vertices: items.flatMap((item) => bodyOf(scene, item) ?? []).flatMap(obstacleVertices),
    walls: [...surroundingWalls(scene), ...cellEdgesOf(scene)],
  }
}

/** The index of the entry with the least gap, or −1 if none is within reach. */
export function nearestIndex<Entry>(entries: readonly Entry[], gapOf: (entry: Entry) => number, reach: number): number {
  let best = -1
  let least = reach
  entries.forEach((entry, i) => {
    const gap = gapOf(entry)
    if (gap < least) [best, least] = [i, gap]
  })
  return best
}

/**
 * Snaps a point to a centre or a vertex. Failing that, each coordinate lines up with a wall, a neighbour, a centre or the grid.
 * The neighbours are the points that it will be joined to.
 */
export function snapped(
  view: Viewport,
  point: Vec,
  { centres, vertices, walls = [] }: Targets,
  neighbours: Vec[] = [],
): Snap {
  const points = [...centres, ...vertices]
  const nearest = nearestIndex(points, (target) => distance(target, point), POINT_PIXELS / view.scale)
  if (nearest >= 0) return { point: points[nearest], on: nearest < centres.length ? 'Centre' : 'Vertex', guides: [] }

  const reach = LINE_PIXELS / view.scale
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const wall = walls.find(
      ({ across, at }) => across === axis && Math.abs(at - point[axis]) < POINT_PIXELS / view.scale,
    )
    if (wall) return { value: wall.at, guides: [], ruled: false, isWall: true }
    for (const candidates of [neighbours, centres]) {
      const inLine = candidates.filter((target) => Math.abs(target[axis] - point[axis]) < reach)
      const guide = inLine[nearestIndex(inLine, (target) => distance(target, point), Infinity)]
      if (guide) return { value: guide[axis], guides: [guide], ruled: false }
    }
    const line = roundTo(point[axis], gridStep(view))
    const ruled = Math.abs(line - point[axis]) < reach
    return { value: ruled ? line : shortLength(view, point[axis]), guides: [], ruled }
  })
  return {
    point: vec(x.value, y.value),
    on: x.isWall || y.isWall ? 'Wall' : x.ruled && y.ruled ? 'Grid' : undefined,
    guides: [...x.guides, ...y.guides],
  }
}

/** A box's step, changed so that a side that it would leave near a wall lies on it. */
export function seating(view: Viewport, box: Bounds, step: Vec, { walls = [] }: Targets): Vec {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const sides = axis === 'x' ? [box.left, box.right] : [box.bottom, box.top]
    const steps = walls.filter(({ across }) => across === axis).flatMap(({ at }) => sides.map((side) => at - side))
    return steps[nearestIndex(steps, (exact) => Math.abs(exact - step[axis]), POINT_PIXELS / view.scale)] ?? step[axis]
  })
  return vec(x, y)
}

/** The nearest point on a ray from `from` at a multiple of the angle. */
export function alongRay(view: Viewport, from: Vec, point: Vec, step = ANGLE_STEP): Snap {
  const reach = subtract(point, from)
  const angle = radians(roundTo(degrees(angleOf(reach)), step))
  const length = norm(reach) > 0 ? shortLength(view, dot(reach, polar(1, angle))) : 0
  return { point: add(from, polar(length, angle)), guides: [from] }
}

export const unsnapped = (view: Viewport, point: Vec): Snap => ({ point: shortPoint(view, point), guides: [] })

/** In degrees. It goes in whole steps if `stepped`, else in whole degrees with a pull toward the steps. */
export function snappedAngle(angle: number, stepped: boolean): number {
  const step = roundTo(angle, ANGLE_STEP)
  return stepped || Math.abs(step - angle) <= ANGLE_PULL ? step : roundTo(angle, 1)
}
