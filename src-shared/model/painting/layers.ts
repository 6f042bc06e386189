import { cornersOf, type Bounds } from '@shared/geometry/bounds'
import { closeOutline, type Outline } from '@shared/geometry/outline'
import { line } from '@shared/geometry/piece'
import { placedOutline } from '@shared/geometry/shapes'
import type { Part } from '@shared/model/parts'

export interface Bodies {
  bodies: { parts: Part[] }[]
}

/** Where a part is in a problem. Part 0 is the obstacle's own shape. */
export interface PartIndex {
  obstacle: number
  part: number
  /** How far along x this copy of it is moved, in a periodic row. */
  shift: number
}

/** One part's outline, to be painted over those before it. */
export interface Layer extends PartIndex {
  outline: Outline
}

export const indexOf = ({ obstacle, part, shift }: Layer): PartIndex => ({ obstacle, part, shift })

export const partOf = ({ bodies }: Bodies, { obstacle, part }: PartIndex): Part => bodies[obstacle].parts[part]

/** In scene coordinates. Obstacles that cut the surroundings come first, so that others can stand in them. */
export function layersOf({ bodies }: Bodies): Layer[] {
  const byBody = bodies.map(({ parts }, obstacle) =>
    parts.map((shape, part) => ({ obstacle, part, shift: 0, outline: placedOutline(shape) })),
  )
  const isCut = (_: Layer[], obstacle: number): boolean => bodies[obstacle].parts[0].isCut
  return [...byBody.filter(isCut), ...byBody.filter((layers, i) => !isCut(layers, i))].flat()
}

export function boxOutline(box: Bounds): Outline {
  const corners = cornersOf(box)
  return closeOutline(corners.map((corner, i) => line(corner, corners[(i + 1) % 4])))
}
