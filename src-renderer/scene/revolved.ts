import { isRevolved, sourcePoints, withSourcePoints } from '@shared/document/quantities'
import type { Obstacle, Scene, Source } from '@shared/document/schema'
import { symmetryOf } from '@shared/geometry/sketch/symmetry'
import { distance, vec } from '@shared/geometry/vec'
import { InputError } from '@shared/input-error'
import { asPartOf, mirroring, turning } from './arrange'
import { obstacleBounds, obstaclePivot, obstacleVertices, originOf, widthOf } from './extents'
import { partsInScene } from './items'
import { suitSurroundings } from './surroundings'
import { centred, clearsAxis, completed, isSymmetric, restsOnAxis } from './symmetrise'

export type Geometry = NonNullable<Scene['geometry']>

/** Settings that the new geometry would refuse go back to their defaults. */
export function setGeometry(draft: Scene, geometry: Geometry): void {
  if (geometry === 'plane') delete draft.geometry
  else draft.geometry = geometry
  suitSurroundings(draft)
}

/** Constrains an edit of a revolved scene to keep it symmetric. An edit that cannot be is left for the checks to refuse. */
export function keptRevolved(before: Scene, next: Scene): Scene {
  if (!isRevolved(next)) return next
  const source = next.source === before.source ? next.source : onAxis(next.source)
  const olds = isRevolved(before) ? before.obstacles : []
  // Only what is new or changed is held, and a scene of several bodies that has just been revolved is left as it is.
  const known = new Set(isRevolved(before) || next.obstacles.length > 1 ? before.obstacles : [])
  const obstacles = next.obstacles.map((body, i) => {
    if (known.has(body)) return body
    const old = olds.length === next.obstacles.length ? olds[i] : undefined
    const isAdded = i >= olds.length || old !== undefined
    return isAdded ? withPartsHeld(old, held(old, body, next.obstacles.length === 1)) : body
  })
  if (source === next.source && obstacles.every((body, i) => body === next.obstacles[i])) return next
  return { ...next, source, obstacles }
}

/** The first body of a scene goes onto the axis wherever it is drawn. Any other that is clear of the axis is a ring. */
function held(old: Obstacle | undefined, body: Obstacle, isFirst: boolean): Obstacle {
  const mayBeRing = old ? clearsAxis(old) : !isFirst
  const { bottom, top } = obstacleBounds({ ...body, parts: undefined })
  if (mayBeRing && bottom > 0) return body
  if (mayBeRing && top < 0) return mirroring(vec(0, 0), 'y').obstacle(body)
  return keptSymmetric(old, body)
}

function withPartsHeld(old: Obstacle | undefined, body: Obstacle): Obstacle {
  const { parts } = body
  if (!parts || !old) return body
  const olds = partsInScene(old)
  const hasTurned = old.rotation !== body.rotation
  const kept = partsInScene(body).map((part, i) => {
    if (!hasTurned && old.parts?.includes(parts[i])) return parts[i]
    // A part that moved with its obstacle, or was made from another shape, has only to be above the axis if it is a ring.
    const isOwnEdit = olds.length === parts.length && !hasTurned && old.shape === body.shape
    const moved = held(isOwnEdit ? olds[i] : undefined, part, false)
    return moved === part ? parts[i] : asPartOf(body, moved)
  })
  return kept.every((part, i) => part === parts[i]) ? body : { ...body, parts: kept }
}

function onAxis(source: Source): Source {
  return sourcePoints(source).every(([, y]) => y === 0) ? source : withSourcePoints(source, ([x]) => [x, 0])
}

function keptSymmetric(old: Obstacle | undefined, body: Obstacle): Obstacle {
  // A half that is being drawn or placed moves freely.
  if (old && !isSymmetric(old)) return body
  if (old?.shape === body.shape) {
    const turned = (body.rotation ?? 0) - (old.rotation ?? 0)
    if (turned === 0) {
      const { y } = originOf(old)
      return originOf(body).y === y ? body : { ...body, position: [originOf(body).x, y] }
    }
    if (turned % 180 === 0 && isSymmetric(body)) return body
    return Math.round(turned / 180) % 2 === 0 ? old : turning(vec(obstaclePivot(old).x, 0), 180).obstacle(old)
  }
  if (symmetryOf(body) !== 'lopsided' || (!old && restsOnAxis(body))) return body
  const moved = centred(body)
  return isSymmetric(moved) ? moved : body
}

/** For an edit of a section's points that could not be made in pairs: the half that it changed is mirrored. */
export function withEditMirrored(old: Obstacle, edited: Obstacle): Obstacle {
  if (symmetryOf(edited) !== 'lopsided' || !isSymmetric(old)) return edited
  const had = obstacleVertices(old)
  const has = obstacleVertices(edited)
  const reach = 1e-9 * widthOf(obstacleBounds(old))
  const changed = [
    ...has.filter((point) => had.every((other) => distance(point, other) > reach)),
    ...had.filter((point) => has.every((other) => distance(point, other) > reach)),
  ].find(({ y }) => Math.abs(y) > reach)
  try {
    return changed ? completed(edited, changed.y > 0 ? 1 : -1) : edited
  } catch (error) {
    if (error instanceof InputError) return edited
    throw error
  }
}
