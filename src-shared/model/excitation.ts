import type { Pair, Source } from '@shared/document/schema'

/** All that drives the field. */
export interface Excitation {
  /** The way that a plane wave travels, in degrees. */
  direction: number | null
  /** In the fluid. */
  pointSources: Pair[]
  /** Inside the bodies. They send no wave through the fluid: the walls radiate their field. */
  enclosedSources: Pair[]
}

const SILENCE: Excitation = { direction: null, pointSources: [], enclosedSources: [] }

export function excitationOf(source: Source): Excitation {
  switch (source.type) {
    case 'plane':
      return { ...SILENCE, direction: source.direction }
    case 'point':
      return { ...SILENCE, pointSources: [source.position] }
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
