import { distance, fromPair, type Vec } from '@shared/geometry/vec'
import { pointSourcePath } from '@shared/model/excitation'
import { inputError } from '@shared/input-error'
import { concentricLayers } from '@shared/model/layers'
import type { Problem } from '@shared/model/problem'
import { roundWall, type RoundWall } from './layers/layered-wall'

/** In an axisymmetric scene, a sphere. */
export interface Cylinder {
  centre: Vec
  radius: number
  wall: RoundWall
}

/** The problem's bodies, refused where the series would not converge. Bodies that are built alike share one wall. */
export function cylindersOf({ bodies, excitation, wavenumber, symmetry }: Problem): Cylinder[] {
  const label = (i: number): string => bodies[i].label
  const walls = new Map<string, RoundWall>()
  const cylinders = bodies.map(({ parts }, i): Cylinder => {
    const body = concentricLayers(parts)
    if (typeof body === 'string')
      throw inputError(`the multipole method takes only circles of still, uniform, concentric layers, and ${body}`, [
        'obstacles',
        i,
        'shape',
      ])
    const key = JSON.stringify([body.layers, body.core])
    const wall = walls.get(key) ?? roundWall(body, symmetry === 'plane' ? 2 : 3, wavenumber)
    walls.set(key, wall)
    return { centre: body.centre, radius: body.radius, wall }
  })
  cylinders.forEach(({ centre, radius }, i) => {
    const touched = cylinders.findIndex((other, j) => j < i && distance(centre, other.centre) <= radius + other.radius)
    if (touched >= 0) throw inputError(`${label(i)} touches or overlaps ${label(touched)}`, ['obstacles', i])
    if (excitation.pointSources.some((source) => distance(centre, fromPair(source)) <= radius)) {
      throw inputError(`the source lies on or inside ${label(i)}`, pointSourcePath(excitation))
    }
  })
  return cylinders
}
