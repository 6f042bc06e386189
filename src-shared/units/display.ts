import { UNITS } from './unit-table'

/** With 'auto', numbers are typed in a unit that suits the scene, and read out with the handiest prefix. */
export const DISPLAY_CHOICES = {
  length: ['auto', 'km', 'm', 'cm', 'mm', 'µm', 'ft', 'in'],
  frequency: ['auto', 'Hz', 'kHz', 'MHz', 'GHz'],
  speed: ['m/s', 'ft/s'],
} satisfies Record<string, string[]>

export type Displayed = keyof typeof DISPLAY_CHOICES

/**
 * How numbers are shown and typed. The scene and its files are in SI whatever these say. The command keeps these
 * defaults, and the window replaces them with its user's settings when it starts.
 */
export const displayUnits: Record<Displayed, { value: string }> = {
  length: { value: 'auto' },
  frequency: { value: 'auto' },
  speed: { value: 'm/s' },
}

/** With 'auto', a number is typed in the unit that suits these. The window sets them by its scene. */
export const typical = { frequency: { value: 1 }, length: { value: 1 } }

/** The largest of the units that is no larger than the value. */
function handiest(names: string[], value: number): string {
  const size = Math.abs(value) || 1
  return names.find((name) => size >= UNITS[name].size * (1 - 1e-9)) ?? names[names.length - 1]
}

/** The chosen unit of length. If none is chosen, the one that suits a span in metres, or else the scene. */
export function displayLengthUnit(span = typical.length.value): { name: string; metres: number } {
  const { value } = displayUnits.length
  const name = value === 'auto' ? handiest(['km', 'm', 'mm', 'µm'], span) : value
  return { name, metres: UNITS[name].size }
}

export function displayFrequencyUnit(frequency = typical.frequency.value): { name: string; hertz: number } {
  const { value } = displayUnits.frequency
  const name = value === 'auto' ? handiest(['GHz', 'MHz', 'kHz', 'Hz'], frequency) : value
  return { name, hertz: UNITS[name].size }
}

export function displayTimeUnit(span: number): { name: string; seconds: number } {
  const name = handiest(['s', 'ms', 'µs'], span)
  return { name, seconds: UNITS[name].size }
}
