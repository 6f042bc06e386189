import { displayFrequencyUnit, displayLengthUnit, displayUnits } from './display'
import {
  ANGLE,
  FREQUENCY,
  IMPEDANCE,
  LENGTH,
  PLAIN,
  SPEED,
  TIME,
  UNITS,
  WAVENUMBER,
  type Dimension,
} from './unit-table'

export interface QuantityKind {
  noun: string
  example: string
  dimension: Dimension
  /** The unit in which a field shows it, and which a bare number has. */
  readonly symbol: string
  /** That unit, in the scene's. */
  readonly size: number
  /** The size in SI of the unit in which the value is kept, where that is not SI. */
  keptIn?: number
}

function kind(noun: string, example: string, dimension: Dimension, unit: () => [string, number]): QuantityKind {
  return {
    noun,
    example,
    dimension,
    get symbol(): string {
      return unit()[0]
    },
    get size(): number {
      return unit()[1]
    },
  }
}

const named = (name: string): [string, number] => [name, UNITS[name].size]

/** The kinds of number that can be typed. */
export const QUANTITIES = {
  length: kind('a length', '25 mm', LENGTH, () => named(displayLengthUnit().name)),
  angle: kind('an angle', '30° or pi/6 rad', ANGLE, () => named('°')),
  frequency: kind('a frequency', '2 kHz', FREQUENCY, () => named(displayFrequencyUnit().name)),
  time: kind('a time', '8 s', TIME, () => named('s')),
  temperature: kind('a temperature in °C', '20', PLAIN, () => ['°C', 1]),
  percentage: kind('a percentage', '50', PLAIN, () => ['%', 1]),
  speed: kind('a speed', '343 m/s', SPEED, () => named(displayUnits.speed.value)),
  wavenumber: kind('a wavenumber', '2*pi/(25 mm)', WAVENUMBER, () => {
    const { name, metres } = displayLengthUnit()
    return [`1/${name}`, 1 / metres]
  }),
  impedance: kind('a multiple of ρc', '1.5', IMPEDANCE, () => named('ρc')),
  density: kind('a number of kg/m³', '1000', PLAIN, () => ['kg/m³', 1]),
  absorption: kind('a number of dB/cm', '0.5', PLAIN, () => ['dB/cm', 1]),
  flowResistivity: kind('a number of Pa·s/m²', '20000', PLAIN, () => ['Pa·s/m²', 1]),
  paperLength: { ...kind('a length', '85 mm', LENGTH, () => ['mm', 1]), keptIn: UNITS.mm.size },
  textSize: { ...kind('a size of text', '9 pt', LENGTH, () => ['pt', 1]), keptIn: UNITS.pt.size },
  ratio: kind('a plain number', '0.25 or 1e-3', PLAIN, () => ['', 1]),
}

export type Quantity = keyof typeof QUANTITIES
