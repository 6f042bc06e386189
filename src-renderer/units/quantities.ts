/** The kinds of number that can be typed, with the unit in which the scene holds each. */
export const QUANTITIES = {
  length: { symbol: 'm' },
  angle: { symbol: '°' },
  frequency: { symbol: 'Hz' },
  speed: { symbol: 'm/s' },
  wavenumber: { symbol: '1/m' },
  impedance: { symbol: 'ρc' },
  ratio: { symbol: '' },
} as const

export type Quantity = keyof typeof QUANTITIES
