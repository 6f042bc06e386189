import { boundsContain, boundsOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { distanceToSegment, polygonContains } from '@shared/geometry/polygon'
import { distance, fromPair, type Vec } from '@shared/geometry/vec'
import { sourcePoints } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { boundsMeet, cornersOf, itemBounds, obstacleBounds, originOf } from '@renderer/scene/extents'
import { itemsOf, type Item } from '@renderer/scene/items'
import { polygonOf } from '@shared/geometry/traced-outlines'
import type { Viewport } from '@renderer/canvas/viewport'

const MARKER_REACH_PIXELS = 9
/** A plate thinner than a pixel must still be easy to pick. */
const OUTLINE_REACH_PIXELS = 4

/** The topmost item at a point of the scene. */
export function itemAt(scene: Scene, view: Viewport, point: Vec): Item | null {
  const onMarker = (position: Vec): boolean => distance(position, point) * view.scale <= MARKER_REACH_PIXELS
  const source = sourcePoints(scene.source).map(fromPair).findLastIndex(onMarker)
  if (source >= 0) return { kind: 'source', index: source }
  const probe = scene.probes?.map(fromPair).findLastIndex(onMarker) ?? -1
  if (probe >= 0) return { kind: 'probe', index: probe }

  const reach = OUTLINE_REACH_PIXELS / view.scale
  const polygonNear = (obstacle: Obstacle): Vec[] => {
    const box = obstacleBounds(obstacle)
    return boundsMeet(box, boundsOf([point], reach + 0.01 * diagonalOf(box))) ? polygonOf(obstacle, view.scale) : []
  }
  const polygons = scene.obstacles.map(polygonNear)
  let index = polygons.findLastIndex((polygon) => polygonContains(polygon, point))
  if (index < 0) index = polygons.findLastIndex((polygon) => passes(polygon, point, reach))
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
