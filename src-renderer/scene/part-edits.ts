import type { Obstacle, ObstaclePart, Scene } from '@shared/document/schema'
import { arrange } from '@shared/geometry/arrangement'
import { boundsMeet, diagonalOf } from '@shared/geometry/bounds'
import { areaOf } from '@shared/geometry/outline'
import { outlineOf, placedOutline } from '@shared/geometry/shapes'
import { InputError, inputError, rethrowUnless } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { isFilling, usualWall } from '@shared/model/surface-choices'
import { asPartOf, tidyPair, withObstacles, withParts } from './arrange'
import { obstacleBounds, originOf } from './extents'
import { freshName, partItem, partsInScene, type Item } from './items'

/** A scene after an edit, and what is then to be selected. */
export interface Edited {
  scene: Scene
  items: Item[]
}

/** Whether two shapes share some area or a stretch of wall. One that has no valid outline shares none. */
export function shapesMeet(a: Obstacle, b: Obstacle): boolean {
  const box = obstacleBounds(a)
  if (!boundsMeet(box, obstacleBounds(b), 0.01 * diagonalOf(box))) return false
  try {
    return arrange([a, b].map(placedOutline)).edges.some(({ left, right }) => new Set([...left, ...right]).size > 1)
  } catch (error) {
    rethrowUnless(InputError, error)
    return false
  }
}

const solidsOf = (obstacle: Obstacle): Obstacle[] => [obstacle, ...partsInScene(obstacle).filter(({ cut }) => !cut)]

function bodiesMeet(a: Obstacle, b: Obstacle): boolean {
  return solidsOf(a).some((one) => solidsOf(b).some((other) => shapesMeet(one, other)))
}

/** The obstacle that the selected bodies all belong to, if a new shape lies over it. */
export function hostUnder(scene: Scene, selected: readonly Item[], drawn: Obstacle): number | undefined {
  const index = selected.at(0)?.index
  if (index === undefined || selected.some((item) => item.index !== index)) return undefined
  const host = scene.obstacles[index]
  // What is drawn in a cut of the ground stands there by itself.
  return !host.cut && bodiesMeet(host, drawn) ? index : undefined
}

/** Adds parts to an obstacle, at a place among its own or else on top. */
export function withPartsAdded(scene: Scene, index: number, added: ObstaclePart[], place?: number): Edited {
  const { parts = [] } = scene.obstacles[index]
  const at = place ?? parts.length
  const total = parts.length + added.length
  if (total > LIMITS.parts) throw inputError(`that would make ${total} parts; the limit is ${LIMITS.parts}`)
  return {
    scene: withObstacles(scene, [index], (host) => withParts(host, parts.toSpliced(at, 0, ...added))),
    items: added.map((_, i) => partItem(index, at + i)),
  }
}

export const freshPartName = ({ parts = [] }: Obstacle, stem: string): string =>
  parts.some(({ name }) => name === stem) ? freshName({ obstacles: parts }, stem, 2) : stem

/** It starts with the surface of a body that no wave enters, and is a wall in one that a wave does. */
export function withDrawnPart(scene: Scene, index: number, drawn: Obstacle, label: string): Edited {
  const host = scene.obstacles[index]
  const name = freshName({ obstacles: [host, ...(host.parts ?? [])] }, label)
  const surface = isFilling(host.surface) || host.surface.type === 'vibrating' ? usualWall(scene.wave) : host.surface
  return withPartsAdded(scene, index, [asPartOf(host, { ...drawn, name, surface })])
}

/** The obstacle with the most area, which is the one that others are most likely meant to be parts of. */
export function largestOf({ obstacles }: Scene, indices: readonly number[]): number {
  const areas = indices.map((index) => areaOf(outlineOf(obstacles[index].shape)))
  return indices[areas.indexOf(Math.max(...areas))]
}

/** Makes obstacles into parts of another. Nothing moves. */
export function withObstaclesAsParts(scene: Scene, host: number, indices: readonly number[]): Edited {
  const guests = indices.filter((index) => index !== host)
  const bodies = guests.flatMap((index) => [scene.obstacles[index], ...partsInScene(scene.obstacles[index])])
  const parts = bodies.map((body) => asPartOf(scene.obstacles[host], body))
  const made = withPartsAdded(scene, host, parts)
  const index = host - guests.filter((guest) => guest < host).length
  return {
    scene: { ...scene, obstacles: made.scene.obstacles.filter((_, i) => !guests.includes(i)) },
    items: made.items.map((item) => ({ ...item, index })),
  }
}

/** A part as an obstacle of its own, where it stood. */
export function asObstacle(part: Obstacle): Obstacle {
  const { position, ...rest } = asPartOf({ shape: part.shape }, { ...part, cut: false })
  return { ...rest, position: position ?? tidyPair(originOf(part)) }
}

export function withPartDetached(scene: Scene, { index, part = 0 }: Item): Edited {
  const host = scene.obstacles[index]
  const detached = asObstacle(partsInScene(host)[part])
  const { name } = detached
  if (name && scene.obstacles.some((other) => other.name === name)) detached.name = freshName(scene, name, 2)
  const obstacles = [...scene.obstacles.with(index, withParts(host, host.parts?.toSpliced(part, 1) ?? [])), detached]
  return { scene: { ...scene, obstacles }, items: [{ kind: 'obstacle', index: obstacles.length - 1 }] }
}

/** One place later or earlier in the order in which the parts are laid. */
export function withPartMoved(scene: Scene, { index, part = 0 }: Item, step: 1 | -1): Edited {
  const { parts = [] } = scene.obstacles[index]
  const swapped = parts.with(part, parts[part + step]).with(part + step, parts[part])
  return {
    scene: withObstacles(scene, [index], (host) => withParts(host, swapped)),
    items: [partItem(index, part + step)],
  }
}

/** What a cut is lined with must be a wall. */
export function asCut(body: Obstacle, isCut: boolean, { wave }: Scene): Obstacle {
  const next: Obstacle = {
    ...body,
    cut: true,
    surface: isCut && isFilling(body.surface) ? usualWall(wave) : body.surface,
  }
  if (!isCut) delete next.cut
  return next
}
