import type { Shape } from '@shared/document/schema'

export type Parameters = Record<string, number>

/** One of a shape's proportions. Every value in its range gives a valid outline, whatever the others are. */
export interface Parameter {
  key: string
  label: string
  quantity: 'ratio' | 'angle'
  least: number
  most: number
  /** A step of 1 marks a count, unless the parameter is an angle. */
  step: number
  initial: number
}

/** A family of shapes. Besides its own parameters each has `size`, a length in metres. */
export interface GalleryEntry {
  label: string
  description: string
  sizeLabel: string
  /** The `size` of a shape that fills a circle of unit radius, roughly. */
  sizePerRadius: number
  /** The `size` that the gallery offers, in metres, if the family has a usual one. */
  usualSize?: number
  /** Set for a horn along +x whose piece 0 is its throat: one that is cut into a baffle, or a body that stands free. */
  horn?: 'cut' | 'body'
  parameters: Parameter[]
  shape(parameters: Parameters): Shape
  /** The parameters of its mirror image in the x axis, if it is not symmetric. Null if the family has no such image. */
  mirrored?(parameters: Parameters): Parameters | null
}

export function ratio(key: string, label: string, least: number, most: number, initial: number): Parameter {
  return { key, label, quantity: 'ratio', least, most, step: 0.005, initial }
}

export function count(key: string, label: string, least: number, most: number, initial: number): Parameter {
  return { key, label, quantity: 'ratio', least, most, step: 1, initial }
}

export function angle(key: string, label: string, least: number, most: number, initial: number): Parameter {
  return { key, label, quantity: 'angle', least, most, step: 1, initial }
}

export const isCount = ({ quantity, step }: Parameter): boolean => quantity === 'ratio' && step === 1

/** The curve r = size · radius(t). */
export function polarCurve(size: number, radius: string): Shape {
  return { type: 'curve', x: `${size}*(${radius})*cos(t)`, y: `${size}*(${radius})*sin(t)` }
}
