import { boundsContain, boundsOf, centreOf, cornersOf, diagonalOf, unionOf, type Bounds } from '@shared/geometry/bounds'
import { placementOf, toScene } from '@shared/geometry/shapes'
import { fromPair, vec, type Vec } from '@shared/geometry/vec'
import { exactBounds } from '@shared/io/import/exact-bounds'
import { InputError } from '@shared/input-error'
import type { Obstacle, Scene, Shape } from '@shared/document/schema'
import { hasPoints } from '@shared/geometry/sketch/segments'
import { verticesOf, type Vertex } from '@shared/geometry/sketch/vertices'
import { bodyOf, positionOf, type Item } from './items'
import { chordsOf, polygonOf, type Placed } from '@shared/geometry/traced-outlines'
import { placedPart } from '@shared/model/parts'

/** A box in the scene is right to about a thousandth of its size. */
const PIXELS_ACROSS = 200

/** Scenes are immutable, so their parts can be the keys. */
function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    const value = known.get(key) ?? compute(key)
    known.set(key, value)
    return value
  }
}

export const widthOf = ({ left, right }: Bounds): number => right - left
export const heightOf = ({ bottom, top }: Bounds): number => top - bottom

/** Exact, along the shape's own axes. A shape that cannot be read is a point. */
export const shapeBounds = remembered((shape: Shape): Bounds => {
  const chords = chordsOf(shape)
  if (chords.length === 0) return boundsOf([vec(0, 0)])
  return exactBounds({ chords, pieces: [], size: 0 })
})

function outlineBounds(obstacle: Placed): Bounds {
  const own = shapeBounds(obstacle.shape)
  const placement = placementOf(obstacle)
  const isSquareOn = (obstacle.rotation ?? 0) % 90 === 0 || obstacle.shape.type === 'circle'
  if (!isSquareOn && diagonalOf(own) > 0) return boundsOf(polygonOf({ ...obstacle }, PIXELS_ACROSS / diagonalOf(own)))
  const angle = obstacle.shape.type === 'circle' ? 0 : placement.angle
  return boundsOf(cornersOf(own).map((corner) => toScene({ ...placement, angle }, corner)))
}

/** With whatever parts stick out of it. */
export const obstacleBounds = remembered((obstacle: Placed & Pick<Obstacle, 'parts'>): Bounds => {
  const parts = (obstacle.parts ?? []).filter(({ cut }) => !cut).map((part) => placedPart(obstacle, part))
  return [obstacle, ...parts].map(outlineBounds).reduce(unionOf)
})

/** The same along its own axes. */
export const ownBounds = ({ shape, parts }: Obstacle): Bounds =>
  parts ? obstacleBounds({ shape, parts }) : shapeBounds(shape)

export function itemBounds(scene: Scene, item: Item): Bounds {
  const body = bodyOf(scene, item)
  return body ? obstacleBounds(body) : boundsOf([positionOf(scene, item)])
}

export function itemsBounds(scene: Scene, items: readonly Item[]): Bounds {
  return boundsOf(items.flatMap((item) => cornersOf(itemBounds(scene, item))))
}

/** What a shape turns and grows about: its origin, unless that lies off it, as in many imported drawings. */
export function shapePivot(shape: Shape): Vec {
  const box = shapeBounds(shape)
  return boundsContain(boundsOf(cornersOf(box), 1e-3 * diagonalOf(box)), vec(0, 0)) ? vec(0, 0) : centreOf(box)
}

export const obstaclePivot = (obstacle: Placed): Vec => toScene(placementOf(obstacle), shapePivot(obstacle.shape))

export function pivotOf(scene: Scene, items: readonly Item[]): Vec {
  const body = items.length === 1 && bodyOf(scene, items[0])
  return body ? obstaclePivot(body) : centreOf(itemsBounds(scene, items))
}

/** There are no vertices for a formula, a circle, an ellipse, or a path that cannot be read. */
export const shapeVertices = remembered((shape: Shape): Vertex[] => {
  try {
    return hasPoints(shape) ? verticesOf(shape) : []
  } catch (error) {
    if (error instanceof InputError) return []
    throw error
  }
})

export const obstacleVertices = remembered((obstacle: Placed): Vec[] => {
  const placement = placementOf(obstacle)
  return shapeVertices(obstacle.shape).map(({ point }) => toScene(placement, point))
})

export const originOf = ({ position = [0, 0] }: Placed): Vec => fromPair(position)
