import type { FarField, SolveResult } from '@shared/results/result'
import type { Pin } from './document'
import type { Scene } from './schema'

/** Enough to place a curve within 0.001 dB, in a null as on a peak. */
const CURVE_DIGITS = 5

/** The result's angles must be equally spaced from 0°, as the solver's are. */
export function pinOf(name: string, scene: Scene, result: SolveResult): Pin {
  const { farField, errorEstimate, crossSection, monostatic } = result
  const rounded = (value: number): number => Number(value.toPrecision(CURVE_DIGITS))
  return {
    name,
    scene,
    ...(errorEstimate !== null && Number.isFinite(errorEstimate) && { errorEstimate }),
    crossSection,
    ...(monostatic && { monostatic }),
    farField: farField.re.map((re, i) => [rounded(re), rounded(farField.im[i])]),
  }
}

/** The number of the line that draws the pin at `index`. */
export const lineNumberOf = ({ line }: Pin, index: number): number => line ?? index

/** Adds a pin at the end, with the first line that no other has. */
export function withPin(pins: readonly Pin[], pin: Pin): Pin[] {
  const taken = new Set(pins.map(lineNumberOf))
  let line = 0
  while (taken.has(line)) line++
  return [...pins, line === pins.length ? pin : { ...pin, line }]
}

/** The pins that move up keep their lines. */
export function withoutPin(pins: readonly Pin[], index: number): Pin[] {
  return pins.map((pin, i) => (i > index ? { ...pin, line: lineNumberOf(pin, i) } : pin)).toSpliced(index, 1)
}

export function farFieldOfPin({ farField }: Pin): FarField {
  return {
    angles: farField.map((_, i) => (360 * i) / farField.length),
    re: farField.map(([re]) => re),
    im: farField.map(([, im]) => im),
  }
}
