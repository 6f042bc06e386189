import { speedOf, waveKindOf } from '@shared/document/quantities'
import type { Surface, Wave } from '@shared/document/schema'
import { numbersOfSurface } from '@shared/text/surface-numbers'
import { MATERIALS, type AcousticMedium, type NamedMaterial } from './material-library'

export type { NamedMaterial }

export interface Fluid extends AcousticMedium {
  label: string
}

const DRY_AIR = { density: 1.293, soundSpeed: 331.4 }
const SEA_WATER_DENSITY = 1026.8
const FRESH_WATER_DENSITY = 998
/** The workbench's nominal sea, and that of Jech et al. 2015. */
const SEA_SPEEDS = [1500, 1477.3]

function fluidOfSpeed(soundSpeed: number): Fluid | null {
  // At one pressure, ρc² of a gas does not change with its temperature.
  if (soundSpeed >= 300 && soundSpeed <= 390)
    return { label: 'air', density: DRY_AIR.density * (DRY_AIR.soundSpeed / soundSpeed) ** 2, soundSpeed }
  if (SEA_SPEEDS.includes(soundSpeed)) return { label: 'sea water', density: SEA_WATER_DENSITY, soundSpeed }
  const isWater = soundSpeed >= 1400 && soundSpeed <= 1560
  return isWater ? { label: 'fresh water', density: FRESH_WATER_DENSITY, soundSpeed } : null
}

/** Where a scene gives no density, its fluid is told by its speed of sound. Null if that is neither air's nor water's. */
export function surroundingsOf(wave: Wave): Fluid | null {
  const soundSpeed = speedOf(wave)
  if (soundSpeed === undefined || waveKindOf(wave) !== 'sound') return null
  const known = fluidOfSpeed(soundSpeed)
  const density = 'density' in wave ? wave.density : undefined
  return density ? { label: known?.label ?? 'a fluid', density, soundSpeed } : known
}

/** To enough digits that a contrast of a part in a thousand keeps five of its own. */
const rounded = (value: number): number => Number(value.toPrecision(9))

/** A material as a surface in a scene with this wave, or null if it has no meaning there. */
export function surfaceOfMaterial(material: NamedMaterial, wave: Wave): Surface | null {
  const outside = surroundingsOf(wave)
  if ('surface' in material) {
    const suits = material.surface.type === 'dielectric' ? 'polarisation' in wave : outside?.label === 'air'
    return suits ? material.surface : null
  }
  if (!outside) return null
  const { density, soundSpeed, shearSpeed, loss } = material.medium
  const ratios = {
    densityRatio: rounded(density / outside.density),
    speedRatio: rounded(soundSpeed / outside.soundSpeed),
    ...(loss && { loss }),
  }
  if (!shearSpeed) return { type: 'penetrable', ...ratios }
  return { type: 'elastic', ...ratios, shearSpeedRatio: rounded(shearSpeed / outside.soundSpeed) }
}

/** A lining is of a porous material, whatever its thickness. */
function asFilling(surface: Surface): Surface {
  if (surface.type !== 'lining') return surface
  const filling = { ...surface, type: 'porous' as const }
  delete filling.thickness
  return filling
}

/** Numbers that agree to five digits are the same, since a file may have been written by hand. The loss may differ. */
function isSameMaterial(a: Surface, b: Surface): boolean {
  const modelOf = (surface: Surface): string => ('model' in surface && surface.model) || 'miki'
  if (a.type !== b.type || modelOf(a) !== modelOf(b)) return false
  const others = numbersOfSurface(b)
  return numbersOfSurface(a).every(({ key, value, formula }, i) => {
    const other = others[i].value
    if (key === 'loss') return true
    return value === null || other === null
      ? !formula && value === other
      : Math.abs(value - other) <= 2e-5 * Math.abs(other)
  })
}

/** The named material that a surface is of. The user's `own` come first. */
export function materialOf(
  surface: Surface,
  wave: Wave,
  own: readonly NamedMaterial[] = [],
): NamedMaterial | undefined {
  const filling = asFilling(surface)
  return [...own, ...MATERIALS].find((material) => {
    const made = surfaceOfMaterial(material, wave)
    return made && isSameMaterial(filling, made)
  })
}

/** For legends and reports. A porous material is not named, since one round number is too easily matched by chance. */
export const materialName = (surface: Surface, wave: Wave, own?: readonly NamedMaterial[]): string | undefined =>
  'densityRatio' in surface || surface.type === 'dielectric' ? materialOf(surface, wave, own)?.label : undefined

/** A lining stays a lining of its thickness, and a loss stays unless the material has one. */
export function withMaterial(surface: Surface, material: NamedMaterial, wave: Wave): Surface {
  const made = surfaceOfMaterial(material, wave) ?? surface
  if (made.type === 'porous' && surface.type === 'lining')
    return { ...made, type: 'lining', ...(surface.thickness && { thickness: surface.thickness }) }
  const loss = 'loss' in surface ? surface.loss : undefined
  return loss && (made.type === 'penetrable' || made.type === 'elastic') ? { ...made, loss: made.loss ?? loss } : made
}

/** A surface as a material for the library, in numbers that hold in any fluid. Null if it is none. */
export function asMaterial(label: string, surface: Surface, wave: Wave): NamedMaterial | null {
  const named = { label, group: 'Your materials', source: 'your own list' }
  const filling = asFilling(surface)
  if (filling.type === 'porous' || filling.type === 'dielectric') return { ...named, surface: filling }
  const outside = surroundingsOf(wave)
  if (!outside || (filling.type !== 'penetrable' && filling.type !== 'elastic')) return null
  const { densityRatio, speedRatio, loss } = filling
  if (typeof densityRatio === 'string' || typeof speedRatio === 'string') return null
  const medium = {
    density: rounded(densityRatio * outside.density),
    soundSpeed: rounded(speedRatio * outside.soundSpeed),
    ...(filling.type === 'elastic' && { shearSpeed: rounded(filling.shearSpeedRatio * outside.soundSpeed) }),
    ...(loss && { loss }),
  }
  return { ...named, medium }
}
