import { withSourcePoints } from '@shared/document/quantities'
import type { Obstacle, ObstaclePart, Pair, Scene, Shape, Surface } from '@shared/document/schema'
import { presetOf } from '@shared/geometry/gallery'
import { placementOf, toScene, toShape, type PlacedShape } from '@shared/geometry/shapes'
import { stretchedForm, type Form } from '@shared/geometry/sketch/stretch'
import { chordsOf } from '@shared/geometry/traced-outlines'
import { add, lerp, radians, rotate, subtract, vec, type Vec } from '@shared/geometry/vec'
import { withoutNoise } from '@shared/units/rounding'
import { encloses } from './enclosed'
import { heightOf, originOf, shapeBounds, shapePivot, widthOf } from './extents'
import { indicesOf, outermost, partsInScene, type Item } from './items'
import { edgesAfterEdit, withEdges } from '@shared/geometry/sketch/edge-numbers'
import { isGraded, stretchedPart, withStretchedShape } from '@shared/geometry/sketch/stretch-parts'

/** A change of place or size, as it acts on a point and on an obstacle. */
export interface Motion {
  point(point: Vec): Vec
  obstacle(obstacle: Obstacle): Obstacle
}

/** Short numbers for the scene. Round-off from sums as large as `size` would show as 1e-17. */
export function tidyPair({ x, y }: Vec, size = Math.hypot(x, y)): Pair {
  const step = 10 ** Math.floor(Math.log10(size) - 12)
  const tidy = (value: number): number => withoutNoise(step > 0 ? Math.round(value / step) * step : value)
  return [tidy(x), tidy(y)]
}

/** Whether turning it changes nothing. */
export function isRound({ shape, surface, parts, edges = [] }: Obstacle): boolean {
  const hasAxis = (one: Surface): boolean => isGraded(one) || 'along' in one
  return shape.type === 'circle' && !parts && !hasAxis(surface) && !edges.some((edge) => hasAxis(edge.surface))
}

/** From −180° to 180°. */
const tidyAngle = (angle: number): number => Number((angle - 360 * Math.ceil((angle - 180) / 360)).toFixed(11)) + 0

function placed(obstacle: Obstacle, position: Vec, turned = obstacle.rotation ?? 0): Obstacle {
  const size = Math.hypot(position.x, position.y, ...(obstacle.position ?? []))
  const next: Obstacle = { ...obstacle, position: tidyPair(position, size) }
  if (turned === (obstacle.rotation ?? 0) || isRound(obstacle)) return next
  next.rotation = tidyAngle(turned)
  if (next.rotation === 0) delete next.rotation
  return next
}

/** An unchanged shape keeps its identity, so that what is cached for it stays valid. */
function withBareForm(obstacle: Obstacle, { shape, preset }: Form): Obstacle {
  const isSame = JSON.stringify(shape) === JSON.stringify(obstacle.shape)
  const next: Obstacle = { ...obstacle, shape: isSame ? obstacle.shape : shape, preset }
  if (!preset) delete next.preset
  return next
}

/** Its edges keep their surfaces, and its parts stay where they are. */
export function withForm(obstacle: Obstacle, form: Form): Obstacle {
  const { edges, shape } = obstacle
  return withEdges(withBareForm(obstacle, form), edges && edgesAfterEdit(edges, shape, form.shape))
}

/** A body of the scene as a part of `host`, standing where it stood. Its own parts are not among what is kept. */
export function asPartOf(host: PlacedShape, body: Obstacle): ObstaclePart {
  const { name, shape, surface, edges, cut, rotation = 0 } = body
  const origin = originOf(body)
  const size = Math.hypot(origin.x, origin.y, ...(host.position ?? []))
  const position = tidyPair(toShape(placementOf(host), origin), size)
  const turned = isRound({ shape, surface, edges }) ? 0 : tidyAngle(rotation - (host.rotation ?? 0))
  return {
    ...(name && { name }),
    shape,
    ...(turned !== 0 && { rotation: turned }),
    ...(position.some((coordinate) => coordinate !== 0) && { position }),
    surface,
    ...(edges && { edges }),
    ...(cut && { cut }),
  }
}

/** The field is left out when there are none. */
export function withParts(obstacle: Obstacle, parts: ObstaclePart[]): Obstacle {
  const next: Obstacle = { ...obstacle, parts }
  if (parts.length === 0) delete next.parts
  return next
}

/** Stretches each distinct shape once, so that copies go on sharing theirs. */
function stretcher(x: number, y: number): (obstacle: Obstacle) => Obstacle {
  const forms = new Map<Shape, Form>()
  return (obstacle) => {
    if (chordsOf(obstacle.shape).length === 0) return obstacle
    const form = forms.get(obstacle.shape) ?? stretchedForm(obstacle, x, y)
    forms.set(obstacle.shape, form)
    const bare = withBareForm(obstacle, form)
    const next = withStretchedShape({ ...bare, shape: obstacle.shape }, bare.shape, x, y)
    if (obstacle.parts)
      next.parts = obstacle.parts.map((part) => (chordsOf(part.shape).length > 0 ? stretchedPart(part, x, y) : part))
    const { grid } = obstacle
    if (grid?.radius) next.grid = { ...grid, radius: withoutNoise(grid.radius * Math.max(Math.abs(x), Math.abs(y))) }
    return next
  }
}

