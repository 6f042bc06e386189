import { DOCUMENT_FIELDS, type SceneDocument } from '@shared/document/document'
import { rebind } from '@shared/document/rebind'
import { sceneFieldsOf } from '@shared/document/resolve'
import type { Obstacle, Scene } from '@shared/document/schema'
import { physicsKey } from '@shared/model/physics-key'
import type { SceneState } from './scene-state'

/** Obstacles have no ids. These are the signs that two are the same one, the surest first. */
const LIKENESSES: ((obstacle: Obstacle) => unknown)[] = [
  ({ shape, position, rotation }) => [shape, position, rotation],
  ({ name }) => name,
  ({ shape, position }) => [shape.type, position],
  ({ shape }) => shape,
]

/** For each earlier obstacle, the present one that it has become, if it is still there. */
function successorsOf(earlier: Obstacle[], present: Obstacle[]): (Obstacle | undefined)[] {
  const successors: (Obstacle | undefined)[] = earlier.map(() => undefined)
  let unmatched = present
  for (const likeness of LIKENESSES) {
    const keyOf = (obstacle: Obstacle): string => JSON.stringify(likeness(obstacle)) ?? ''
    const alike = new Map<string, Obstacle[]>()
    for (const obstacle of unmatched) {
      const key = keyOf(obstacle)
      alike.set(key, [...(alike.get(key) ?? []), obstacle])
    }
    earlier.forEach((obstacle, i) => {
      if (!successors[i] && keyOf(obstacle)) successors[i] = alike.get(keyOf(obstacle))?.shift()
    })
    unmatched = [...alike.values()].flat()
  }
  // One that was moved, resized and renamed still has its place in the list.
  return successors.map((successor, i) => {
    const isInPlace = earlier.length === present.length && present[i].shape.type === earlier[i].shape.type
    return successor ?? (isInPlace && unmatched.includes(present[i]) ? present[i] : undefined)
  })
}

function named(obstacle: Obstacle, { name }: Obstacle): Obstacle {
  if (name === obstacle.name) return obstacle
  const renamed = { ...obstacle, name }
  if (name === undefined) delete renamed.name
  return renamed
}

/** The present scene with each field that changes the problem taken from an earlier one. Obstacles keep their names. */
export function withPhysicsOf(present: Scene, earlier: Scene): Scene {
  const successors = successorsOf(earlier.obstacles, present.obstacles)
  const obstacles = earlier.obstacles.map((obstacle, i) => named(obstacle, successors[i] ?? obstacle))
  const next = { ...earlier, obstacles }
  const key = physicsKey(earlier)
  for (const field of Object.keys({ ...earlier, ...present })) {
    const value: unknown = Reflect.get(present, field)
    if (physicsKey({ ...next, [field]: value }) !== key) continue
    if (value === undefined) Reflect.deleteProperty(next, field)
    else Reflect.set(next, field, value)
  }
  return next
}

/** The same for documents: the earlier one's formulas and parameters, with the present one's pins and analyses. */
export function withFormulasOf(present: SceneState, earlier: SceneState): SceneDocument {
  const { document } = rebind(earlier.document, earlier.scene, withPhysicsOf(present.scene, earlier.scene))
  const own = Object.entries(present.document).filter(([field]) => DOCUMENT_FIELDS.includes(field))
  const parameters = earlier.document.parameters && { ...present.document.parameters, ...earlier.document.parameters }
  return { ...sceneFieldsOf(document), ...Object.fromEntries(own), ...(parameters && { parameters }) }
}
