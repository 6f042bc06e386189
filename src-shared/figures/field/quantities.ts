import { interpolateLab, piecewise } from 'd3-interpolate'
import { interpolateInferno, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic'
import { roundUpNicely } from '@shared/units/rounding'

export type Theme = 'light' | 'dark'
export type FieldPart = 'total' | 'scattered'

/** A way to show the complex field as a colour. */
export interface FieldQuantity {
  label: string
  /** Empty for the field's own unit, in which a plane wave has amplitude 1. */
  unit: '' | 'dB' | '°'
  value(re: number, im: number): number
  /** The ends of the colour bar, given a magnitude that the field rarely exceeds. */
  range(peak: number): [number, number]
  /** A CSS colour for each place from 0 to 1 along the bar. */
  colours: Record<Theme, (place: number) => string>
  /** Set if the map is dark in either theme, so that lines over it must be light. */
  dark?: boolean
  /** Set if the two ends of the range are one value, so that the range is fixed. */
  cyclic?: boolean
  /** Set if it is of the total field over the field without obstacles, whichever part is chosen. */
  relative?: boolean
}

const roundPeak = (peak: number): number => roundUpNicely(peak, [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8])

const LEVEL_SPAN_DB = 30

/** Lightness falls and rises at one rate (L* 90, 52, 14), through blue below zero and red above. */
const phaseColours = piecewise(interpolateLab, ['#e4e1e6', '#4f7dc4', '#2f1a38', '#c25b4b', '#e4e1e6'])

const QUANTITIES = {
  real: {
    label: 'Real part',
    unit: '',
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
    unit: '',
    value: (re, im) => Math.sqrt(re * re + im * im),
    range: (peak) => [0, roundPeak(peak)],
    colours: { light: interpolateInferno, dark: interpolateInferno },
    dark: true,
  },
  level: {
    label: 'Level',
    unit: 'dB',
    value: (re, im) => 10 * Math.log10(re * re + im * im),
    range(peak) {
      const top = 5 * Math.ceil(4 * Math.log10(peak))
      return [top - LEVEL_SPAN_DB, top + 0]
    },
    colours: { light: interpolateViridis, dark: interpolateViridis },
    dark: true,
  },
  phase: {
    label: 'Phase',
    unit: '°',
    value: (re, im) => (180 / Math.PI) * Math.atan2(im, re),
    range: () => [-180, 180],
    colours: { light: phaseColours, dark: phaseColours },
    dark: true,
    cyclic: true,
  },
  loss: {
    label: 'Insertion loss',
    unit: 'dB',
    value: (re, im) => -10 * Math.log10(re * re + im * im),
    range: () => [-10, 30],
    // No change, a quarter of the way along, takes the colour of the background. Red is louder, and blue quieter.
    colours: {
      light: piecewise(interpolateLab, ['#c25b4b', '#f7f7f7', '#92c5de', '#3480b9', '#0b3568']),
      dark: piecewise(interpolateLab, ['#b04a34', '#15181d', '#1f4f7f', '#4f93d0', '#c4e2ff']),
    },
    relative: true,
  },
} satisfies Record<string, FieldQuantity>

export type FieldQuantityId = keyof typeof QUANTITIES
export const FIELD_QUANTITIES: Record<FieldQuantityId, FieldQuantity> = QUANTITIES