export function shifting(step: Vec): Motion {
  const point = (from: Vec): Vec => add(from, step)
  return { point, obstacle: (obstacle) => placed(obstacle, point(originOf(obstacle))) }
}

/** Counter-clockwise, in degrees. */
export function turning(pivot: Vec, angle: number): Motion {
  const point = (from: Vec): Vec => add(pivot, rotate(subtract(from, pivot), radians(angle)))
  return {
    point,
    obstacle: (obstacle) => placed(obstacle, point(originOf(obstacle)), (obstacle.rotation ?? 0) + angle),
  }
}

export function growing(pivot: Vec, factor: number): Motion {
  const point = (from: Vec): Vec => lerp(pivot, from, factor)
  const stretch = stretcher(factor, factor)
  return { point, obstacle: (obstacle) => placed(stretch(obstacle), point(originOf(obstacle))) }
}

/** Reverses one coordinate about the pivot. */
export function mirroring(pivot: Vec, axis: 'x' | 'y'): Motion {
  const point = (from: Vec): Vec => ({ ...from, [axis]: 2 * pivot[axis] - from[axis] })
  const flipX = stretcher(-1, 1)
  const flipY = stretcher(1, -1)
  return {
    point,
    obstacle(obstacle) {
      const position = point(originOf(obstacle))
      const turned = -(obstacle.rotation ?? 0)
      if (axis === 'y') return placed(flipY(obstacle), position, turned)
      // A gallery shape keeps its parameters if it is flipped the other way and given a half turn.
      return presetOf(obstacle)
        ? placed(flipY(obstacle), position, 180 + turned)
        : placed(flipX(obstacle), position, turned)
    },
  }
}

/** Along the shape's own axes, holding still a point that is given in them. */
export function stretchedObstacle(obstacle: Obstacle, x: number, y: number, anchor: Vec): Obstacle {
  const position = toScene(placementOf(obstacle), vec(anchor.x * (1 - x), anchor.y * (1 - y)))
  return placed(stretcher(x, y)(obstacle), position)
}

/** Gives an obstacle a width or a height along its own axes. */
export function resizedObstacle(obstacle: Obstacle, axis: 'x' | 'y', length: number, evenly: boolean): Obstacle {
  const extent = axis === 'x' ? widthOf : heightOf
  const pivot = shapePivot(obstacle.shape)
  let resized = obstacle
  let factor = 1
  // More than one round is for a spline stretched unevenly, whose bulges change a little.
  for (let round = 0; round < 30; round++) {
    const miss = length / extent(shapeBounds(resized.shape))
    if (!Number.isFinite(miss) || Math.abs(miss - 1) < 1e-12) break
    factor *= miss
    resized = stretchedObstacle(
      obstacle,
      evenly || axis === 'x' ? factor : 1,
      evenly || axis === 'y' ? factor : 1,
      pivot,
    )
  }
  return resized
}

export function withObstacles(
  scene: Scene,
  indices: readonly number[],
  change: (obstacle: Obstacle) => Obstacle,
): Scene {
  const obstacles = [...scene.obstacles]
  for (const index of indices) obstacles[index] = change(obstacles[index])
  return { ...scene, obstacles }
}

/** Changes obstacles and parts alike. A part is handed over as it stands in the scene. */
export function withBodies(scene: Scene, items: readonly Item[], change: (body: Obstacle) => Obstacle): Scene {
  const obstacles = [...scene.obstacles]
  for (const { kind, index, part = 0 } of items) {
    if (kind === 'obstacle') obstacles[index] = change(obstacles[index])
    if (kind !== 'part') continue
    const host = obstacles[index]
    const { parts = [] } = host
    const before = partsInScene(scene.obstacles[index])[part]
    const after = change(before)
    const changed = asPartOf(host, after)
    // A placement that was not changed keeps its very numbers, and so its formulas.
    if (String(after.position) === String(before.position) && parts[part].position)
      changed.position = parts[part].position
    if (after.rotation === before.rotation && parts[part].rotation) changed.rotation = parts[part].rotation
    obstacles[index] = { ...host, parts: parts.with(part, changed) }
  }
  return { ...scene, obstacles }
}

export function movedPair([x, y]: Pair, motion: Motion): Pair {
  const moved = motion.point(vec(x, y))
  return tidyPair(moved, Math.hypot(x, y, moved.x, moved.y))
}

export function arranged(scene: Scene, items: readonly Item[], motion: Motion): Scene {
  const next = withBodies(scene, outermost(items), motion.obstacle)
  const probes = new Set(indicesOf(items, 'probe'))
  if (probes.size > 0) next.probes = scene.probes?.map((probe, i) => (probes.has(i) ? movedPair(probe, motion) : probe))
  // An enclosed source that stayed behind would be left outside its obstacle.
  const carriers = scene.source.type === 'enclosed' ? indicesOf(items, 'obstacle').map((i) => scene.obstacles[i]) : []
  const chosen = new Set(indicesOf(items, 'source'))
  if (chosen.size + carriers.length > 0) {
    next.source = withSourcePoints(scene.source, (position, i) =>
      chosen.has(i) || carriers.some((obstacle) => encloses(obstacle, position))
        ? movedPair(position, motion)
        : position,
    )
  }
  return next
}
