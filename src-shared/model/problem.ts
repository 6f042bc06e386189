import { obstacleLabel, wavenumberOf } from '@shared/document/quantities'
import { DEFAULT_TOLERANCE, type Obstacle, type Pair, type Scene, type SolverSettings } from '@shared/document/schema'
import type { PlacedShape } from '@shared/geometry/shapes'
import { boundaryName } from '@shared/results/result'
import { excitationOf, type Excitation } from './excitation'
import { constructionOf, type Construction } from './surfaces'

export type Symmetry = NonNullable<Scene['geometry']>

/** What bounds the fluid, besides the bodies. */
export interface Surroundings {
  type: 'free'
}

export type Body = PlacedShape &
  Pick<Obstacle, 'grid'> &
  Construction & {
    /** How messages refer to it. */
    label: string
    /** The scene's word for its surface, also for messages. */
    surfaceName: string
  }

export type MethodSettings = Omit<SolverSettings, 'tolerance'>

/** The physics at one frequency, and how it is to be solved: all that the numerics read. It is plain data. */
export interface Problem {
  symmetry: Symmetry
  surroundings: Surroundings
  /** Of the fluid. */
  wavenumber: number
  bodies: Body[]
  excitation: Excitation
  probes: Pair[]
  tolerance: number
  settings: MethodSettings
}

/** Checks nothing and builds no outline, so it is cheap enough to call for every choice that the window offers. */
export function problemOf(scene: Scene): Problem {
  const { tolerance = DEFAULT_TOLERANCE, ...settings } = scene.solver ?? {}
  return {
    symmetry: scene.geometry ?? 'plane',
    surroundings: { type: 'free' },
    wavenumber: wavenumberOf(scene.wave),
    bodies: scene.obstacles.map(bodyOf),
    excitation: excitationOf(scene.source),
    probes: scene.probes ?? [],
    tolerance,
    settings,
  }
}

function bodyOf(obstacle: Obstacle, index: number): Body {
  const { shape, position, rotation, grid, surface } = obstacle
  const label = obstacleLabel(obstacle, index)
  return { label, surfaceName: surface.type, shape, position, rotation, grid, ...constructionOf(surface) }
}

export const hasFixedCounts = ({ rays, rings }: { rays?: number; rings?: number } = {}): boolean =>
  rays !== undefined || rings !== undefined

/** If so, there is one grid only, and no error estimate. */
export const fixesCounts = ({ bodies }: Problem): boolean => bodies.some(({ grid }) => hasFixedCounts(grid))

/** A user who sets any of these wants to see what the grids give, so no other method stands in for them. */
export function setsGridOptions({ settings, bodies }: Problem): boolean {
  return (
    settings.scheme === 'central' ||
    settings.order !== undefined ||
    (settings.coupling ?? 'gmres') !== 'gmres' ||
    (settings.boundary?.type ?? 'auto') !== 'auto' ||
    bodies.some(({ grid }) => grid)
  )
}

/** The chosen absorbing boundary in words, if no refinement makes it exact. */
export function inexactBoundary({ settings: { boundary } }: Problem): string | undefined {
  if (!boundary || boundary.type === 'auto' || boundary.type === 'dtn') return undefined
  return `the boundary "${boundaryName(boundary)}"`
}
