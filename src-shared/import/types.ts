import type { Pair, Shape } from '@shared/scene/schema'

/** Metres in each unit that a file or a user may name. */
export const LENGTH_UNITS = { um: 1e-6, mm: 1e-3, cm: 1e-2, m: 1, km: 1e3, in: 0.0254, ft: 0.3048 } as const
export type LengthUnit = keyof typeof LENGTH_UNITS

/** How a list of points is joined: smoothly where it turns gently, all by straight lines, or all smoothly. */
export type Smoothing = 'auto' | 'polygon' | 'smooth'

export interface ImportOptions {
  /** Overrides the file's own unit. */
  unit?: LengthUnit
  smoothing?: Smoothing
  /** With 'auto', a turn of more than this many degrees is always a corner. */
  cornerAngle?: number
}

/** In metres. What `farfield import --json` prints for each; fields may be added, never renamed or removed. */
export interface ImportedOutline {
  name?: string
  shape: Shape
  position?: Pair
  area: number
  perimeter: number
  /** xmin, ymin, xmax, ymax, with the position applied. */
  bounds: [number, number, number, number]
}

export interface ImportResult {
  outlines: ImportedOutline[]
  warnings: string[]
  format: 'dxf' | 'svg' | 'points' | 'selig' | 'lednicer'
  /** The unit that the file's numbers were taken in, and who said so. */
  unit: { name: string; metres: number; from: 'option' | 'file' | 'default' }
}
