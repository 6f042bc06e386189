import { interpolateLab, piecewise } from 'd3-interpolate'
import { interpolateInferno, interpolateRdBu } from 'd3-scale-chromatic'
import type { Theme } from '../stores/settings'
import { roundUpNicely } from '../units/rounding'

export type FieldPart = 'total' | 'scattered'

/** A way to show the complex field as a colour. */
export interface FieldQuantity {
  label: string
  value(re: number, im: number): number
  /** The ends of the colour bar, given a magnitude that the field rarely exceeds. */
  range(peak: number): [number, number]
  /** A CSS colour for each place from 0 to 1 along the bar. */
  colours: Record<Theme, (place: number) => string>
  /** Set if the map is dark in either theme, so that lines over it must be light. */
  dark?: boolean
}

const roundPeak = (peak: number): number => roundUpNicely(peak, [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8])

const QUANTITIES = {
  real: {
    label: 'Real part',
    value: (re) => re,
    range: (peak) => [-roundPeak(peak), roundPeak(peak)],
    // Zero takes the colour of the background, so that quiet regions look quiet.
    colours: {
      light: (place) => interpolateRdBu(0.95 - 0.9 * place),
      dark: piecewise(interpolateLab, ['#a9d3ff', '#2f6fae', '#15181d', '#b04a34', '#ffc4a8']),
    },
  },
  magnitude: {
    label: 'Magnitude',
    value: (re, im) => Math.sqrt(re * re + im * im),
    range: (peak) => [0, roundPeak(peak)],
    colours: { light: interpolateInferno, dark: interpolateInferno },
    dark: true,
  },
} satisfies Record<string, FieldQuantity>

export type FieldQuantityId = keyof typeof QUANTITIES
export const FIELD_QUANTITIES: Record<FieldQuantityId, FieldQuantity> = QUANTITIES
