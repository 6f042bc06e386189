import { distance, fromPair, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import type { Problem } from '@shared/model/problem'
import { wallCondition, type WallCondition } from '@workers/waves/wall-condition'

export interface Cylinder {
  centre: Vec
  radius: number
  wall: WallCondition
}

/** The problem's bodies, refused where the series would not converge. */
export function cylindersOf({ bodies, excitation, wavenumber }: Problem): Cylinder[] {
  const label = (i: number): string => bodies[i].label
  const cylinders = bodies.map((body, i): Cylinder => {
    const { shape, position = [0, 0] } = body
    if (shape.type !== 'circle') {
      throw inputError(`the multipole method takes only circles, and ${label(i)} is not one`, ['obstacles', i, 'shape'])
    }
    return { centre: fromPair(position), radius: shape.radius, wall: wallCondition(body, wavenumber) }
  })
  cylinders.forEach(({ centre, radius }, i) => {
    const touched = cylinders.findIndex((other, j) => j < i && distance(centre, other.centre) <= radius + other.radius)
    if (touched >= 0) throw inputError(`${label(i)} touches or overlaps ${label(touched)}`, ['obstacles', i])
    if (excitation.pointSources.some((source) => distance(centre, fromPair(source)) <= radius)) {
      throw inputError(`the source lies on or inside ${label(i)}`, ['source', 'position'])
    }
  })
  return cylinders
}
