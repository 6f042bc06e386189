import type { Bounds } from '@shared/geometry/bounds'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { Body, Problem } from '@shared/model/problem'
import type { RegionGrid } from '@workers/grid/regions/partition'
import type { LayerCell } from '@workers/boundary/matched-layer'
import type { Enclosure } from '@workers/problem/enclosure'
import type { EdgeLabel, Region } from '@workers/problem/regions/paint'
import type { BodyFrame } from '@workers/scatterer/frame'

/** What the grids of one box cover, in its frame. It holds nothing that depends on the frequency. */
export interface Layout {
  frame: BodyFrame
  box: Bounds
  /** From the box's open sides to the nearest body. */
  gap: number
  regions: Region[]
  edges: EdgeLabel[]
}

/** What closes the open sides of the box: a matched layer, or in a guide the exact condition for some of its modes. */
export type Closure =
  | { type: 'layer'; straight: LayerCell[]; /** Above a body of revolution. */ radial?: LayerCell[] }
  | { type: 'modes'; orders: number[] }

/** The problem's physics, without how it is to be solved or where it is read. */
export type Physics = Pick<Problem, 'symmetry' | 'wavenumber' | 'attenuation' | 'excitation'> & {
  bodies: Pick<Body, 'parts'>[]
  enclosure: Enclosure
}

/** Without the outlines and the domain, which cannot be sent to another thread. */
export function physicsOf(problem: Problem & Pick<PreparedProblem, 'domain'>): Physics {
  const { symmetry, wavenumber, attenuation, excitation, domain } = problem
  const bodies = problem.bodies.map(({ parts }) => ({ parts }))
  return { symmetry, wavenumber, attenuation, bodies, excitation, enclosure: domain.enclosure(problem) }
}

/** The discrete problem of one azimuthal order on one grid. Plain data, so that any worker can solve it. */
export interface RegionSystem {
  physics: Physics
  layout: Layout
  grid: RegionGrid
  closure: Closure
  /** Undefined in a plane scene. */
  azimuth?: number
  /** The patches that hold a point source. */
  sourcePatches: number[]
}

export type BoxEnd = 'open' | 'axis' | 'twin'

/** What an edge on the box is, or null for an edge that is not on it. */
export function boxEndOf({ symmetry, enclosure }: Physics, { boxSide }: EdgeLabel): BoxEnd | null {
  if (boxSide === undefined) return null
  if (symmetry === 'axisymmetric' && boxSide === 0) return 'axis'
  return enclosure.guide?.type === 'periodic' && boxSide % 2 === 1 ? 'twin' : 'open'
}
