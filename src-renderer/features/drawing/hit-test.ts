import { boundsContain, boundsMeet, boundsOf, cornersOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { distanceToSegment, polygonContains } from '@shared/geometry/polygon'
import { distance, fromPair, vec, type Vec } from '@shared/geometry/vec'
import { isRevolved, sourcePoints } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { heightOf, itemBounds, obstacleBounds, originOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { itemsOf, partItem, partsInScene, type Item } from '@renderer/scene/items'
import { polygonOf } from '@shared/geometry/traced-outlines'
import type { Viewport } from '@renderer/canvas/viewport'

const MARKER_REACH_PIXELS = 9
/** A plate thinner than a pixel must still be easy to pick. */
const OUTLINE_REACH_PIXELS = 4

type Test = (polygon: Vec[], point: Vec) => boolean

/** A ring can be picked by its mirror image. */
const imagesOf = (scene: Scene, point: Vec): Vec[] => (isRevolved(scene) ? [point, vec(point.x, -point.y)] : [point])

function isHit(scene: Scene, view: Viewport, body: Obstacle, point: Vec, test: Test): boolean {
  const images = obstacleBounds(body).bottom > 0 ? imagesOf(scene, point) : [point]
  return images.some((image) => test(polygonOf(body, view.scale), image))
}

/** The same as `itemAt`, but in an obstacle it is the part that shows there. */
export function partAt(scene: Scene, view: Viewport, point: Vec): Item | null {
  const item = itemAt(scene, view, point)
  if (item?.kind !== 'obstacle') return item
  const obstacle = scene.obstacles[item.index]
  const shapes = [obstacle, ...partsInScene(obstacle)]
  const reach = OUTLINE_REACH_PIXELS / view.scale
  // A part thinner than the reach has next to no inside, so its outline counts.
  const isThin = (body: Obstacle): boolean =>
    Math.min(widthOf(shapeBounds(body.shape)), heightOf(shapeBounds(body.shape))) < 2 * reach
  const isNear = (body: Obstacle): boolean =>
    isHit(scene, view, body, point, (polygon, image) => passes(polygon, image, reach))
  let top = shapes.findLastIndex(
    (body) => isHit(scene, view, body, point, polygonContains) || (isThin(body) && isNear(body)),
  )
  if (top < 0) top = shapes.findIndex(isNear)
  return top > 0 ? partItem(item.index, top - 1) : item
}

/** The topmost item at a point of the scene. An obstacle is taken whole. */
export function itemAt(scene: Scene, view: Viewport, point: Vec): Item | null {
  const onMarker = (position: Vec): boolean => distance(position, point) * view.scale <= MARKER_REACH_PIXELS
  const source = sourcePoints(scene.source).map(fromPair).findLastIndex(onMarker)
  if (source >= 0) return { kind: 'source', index: source }
  const probe = scene.probes?.map(fromPair).findLastIndex(onMarker) ?? -1
  if (probe >= 0) return { kind: 'probe', index: probe }

  const reach = OUTLINE_REACH_PIXELS / view.scale
  const near = [...scene.obstacles.keys()].filter((i) => {
    const box = obstacleBounds(scene.obstacles[i])
    return imagesOf(scene, point).some((image) => boundsMeet(box, boundsOf([image], reach + 0.01 * diagonalOf(box))))
  })
  const shapesOf = (i: number): Obstacle[] => [scene.obstacles[i], ...partsInScene(scene.obstacles[i])]
  const topmost = (test: Test): number | undefined =>
    near.findLast((i) => shapesOf(i).some((body) => isHit(scene, view, body, point, test)))
  let index = topmost(polygonContains) ?? topmost((polygon, image) => passes(polygon, image, reach)) ?? -1
  // A shape that cannot be read is shown as a marker.
  if (index < 0)
    index = scene.obstacles.findLastIndex((each) => diagonalOf(obstacleBounds(each)) === 0 && onMarker(originOf(each)))
  return index < 0 ? null : { kind: 'obstacle', index }
}

function passes(polygon: readonly Vec[], point: Vec, reach: number): boolean {
  return polygon.some((from, i) => distanceToSegment(from, polygon[(i + 1) % polygon.length], point) <= reach)
}

/** The items that lie wholly inside a box. */
export function itemsWithin(scene: Scene, box: Bounds): Item[] {
  return itemsOf(scene).filter((item) =>
    cornersOf(itemBounds(scene, item)).every((corner) => boundsContain(box, corner)),
  )
}
