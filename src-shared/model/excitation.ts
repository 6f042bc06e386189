import type { Pair, Source } from '@shared/document/schema'
import { polar, radians, toPair } from '@shared/geometry/vec'
import type { FieldPath } from '@shared/input-error'

/** All that drives the field, besides walls that vibrate. */
export interface Excitation {
  /** The way that a plane wave travels, in degrees. */
  direction: number | null
  /** In the fluid. */
  pointSources: Pair[]
  /** The complex amplitude of each of those. */
  strengths: Pair[]
  /** Inside the bodies. They send no wave through the fluid: the walls radiate their field. */
  enclosedSources: Pair[]
}

const SILENCE: Excitation = { direction: null, pointSources: [], strengths: [], enclosedSources: [] }

export function excitationOf(source: Source): Excitation {
  switch (source.type) {
    case 'plane':
      return { ...SILENCE, direction: source.direction }
    case 'point':
      return { ...SILENCE, pointSources: [source.position], strengths: [[1, 0]] }
    case 'points':
      return {
        ...SILENCE,
        pointSources: source.points.map(({ position }) => position),
        strengths: source.points.map(({ amplitude = 1, phase = 0 }) => toPair(polar(amplitude, radians(phase)))),
      }
    case 'none':
      return SILENCE
    case 'enclosed':
      return { ...SILENCE, enclosedSources: source.positions }
  }
}

/** Whether a wave falls on the bodies. If none does, they only radiate. */
export const hasIncidentWave = ({ direction, pointSources }: Excitation): boolean =>
  direction !== null || pointSources.length > 0

/** Where the driving field is singular. */
export const singularPoints = ({ pointSources, enclosedSources }: Excitation): Pair[] => [
  ...pointSources,
  ...enclosedSources,
]

/** Where a message about one of the point sources points; without an index, about any of them. */
export function pointSourcePath({ pointSources }: Excitation, index?: number): FieldPath {
  if (pointSources.length === 1) return ['source', 'position']
  return index === undefined ? ['source', 'points'] : ['source', 'points', index, 'position']
}
