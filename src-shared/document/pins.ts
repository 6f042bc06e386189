import { performanceOf } from '@shared/results/readouts'
import type { FarField, SolveResult } from '@shared/results/result'
import { angleFrom, isOverGround, sectorOf, subjectOf } from '@shared/results/subject'
import type { Pin } from './document'
import type { Scene } from './schema'

/** Enough to place a curve within 0.001 dB, in a null as on a peak. */
const CURVE_DIGITS = 5

/** The result's angles must be equally spaced, as the solver's are. */
export function pinOf(name: string, scene: Scene, result: SolveResult): Pin {
  const { farField, errorEstimate, crossSection, monostatic } = result
  const rounded = (value: number): number => Number(value.toPrecision(CURVE_DIGITS))
  const { transfer, radiation, loads, insertionLoss } = performanceOf(result)
  const turned = farField.angles.map((angle) => angleFrom(sectorOf(scene)[0], angle))
  const order = [...turned.keys()].sort((a, b) => turned[a] - turned[b])
  const [from, second = from + 360] = order.map((i) => turned[i])
  return {
    name,
    scene,
    ...(errorEstimate !== null && Number.isFinite(errorEstimate) && { errorEstimate }),
    crossSection,
    ...(monostatic && { monostatic }),
    ...(transfer && { transfer }),
    ...(radiation && { radiation }),
    ...(loads && { loads }),
    ...(subjectOf(scene) === 'barrier' && { insertionLoss }),
    ...(isOverGround(scene) && order.length > 0 && { angles: { from, step: second - from } }),
    farField: order.map((i) => [rounded(farField.re[i]), rounded(farField.im[i])]),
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

export function farFieldOfPin({ farField, angles }: Pin): FarField {
  return {
    angles: farField.map((_, i) => (angles ? angles.from + i * angles.step : (360 * i) / farField.length)),
    re: farField.map(([re]) => re),
    im: farField.map(([, im]) => im),
  }
}
