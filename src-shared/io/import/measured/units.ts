import { bracketed, unitInHeading } from '@shared/io/import/points/units'
import { LENGTH_UNITS } from '@shared/io/import/types'

/** What a column of a measurement holds. A `ratio` is any plain number. */
export type Dimension = 'frequency' | 'angle' | 'wavenumber' | 'length' | 'time' | 'level' | 'ratio'

export const DIMENSION_NAMES: Record<Dimension, string> = {
  frequency: 'frequency',
  angle: 'angle',
  wavenumber: 'wavenumber',
  length: 'length',
  time: 'time',
  level: 'decibels',
  ratio: 'plain numbers',
}

export interface ColumnUnit {
  /** `other` is a unit that no plot has, such as pascals. */
  dimension: Dimension | 'other'
  /** Turns the column into hertz, degrees, radians per metre, metres, seconds, decibels or a plain number. */
  factor: number
}

const UNITS: [RegExp, Dimension | 'other', number][] = [
  [/^(hz|hertz)$/i, 'frequency', 1],
  [/^khz$/i, 'frequency', 1e3],
  [/^mhz$/i, 'frequency', 1e6],
  [/^rad\/s$/i, 'frequency', 1 / (2 * Math.PI)],
  [/^([°º]|deg(rees?)?|grad)$/i, 'angle', 1],
  [/^rad(ians?)?$/i, 'angle', 180 / Math.PI],
  [/^(rad|1)\/m$/i, 'wavenumber', 1],
  [/^(s|sec)$/, 'time', 1],
  [/^ms$/, 'time', 1e-3],
  [/^[uµμ]s$/, 'time', 1e-6],
  [/^db/i, 'level', 1],
  [/^[-1]$/, 'ratio', 1],
  [/^%$/, 'ratio', 0.01],
  [/^([mkuµμ]?Pa|m?V)$/, 'other', 1],
]

const NAMES: [RegExp, Dimension][] = [
  [/^(f|freq\w*|fr[eé]quence|band|terz\w*)\b/i, 'frequency'],
  [/^([θφ]|(angle|theta|phi|phase|winkel|azimuth|bearing)\b)/i, 'angle'],
]

/** The unit in "f [kHz]", "f_kHz", "f / kHz", "f in kHz", "Level dB(A)" or a bare "kHz". */
export function unitOfColumn(heading: string): ColumnUnit | undefined {
  const brackets = heading.match(/[[(][^[(]*?[\])]/g) ?? []
  const words = heading
    .replace(/[[(].*?[\])]/g, ' ')
    .trim()
    .split(/[\s_,]+/)
  const last = words.at(-1) ?? ''
  // "Receiver 1" and "IL at 500 Hz" name a column, and give no unit.
  const isName = /^\d/.test(last) ? !last.includes('/') : /^[\d.]+$/.test(words.at(-2) ?? '') && !/^db/i.test(last)
  const candidates = [
    ...brackets.map((part) => bracketed(part) ?? '').reverse(),
    ...(isName ? [] : [last, last.split('/').at(-1) ?? '']),
  ]
  for (const word of candidates) {
    const known = UNITS.find(([pattern]) => pattern.test(word))
    if (known) return { dimension: known[1], factor: known[2] }
    const length = /^[\d.]/.test(word) ? undefined : unitInHeading(word)
    if (length) return { dimension: 'length', factor: LENGTH_UNITS[length] }
  }
  return undefined
}

/** By its unit, or else by its name. */
export function dimensionOfColumn(heading: string): ColumnUnit['dimension'] | undefined {
  return unitOfColumn(heading)?.dimension ?? NAMES.find(([pattern]) => pattern.test(heading))?.[1]
}
