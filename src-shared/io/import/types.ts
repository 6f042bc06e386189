import type { Pair, Shape } from '@shared/document/schema'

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
  /** Reads only this layer of a drawing. Case is ignored. */
  layer?: string
  /** The numbers of the outlines to take, in place of the outermost. */
  pick?: number[]
  /** Keeps the outlines inside those taken, as their parts. */
  keepHoles?: boolean
}

/** A hole, or an island in one. With a `surface` in place of its `number`, it is a part of an obstacle. */
export interface ImportedPart {
  number: number
  name?: string
  shape: Shape
  /** From its outline's position. */
  position: Pair
  cut?: true
}

/** In metres. What `farfield import --json` prints for each; fields may be added, never renamed or removed. */
export interface ImportedOutline {
  /** Counted from one among all the closed outlines that were read. */
  number: number
  /** The number of the smallest outline that encloses it. */
  inside?: number
  layer?: string
  name?: string
  shape: Shape
  position?: Pair
  /** With `keepHoles`. The area and the perimeter take no account of them. */
  parts?: ImportedPart[]
  /** It is also given with something cut out of its edge, and that form is taken unless this one is picked. */
  superseded?: true
  area: number
  perimeter: number
  /** xmin, ymin, xmax, ymax, with the position applied. */
  bounds: [number, number, number, number]
}

export interface ImportResult {
  outlines: ImportedOutline[]
  /** The closed outlines that were not taken, such as holes. */
  others: ImportedOutline[]
  /** The layers that have curves, whether or not they were read. */
  layers: string[]
  warnings: string[]
  format: 'dxf' | 'svg' | 'points' | 'selig' | 'lednicer'
  /** The unit that the file's numbers were taken in, and where it came from. */
  unit: { name: string; metres: number; from: 'option' | 'file' | 'default' }
}
