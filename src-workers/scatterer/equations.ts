import type { AbsorbingBoundary } from '@workers/boundary/absorbing-boundary'
import type { CircleModes } from '@workers/boundary/circle-modes'
import type { Factorisation } from '@workers/linalg/multifrontal'
import type { WallCondition } from '@workers/waves/wall-condition'

export interface Medium {
  wavenumber: number
  wall: WallCondition
  /** For a body of revolution, the order m of a field that goes as cos mφ about the x axis. */
  azimuth?: number
}

/** What one obstacle's wave satisfies, in units of its radius. */
export interface Equations extends Medium {
  boundary: AbsorbingBoundary
}

export interface FactoredSystem {
  factorisation: Factorisation
  modes: CircleModes
  /** The share of the time that went into building matrices. */
  assemblyShare: number
}
