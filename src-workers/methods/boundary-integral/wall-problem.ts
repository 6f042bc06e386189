import type { Pair } from '@shared/document/schema'
import { fromPair, subtract, vec, type Vec } from '@shared/geometry/vec'
import type { Problem } from '@shared/model/problem'
import type { IncidentWave } from '@workers/waves/incident'
import { wallsOfBodies, type Setting } from './body-walls'
import { surroundingMedium } from './medium'
import type { Wall } from './wall'

/** Everything is measured from `origin`, a place near the walls, so that a distant scene loses no digits. */
export interface WallProblem extends Setting {
  walls: Wall[]
  incident: IncidentWave['sample']
  /** Where the incident wave is singular. */
  sources: Vec[]
  probes: Vec[]
}

/** A hard or a soft ground gives way to the images of the bodies, and of the field without them. */
export function wallProblemOf(problem: Problem, bare: IncidentWave): WallProblem {
  const { bodies, excitation, probes, wavenumber, surroundings } = problem
  const parity = surroundings.ground && (surroundings.ground.type === 'dirichlet' ? -1 : 1)
  const [originX, originY] = bodies[0]?.position ?? [0, 0]
  const origin = vec(originX, parity ? 0 : originY)
  const setting = { fluid: surroundingMedium(wavenumber), origin, parity }
  const local = ([x, y]: Pair): Vec[] =>
    (parity ? [y, -y] : [y]).map((height) => subtract(fromPair([x, height]), origin))
  return {
    ...setting,
    walls: wallsOfBodies(problem, setting),
    incident(x, y, out) {
      if (!parity || y >= 0) return bare.sample(x + origin.x, y + origin.y, out)
      bare.sample(x + origin.x, -y, out)
      for (let i = 0; i < 6; i++) out[i] *= i < 4 ? parity : -parity
    },
    sources: excitation.pointSources.flatMap(local),
    probes: probes.flatMap(local),
  }
}
