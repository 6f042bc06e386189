/** The powers of length, time, angle and the medium's impedance ρc. */
export type Dimension = readonly [number, number, number, number]

export const PLAIN: Dimension = [0, 0, 0, 0]
export const LENGTH: Dimension = [1, 0, 0, 0]
export const TIME: Dimension = [0, 1, 0, 0]
export const ANGLE: Dimension = [0, 0, 1, 0]
export const IMPEDANCE: Dimension = [0, 0, 0, 1]
export const FREQUENCY: Dimension = [0, -1, 0, 0]
export const SPEED: Dimension = [1, -1, 0, 0]
export const WAVENUMBER: Dimension = [-1, 0, 0, 0]

export const sameDimension = (a: Dimension, b: Dimension): boolean => a.every((power, i) => power === b[i])

export interface Unit {
  /** In the scene's units: metres, seconds and degrees. */
  size: number
  dimension: Dimension
}

function unitsOf(dimension: Dimension, sizes: Record<string, number>): Record<string, Unit> {
  return Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, { size, dimension }]))
}

/** Every unit that can be typed. */
export const UNITS: Record<string, Unit> = {
  ...unitsOf(LENGTH, { km: 1e3, m: 1, dm: 0.1, cm: 0.01, mm: 1e-3, µm: 1e-6, um: 1e-6, nm: 1e-9 }),
  ...unitsOf(LENGTH, { yd: 0.9144, ft: 0.3048, in: 0.0254, inch: 0.0254, mil: 2.54e-5, "'": 0.3048, '"': 0.0254 }),
  ...unitsOf(LENGTH, { pt: 0.0254 / 72 }),
  ...unitsOf(TIME, { s: 1, ms: 1e-3, µs: 1e-6, us: 1e-6, h: 3600 }),
  ...unitsOf(FREQUENCY, { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 }),
  ...unitsOf(SPEED, { 'm/s': 1, 'ft/s': 0.3048 }),
  ...unitsOf(WAVENUMBER, { 'rad/m': 1, 'rad/mm': 1e3 }),
  ...unitsOf(ANGLE, { '°': 1, deg: 1, rad: 180 / Math.PI, turn: 360 }),
  ...unitsOf(IMPEDANCE, { ρc: 1 }),
  ...unitsOf(PLAIN, { '%': 0.01 }),
}

/** Forgives the case, as in khz, but for mHz and Mm, where it would change the meaning. */
export function unitNamed(name: string): Unit | undefined {
  if (name === 'mHz' || name === 'Mm') return undefined
  return Object.entries(UNITS).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1]
}
