import { frequencyOf } from '@shared/document/quantities'
import type { Air, Wave } from '@shared/document/schema'

/** The air's absorption in nepers per metre, by the formulas of ISO 9613-1. One neper is 8.686 dB. */
export function airAbsorption({ temperature, humidity, pressure = 101_325 }: Air, frequency: number): number {
  const kelvin = temperature + 273.15
  const t = kelvin / 293.15
  const q = pressure / 101_325
  const vapour = (humidity * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)) / q
  const oxygen = q * (24 + (40_400 * vapour * (0.02 + vapour)) / (0.391 + vapour))
  const nitrogen = (q * (9 + 280 * vapour * Math.exp(-4.17 * (t ** (-1 / 3) - 1)))) / Math.sqrt(t)
  const square = frequency ** 2
  const relaxation =
    (0.01275 * Math.exp(-2239.1 / kelvin)) / (oxygen + square / oxygen) +
    (0.1068 * Math.exp(-3352 / kelvin)) / (nitrogen + square / nitrogen)
  return square * ((1.84e-11 * Math.sqrt(t)) / q + t ** -2.5 * relaxation)
}

/** The imaginary part of the fluid's wavenumber. */
export const attenuationOf = (wave: Wave): number =>
  'air' in wave && wave.air ? airAbsorption(wave.air, frequencyOf(wave) ?? NaN) : 0
