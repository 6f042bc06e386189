import { distance, fromPair, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { obstacleLabel } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { wallCondition, type WallCondition } from '@workers/waves/wall-condition'

export interface Cylinder {
  centre: Vec
  radius: number
  wall: WallCondition
}

/** The scene's obstacles, refused where the series would not converge. */
export function cylindersOf({ obstacles, source }: Scene, wavenumber: number): Cylinder[] {
  const label = (i: number): string => obstacleLabel(obstacles[i], i)
  const cylinders = obstacles.map(({ shape, position = [0, 0], surface }, i): Cylinder => {
    if (shape.type !== 'circle') {
      throw inputError(`the multipole method takes only circles, and ${label(i)} is not one`, ['obstacles', i, 'shape'])
    }
    return { centre: fromPair(position), radius: shape.radius, wall: wallCondition(surface, wavenumber) }
  })
  cylinders.forEach(({ centre, radius }, i) => {
    const touched = cylinders.findIndex((other, j) => j < i && distance(centre, other.centre) <= radius + other.radius)
    if (touched >= 0) throw inputError(`${label(i)} touches or overlaps ${label(touched)}`, ['obstacles', i])
    if (source.type === 'point' && distance(centre, fromPair(source.position)) <= radius) {
      throw inputError(`the source lies on or inside ${label(i)}`, ['source', 'position'])
    }
  })
  return cylinders
}
