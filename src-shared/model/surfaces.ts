import { complex, inverse, over, scaled, squared, squareRoot, times, type Complex } from '@shared/complex'
import type { Pair, Surface, SurfaceOf, WallSurface, Wave } from '@shared/document/schema'
import { polar, radians, toPair } from '@shared/geometry/vec'
import { equivalentFluid, liningAdmittance } from './porous'

/** A hard wall's own motion: ∂u/∂n = ikv. */
export interface Motion {
  velocity: Pair
  /** In degrees, in the shape's frame. If given, the wall moves as a piston that way, and v is the normal part. */
  along?: number
}

/**
 * What an impenetrable wall asks of the total field, with n pointing into the fluid: u = 0, or
 * ∂u/∂n + (β + ikY)u = 0, where β is in 1/m and the admittance Y is in units of 1/ρc.
 */
export type Wall = { type: 'dirichlet' } | { type: 'robin'; beta: number; admittance: Pair; motion?: Motion }

/** ∇·(∇u/ρ) + k²κu = 0, with the density ρ and the compressibility κ relative to the surrounding fluid's. */
export interface FluidMatter {
  type: 'fluid'
  density: Complex
  compressibility: Complex
  /** Formulas in the shape's own x and y, by which the density and the speed are multiplied. */
  grading?: { density?: string; speed?: string }
}

/** An isotropic solid. Its moduli, λ + 2μ and μ, are relative to ρc² of the surrounding fluid. */
export interface SolidMatter {
  type: 'solid'
  density: number
  longitudinalModulus: Complex
  shearModulus: Complex
}

/** What fills a shape, at one frequency. No wave enters one that has a wall. */
export type Matter = { type: 'wall'; wall: Wall } | FluidMatter | SolidMatter

/** A uniform fluid of real density, relative to the fluid around it. */
export interface Material {
  densityRatio: number
  /** The wavenumber inside over that outside; its imaginary part is the loss. */
  index: Complex
}

/** A plain body stops the wave at one still wall, or lets it into one material. Any other body has neither. */
export type Construction = { wall?: Wall; material?: undefined } | { material: Material; wall?: undefined }

const SOFT: Wall = { type: 'dirichlet' }
export const HARD: Wall = { type: 'robin', beta: 0, admittance: [0, 0] }

function robin(beta: number, { re, im }: Complex = complex(0)): Wall {
  return Number.isFinite(beta + re + im) ? { type: 'robin', beta, admittance: [re, im] } : SOFT
}

const isTransverseElectric = (wave: Wave): boolean => 'polarisation' in wave && wave.polarisation === 'TE'

export function wallOf(surface: WallSurface, wave: Wave): Wall {
  switch (surface.type) {
    case 'soft':
      return SOFT
    case 'hard':
      return HARD
    case 'robin':
      return robin((1 - surface.hardness) / surface.hardness)
    case 'impedance':
      return robin(0, inverse(complex(surface.resistance, surface.reactance ?? 0)))
    case 'lining':
      return robin(0, liningAdmittance(surface, wave))
    case 'conductor':
      return isTransverseElectric(wave) ? HARD : SOFT
    case 'vibrating': {
      const { velocity = 1, phase = 0, along } = surface
      const motion = { velocity: toPair(polar(velocity, radians(phase))), ...(along !== undefined && { along }) }
      return { type: 'robin', beta: 0, admittance: [0, 0], motion }
    }
  }
}

function penetrable({ densityRatio, speedRatio, loss = 0 }: SurfaceOf<'penetrable'>): FluidMatter {
  const density = typeof densityRatio === 'number' ? densityRatio : 1
  const speed = typeof speedRatio === 'number' ? speedRatio : 1
  const grading = {
    ...(typeof densityRatio === 'string' && { density: densityRatio }),
    ...(typeof speedRatio === 'string' && { speed: speedRatio }),
  }
  return {
    type: 'fluid',
    density: complex(density),
    compressibility: scaled(squared(complex(1, loss)), 1 / (density * speed ** 2)),
    ...(Object.keys(grading).length > 0 && { grading }),
  }
}

/** The loss makes both wavenumbers k(1 + i·loss) over their speeds. */
function elastic({ densityRatio, speedRatio, shearSpeedRatio, loss = 0 }: SurfaceOf<'elastic'>): SolidMatter {
  const modulusAt = (speed: number): Complex => over(complex(densityRatio * speed ** 2), squared(complex(1, loss)))
  return {
    type: 'solid',
    density: densityRatio,
    longitudinalModulus: modulusAt(speedRatio),
    shearModulus: modulusAt(shearSpeedRatio),
  }
}

/** For TM, ∇·(∇E_z/μ) + k²εE_z = 0. For TE, ε and μ change places. */
function dielectric({ permittivity, permeability = 1 }: SurfaceOf<'dielectric'>, wave: Wave): FluidMatter {
  const [epsilon, mu] = [permittivity, permeability].map((value) =>
    typeof value === 'number' ? complex(value) : complex(...value),
  )
  return isTransverseElectric(wave)
    ? { type: 'fluid', density: epsilon, compressibility: mu }
    : { type: 'fluid', density: mu, compressibility: epsilon }
}

/** The physics of each surface that a scene can name. The numerics see only this. */
export function matterOf(surface: Surface, wave: Wave): Matter {
  switch (surface.type) {
    case 'penetrable':
      return penetrable(surface)
    case 'porous': {
      const { impedance, index } = equivalentFluid(surface, wave)
      return { type: 'fluid', density: times(impedance, index), compressibility: over(index, impedance) }
    }
    case 'elastic':
      return elastic(surface)
    case 'dielectric':
      return dielectric(surface, wave)
    default:
      return { type: 'wall', wall: wallOf(surface, wave) }
  }
}

/** A fluid's wavenumber over that outside. Of the two roots it is the one that fades, whose real part may be negative. */
export function indexOf({ density, compressibility }: Pick<FluidMatter, 'density' | 'compressibility'>): Complex {
  const root = squareRoot(times(density, compressibility))
  return root.im < 0 ? scaled(root, -1) : root
}

/** The share of a plane wave's power that a lining takes when it falls square on: 1 − |(1 − Y)/(1 + Y)|². */
export function normalAbsorption(lining: SurfaceOf<'lining'>, wave: Wave): number {
  const { re, im } = liningAdmittance(lining, wave)
  return (4 * re) / ((1 + re) ** 2 + im ** 2)
}

export const motionOf = (wall: Wall): Motion | undefined => (wall.type === 'robin' ? wall.motion : undefined)

/** That of a body which is all of one surface. */
export function constructionOf(surface: Surface, wave: Wave): Construction {
  const matter = matterOf(surface, wave)
  if (matter.type === 'wall') return motionOf(matter.wall) ? {} : { wall: matter.wall }
  if (matter.type === 'solid' || matter.grading) return {}
  if (surface.type === 'penetrable') {
    const speed = Number(surface.speedRatio)
    return { material: { densityRatio: matter.density.re, index: complex(1 / speed, (surface.loss ?? 0) / speed) } }
  }
  const { density, compressibility } = matter
  if (density.im !== 0 || !(density.re > 0 && compressibility.re > 0)) return {}
  return { material: { densityRatio: density.re, index: squareRoot(times(density, compressibility)) } }
}

export const isPlain = ({ wall, material }: Construction): boolean => Boolean(wall ?? material)

export function isSoftOrHard({ wall }: Construction): boolean {
  if (!wall) return false
  return wall.type === 'dirichlet' || (wall.beta === 0 && wall.admittance.every((part) => part === 0))
}
