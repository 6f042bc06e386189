import { obstacleLabel } from '@shared/document/quantities'
import type { Obstacle, ObstaclePart, Wave } from '@shared/document/schema'
import { placementOf, toScene, type PlacedShape } from '@shared/geometry/shapes'
import { fromPair, toPair } from '@shared/geometry/vec'
import type { FieldPath } from '@shared/input-error'
import { matterOf, motionOf, wallOf, type Matter, type Wall } from './surfaces'

/** One shape of a body, placed in the scene. */
export interface Part extends PlacedShape {
  /** How messages refer to it. */
  label: string
  path: FieldPath
  matter: Matter
  /** The shape holds the surrounding fluid, and `matter` only lines the walls that this makes. */
  isCut: boolean
  /** Other walls on some pieces of its outline, which are counted as they were drawn. The last one listed wins. */
  edges: { pieces: number[]; wall: Wall }[]
}

/** Where a part stands in the scene. */
export function placedPart(
  obstacle: PlacedShape,
  { shape, position = [0, 0], rotation = 0 }: PlacedShape,
): PlacedShape {
  const placed = toPair(toScene(placementOf(obstacle), fromPair(position)))
  return { shape, position: placed, rotation: (obstacle.rotation ?? 0) + rotation }
}

/** The obstacle's own shape, and then those laid over it. */
export function partsOf(obstacle: Obstacle, index: number, wave: Wave): Part[] {
  const whole = obstacleLabel(obstacle, index)
  const physicsOf = ({ surface, cut = false, edges = [] }: ObstaclePart): Pick<Part, 'matter' | 'isCut' | 'edges'> => ({
    matter: matterOf(surface, wave),
    isCut: cut,
    edges: edges.map((edge) => ({ pieces: edge.pieces, wall: wallOf(edge.surface, wave) })),
  })
  const { shape, position, rotation, parts = [] } = obstacle
  return [
    { label: whole, path: ['obstacles', index], shape, position, rotation, ...physicsOf(obstacle) },
    ...parts.map((part, i) => ({
      label: `${part.name ? `"${part.name}"` : `part ${i + 1}`} of ${whole}`,
      path: ['obstacles', index, 'parts', i],
      ...placedPart(obstacle, part),
      ...physicsOf(part),
    })),
  ]
}

export const wallsOf = ({ matter, edges }: Part): Wall[] => [
  ...(matter.type === 'wall' ? [matter.wall] : []),
  ...edges.map(({ wall }) => wall),
]

export const vibrates = (part: Part): boolean => wallsOf(part).some(motionOf)
