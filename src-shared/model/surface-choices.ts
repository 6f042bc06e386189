import type { WaveKind } from '@shared/document/quantities'
import type { Surface, WallSurface, Wave } from '@shared/document/schema'

/** What a surface is given to: a whole shape, some edges of one, or the ground, which cannot vibrate. */
export type SurfaceRole = 'shape' | 'edge' | 'ground'

const SURFACES_OF_WAVE: Record<WaveKind, Surface['type'][]> = {
  sound: ['hard', 'soft', 'impedance', 'robin', 'lining', 'vibrating', 'penetrable', 'porous', 'elastic'],
  electromagnetic: ['conductor', 'dielectric'],
  water: ['hard', 'soft', 'impedance', 'robin'],
}

const FILLINGS: Surface['type'][] = ['penetrable', 'porous', 'elastic', 'dielectric']

/** Whether the wave enters a shape with this surface. */
export const isFilling = ({ type }: Pick<Surface, 'type'>): boolean => FILLINGS.includes(type)

/** The surfaces that suit a kind of wave, the usual one first. */
export function surfacesFor(kind: WaveKind, role: SurfaceRole = 'shape'): Surface['type'][] {
  return SURFACES_OF_WAVE[kind].filter(
    (type) => role === 'shape' || !(isFilling({ type }) || (role === 'ground' && type === 'vibrating')),
  )
}

/** What a new shape starts with. */
export const usualWall = (wave: Wave): WallSurface => ({ type: 'polarisation' in wave ? 'conductor' : 'hard' })
