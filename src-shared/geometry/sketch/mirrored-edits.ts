import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { MOST_ASYMMETRY } from '@shared/geometry/profile'
import { placementOf, toScene, toShape } from '@shared/geometry/shapes'
import { add, distance, lerp, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { Obstacle, Shape } from '@shared/document/schema'
import type { Side } from './path-edits'
import { hasPoints, type PointShape } from './segments'
import {
  controlsAt,
  insertVertex,
  moveVertex,
  moveVertexControl,
  removeVertex,
  setCorner,
  verticesOf,
} from './vertices'

/** The edits of a shape's points, in its own coordinates. */
export interface PointEdits {
  move(i: number, point: Vec): Shape
  bend(i: number, side: Side, control: Vec): Shape
  insert(edge: number, t: number): { shape: Shape; vertex: number }
  remove(i: number): Shape
  setCorner(i: number, corner: boolean): Shape
}

export function plainEdits(shape: PointShape): PointEdits {
  return {
    move: (i, point) => moveVertex(shape, i, point),
    bend: (i, side, control) => moveVertexControl(shape, i, side, control),
    insert: (edge, t) => ({ shape: insertVertex(shape, edge, t), vertex: edge + 1 }),
    remove: (i) => removeVertex(shape, i),
    setCorner: (i, corner) => setCorner(shape, i, corner),
  }
}

const OPPOSITE = { leaving: 'arriving', arriving: 'leaving' } as const

const andThen = (shape: Shape, edit: (edits: PointEdits) => Shape): Shape =>
  hasPoints(shape) ? edit(plainEdits(shape)) : shape

/** Each edit is made again at the vertex's mirror image in the scene's x axis, if it has one. A tip stays on the axis. */
export function mirroredEdits(shape: PointShape, obstacle: Pick<Obstacle, 'rotation' | 'position'>): PointEdits {
  const plain = plainEdits(shape)
  const vertices = verticesOf(shape)
  const placement = placementOf(obstacle)
  const reach = MOST_ASYMMETRY * diagonalOf(boundsOf(vertices.map(({ point }) => point)))

  function image(point: Vec): Vec {
    const { x, y } = toScene(placement, point)
    return toShape(placement, vec(x, -y))
  }
  function twinOf(i: number): number {
    const target = image(vertices[i % vertices.length].point)
    const gaps = vertices.map(({ point }) => distance(point, target))
    const least = gaps.reduce((a, b) => Math.min(a, b))
    return least <= reach ? gaps.indexOf(least) : -1
  }
  const isSingle = (i: number): boolean => twinOf(i) < 0 || twinOf(i) === i

  return {
    move(i, point) {
      if (twinOf(i) === i) return plain.move(i, lerp(point, image(point), 0.5))
      return isSingle(i)
        ? plain.move(i, point)
        : andThen(plain.move(i, point), (next) => next.move(twinOf(i), image(point)))
    },
    bend(i, side, control) {
      if (twinOf(i) < 0) return plain.bend(i, side, control)
      // A smooth tip crosses the axis at a right angle.
      const isRound = twinOf(i) === i && !vertices[i].corner
      const held = isRound ? add(vertices[i].point, scale(subtract(control, image(control)), 0.5)) : control
      return andThen(plain.bend(i, side, held), (next) => next.bend(twinOf(i), OPPOSITE[side], image(held)))
    },
    insert(edge, t) {
      // The image of an edge runs the other way.
      const twin = twinOf(edge + 1)
      if (twin === edge) return plain.insert(edge, 0.5)
      const first = plain.insert(edge, t)
      if (twin < 0 || !hasPoints(first.shape)) return first
      const { point } = verticesOf(first.shape)[first.vertex]
      const second = plainEdits(first.shape).insert(twin > edge ? twin + 1 : twin, 1 - t)
      // Inserting the first point has bent a spline a little, so the place is found again.
      const both = andThen(second.shape, (next) => next.move(second.vertex, image(point)))
      return { shape: both, vertex: first.vertex + (twin < edge ? 1 : 0) }
    },
    remove(i) {
      if (isSingle(i)) return plain.remove(i)
      return andThen(plain.remove(Math.max(i, twinOf(i))), (next) => next.remove(Math.min(i, twinOf(i))))
    },
    setCorner(i, corner) {
      const first = plain.setCorner(i, corner)
      if (isSingle(i)) return first
      if (corner || first.type !== 'path') return andThen(first, (next) => next.setCorner(twinOf(i), corner))
      // Smoothing follows the neighbours, which the first edit may have bent, so its result is copied instead.
      return controlsAt(first, i).reduce<Shape>(
        (edited, { side, point }) => andThen(edited, (next) => next.bend(twinOf(i), OPPOSITE[side], image(point))),
        first,
      )
    },
  }
}
