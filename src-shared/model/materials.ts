import { speedOf } from '@shared/document/quantities'
import type { Surface, Wave } from '@shared/document/schema'

export type Penetrable = Extract<Surface, { type: 'penetrable' }>

/** In kg/m³ and m/s. */
export interface Fluid {
  label: string
  density: number
  soundSpeed: number
}

/** docs/materials.md gives the source of each. */
export const MATERIALS = {
  gas: { label: 'Gas (air)', density: 1.24, soundSpeed: 345 },
  water: { label: 'Fresh water', density: 998, soundSpeed: 1496 },
  weak: { label: 'Weak scatterer', density: 1028.9, soundSpeed: 1480.3 },
  fat: { label: 'Fat', density: 911, soundSpeed: 1440.2 },
  gland: { label: 'Glandular tissue', density: 1041, soundSpeed: 1520 },
  skin: { label: 'Skin', density: 1109, soundSpeed: 1555 },
  oil: { label: 'Olive oil', density: 912, soundSpeed: 1431 },
  glycerol: { label: 'Glycerol', density: 1260, soundSpeed: 1904 },
  acetone: { label: 'Acetone', density: 791, soundSpeed: 1174 },
} satisfies Record<string, Fluid>

export type MaterialId = keyof typeof MATERIALS

const DRY_AIR = { density: 1.293, soundSpeed: 331.4 }
const SEA_WATER_DENSITY = 1026.8
/** The workbench's nominal sea, and that of Jech et al. 2015. */
const SEA_SPEEDS = [1500, 1477.3]

/** A scene gives no density, so its fluid is told by its speed of sound. Null if that is neither air's nor water's. */
export function surroundingsOf(wave: Wave): Fluid | null {
  const soundSpeed = speedOf(wave)
  if (soundSpeed === undefined) return null
  // At one pressure, ρc² of a gas does not change with its temperature.
  if (soundSpeed >= 300 && soundSpeed <= 390)
    return { label: 'air', density: DRY_AIR.density * (DRY_AIR.soundSpeed / soundSpeed) ** 2, soundSpeed }
  if (SEA_SPEEDS.includes(soundSpeed)) return { label: 'sea water', density: SEA_WATER_DENSITY, soundSpeed }
  const isWater = soundSpeed >= 1400 && soundSpeed <= 1560
  return isWater ? { label: 'fresh water', density: MATERIALS.water.density, soundSpeed } : null
}

/** To enough digits that a contrast of a part in a thousand keeps five of its own. */
export function ratiosOf(inside: Fluid, outside: Fluid): Pick<Penetrable, 'densityRatio' | 'speedRatio'> {
  const ratio = (key: 'density' | 'soundSpeed'): number => Number((inside[key] / outside[key]).toPrecision(9))
  return { densityRatio: ratio('density'), speedRatio: ratio('soundSpeed') }
}

export function isMadeOf(surface: Penetrable, inside: Fluid, outside: Fluid): boolean {
  const ratios = ratiosOf(inside, outside)
  return (['densityRatio', 'speedRatio'] as const).every(
    (key) => Math.abs(Number(surface[key]) / Number(ratios[key]) - 1) < 1e-7,
  )
}
