import type { Pair, Surface } from '@shared/document/schema'

/**
 * What an impenetrable wall asks of the total field, with n pointing into the fluid: u = 0, or
 * ∂u/∂n + (β + ikY)u = 0, where β is in 1/m and the admittance Y is in units of 1/ρc.
 */
export type Wall = { type: 'dirichlet' } | { type: 'robin'; beta: number; admittance: Pair }

/** What fills a penetrable body, relative to the fluid around it. */
export interface Material {
  densityRatio: number
  /** The wavenumber inside over that outside; its imaginary part is the loss. */
  index: { re: number; im: number }
}

/** A body either stops the wave at its wall or lets it into a material. */
export type Construction = { wall: Wall; material?: undefined } | { material: Material; wall?: undefined }

const SOFT: Construction = { wall: { type: 'dirichlet' } }

function robin(beta: number, admittance: Pair = [0, 0]): Construction {
  return Number.isFinite(beta + admittance[0] + admittance[1]) ? { wall: { type: 'robin', beta, admittance } } : SOFT
}

function reciprocal(re: number, im: number): Pair {
  const size = Math.hypot(re, im)
  return [re / size / size, -im / size / size]
}

/** The physics of each surface that a scene can name. The numerics see only this. */
export function constructionOf(surface: Surface): Construction {
  switch (surface.type) {
    case 'soft':
      return SOFT
    case 'hard':
      return robin(0)
    case 'robin':
      return robin((1 - surface.hardness) / surface.hardness)
    case 'impedance':
      return robin(0, reciprocal(surface.resistance, surface.reactance ?? 0))
    case 'penetrable': {
      const { densityRatio, speedRatio, loss = 0 } = surface
      return { material: { densityRatio, index: { re: 1 / speedRatio, im: loss / speedRatio } } }
    }
  }
}

export function isSoftOrHard({ wall }: Construction): boolean {
  if (!wall) return false
  return wall.type === 'dirichlet' || (wall.beta === 0 && wall.admittance.every((part) => part === 0))
}
