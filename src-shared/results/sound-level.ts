import { speedOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { densityOf } from '@shared/model/porous'

/** In Pa: that of airborne sound. */
const REFERENCE_PRESSURE = 20e-6

/** In Pa·s/m. Undefined for a wavenumber without a speed. */
export function characteristicImpedance({ wave }: Scene): number | undefined {
  const speed = speedOf(wave)
  return speed && densityOf(wave) * speed
}

/** Of a far field |F| taken back to 1 m, in dB re 20 µPa. The field is p/ρc, and velocities count as root-mean-square. */
export const soundLevelAtOneMetre = (amplitude: number, impedance: number): number =>
  20 * Math.log10((impedance * amplitude) / REFERENCE_PRESSURE)
