import { withSourcePoints } from '@shared/document/quantities'
import type { Obstacle, Pair, Scene, Shape } from '@shared/document/schema'
import { presetOf } from '@shared/geometry/gallery'
import { placementOf, toScene } from '@shared/geometry/shapes'
import { stretchedForm, type Form } from '@shared/geometry/sketch/stretch'
import { chordsOf } from '@shared/geometry/traced-outlines'
import { add, lerp, radians, rotate, subtract, vec, type Vec } from '@shared/geometry/vec'
import { withoutNoise } from '@shared/units/rounding'
import { encloses } from './enclosed'
import { heightOf, originOf, shapeBounds, shapePivot, widthOf } from './extents'
import { indicesOf, type Item } from './items'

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

function placed(obstacle: Obstacle, position: Vec, turned = obstacle.rotation ?? 0): Obstacle {
  const size = Math.hypot(position.x, position.y, ...(obstacle.position ?? []))
  const next: Obstacle = { ...obstacle, position: tidyPair(position, size) }
  if (turned === (obstacle.rotation ?? 0) || obstacle.shape.type === 'circle') return next
  next.rotation = Number((turned - 360 * Math.ceil((turned - 180) / 360)).toFixed(11)) + 0
  if (next.rotation === 0) delete next.rotation
  return next
}

/** An unchanged shape keeps its identity, so that what is cached for it stays valid. */
export function withForm(obstacle: Obstacle, { shape, preset }: Form): Obstacle {
  const isSame = JSON.stringify(shape) === JSON.stringify(obstacle.shape)
  const next: Obstacle = { ...obstacle, shape: isSame ? obstacle.shape : shape, preset }
  if (!preset) delete next.preset
  return next
}

/** Stretches each distinct shape once, so that copies go on sharing theirs. */
function stretcher(x: number, y: number): (obstacle: Obstacle) => Obstacle {
  const forms = new Map<Shape, Form>()
  return (obstacle) => {
    if (chordsOf(obstacle.shape).length === 0) return obstacle
    const form = forms.get(obstacle.shape) ?? stretchedForm(obstacle, x, y)
    forms.set(obstacle.shape, form)
    const next = withForm(obstacle, form)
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

export function movedPair([x, y]: Pair, motion: Motion): Pair {
  const moved = motion.point(vec(x, y))
  return tidyPair(moved, Math.hypot(x, y, moved.x, moved.y))
}

export function arranged(scene: Scene, items: readonly Item[], motion: Motion): Scene {
  const next = withObstacles(scene, indicesOf(items, 'obstacle'), motion.obstacle)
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
