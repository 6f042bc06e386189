import { obstacleLabel, wavenumberOf } from '@shared/document/quantities'
import {
  DEFAULT_TOLERANCE,
  type Obstacle,
  type Pair,
  type Scene,
  type SolverSettings,
  type Wave,
} from '@shared/document/schema'
import type { PlacedShape } from '@shared/geometry/shapes'
import { boundaryName } from '@shared/results/result'
import { excitationOf, type Excitation } from './excitation'
import { attenuationOf } from './air'
import { partsOf, vibrates, type Part } from './parts'
import { constructionOf, type Construction } from './surfaces'
import { surroundingsOfScene, type Surroundings } from './surroundings'

export type Symmetry = NonNullable<Scene['geometry']>

export type Body = PlacedShape &
  Pick<Obstacle, 'grid'> &
  Construction & {
    /** How messages refer to it. */
    label: string
    /** The scene's word for its surface, also for messages. */
    surfaceName: string
    /** Its own shape, and then those laid over it. */
    parts: Part[]
  }

export type MethodSettings = Omit<SolverSettings, 'tolerance'>

/** The physics at one frequency, and how it is to be solved: all that the numerics read. It is plain data. */
export interface Problem {
  symmetry: Symmetry
  surroundings: Surroundings
  /** Of the fluid. */
  wavenumber: number
  /** The imaginary part that the air's absorption adds to the wavenumber. */
  attenuation: number
  /** For water waves: the bed's depth, which the forces on the bodies depend on. */
  depth?: number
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
    surroundings: surroundingsOfScene(scene),
    wavenumber: wavenumberOf(scene.wave),
    attenuation: attenuationOf(scene.wave),
    ...('depth' in scene.wave && { depth: scene.wave.depth }),
    bodies: scene.obstacles.map((obstacle, i) => bodyOf(obstacle, i, scene.wave)),
    excitation: excitationOf(scene.source),
    probes: scene.probes ?? [],
    tolerance,
    settings,
  }
}

function bodyOf(obstacle: Obstacle, index: number, wave: Wave): Body {
  const { shape, position, rotation, grid, surface } = obstacle
  const label = obstacleLabel(obstacle, index)
  const parts = partsOf(obstacle, index, wave)
  const isUniform = parts.length === 1 && parts[0].edges.length === 0 && !parts[0].isCut
  const construction = isUniform ? constructionOf(surface, wave) : {}
  return { label, surfaceName: surface.type, shape, position, rotation, grid, parts, ...construction }
}

export const hasVibratingWalls = ({ bodies }: Problem): boolean => bodies.some(({ parts }) => parts.some(vibrates))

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
  if (!boundary || boundary.type === 'auto' || boundary.type === 'dtn' || boundary.type === 'pml') return undefined
  return `the boundary "${boundaryName(boundary)}"`
}
