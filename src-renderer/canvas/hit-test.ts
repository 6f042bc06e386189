import { distanceToSegment, polygonContains } from '../../src-shared/geometry/polygon'
import { distance, fromPair, type Vec } from '../../src-shared/geometry/vec'
import type { Scene } from '../../src-shared/scene/schema'
import type { Item } from '../scene/items'
import { polygonOf } from '../scene/polygons'
import type { Viewport } from './viewport'

const MARKER_REACH_PIXELS = 9
/** A plate thinner than a pixel must still be easy to pick. */
const OUTLINE_REACH_PIXELS = 4

/** The topmost item at a point of the scene. */
export function itemAt(scene: Scene, view: Viewport, point: Vec): Item | null {
  const onMarker = (position: readonly [number, number]): boolean =>
    distance(fromPair(position), point) * view.scale <= MARKER_REACH_PIXELS
  if (scene.source.type === 'point' && onMarker(scene.source.position)) return { kind: 'source', index: 0 }
  const probe = scene.probes?.findLastIndex(onMarker) ?? -1
  if (probe >= 0) return { kind: 'probe', index: probe }

  const polygons = scene.obstacles.map((obstacle) => polygonOf(obstacle, view.scale))
  let index = polygons.findLastIndex((polygon) => polygonContains(polygon, point))
  if (index < 0) index = polygons.findLastIndex((polygon) => passes(polygon, point, OUTLINE_REACH_PIXELS / view.scale))
  return index < 0 ? null : { kind: 'obstacle', index }
}

function passes(polygon: readonly Vec[], point: Vec, reach: number): boolean {
  return polygon.some((from, i) => distanceToSegment(from, polygon[(i + 1) % polygon.length], point) <= reach)
}
