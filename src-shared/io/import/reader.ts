import type { Vec } from '@shared/geometry/vec'
import type { Pair, ShapeOf } from '@shared/document/schema'
import type { Stroke } from './strokes/stroke'
import type { ImportOptions, ImportResult } from './types'

export interface SourceFile {
  bytes: Uint8Array
  name: string
  /** The first few thousand characters, decoded leniently and without a byte-order mark: enough to tell a format by. */
  head: string
}

/** One file format. Its coordinates stay in the file's own unit, with y up; the steps after it do the rest. */
export interface Reader {
  recognises(file: SourceFile): boolean
  /** Throws an InputError that names the place. */
  read(file: SourceFile, options: ImportOptions): Drawing
}

export interface Drawing {
  format: ImportResult['format']
  /** The unit that the file states, if it states one. */
  unit?: { name: string; metres: number }
  /** Outlines that are already whole. */
  shapes?: DrawnShape[]
  /** Curves to be joined end to end. */
  strokes?: Stroke[]
  warnings: string[]
  /** A point's coordinates as the file would write them, where those differ from the drawing's. */
  placeInFile?(point: Vec): Vec
}

export interface DrawnShape {
  shape: ShapeOf<'polygon' | 'spline'>
  position?: Pair
  name?: string
  layer?: string
  /** Where the file has it, as a noun phrase for messages: "the outline at lines 2 to 40". */
  source: string
  /** Narrows `source` to the part nearest a fault: "line 17". */
  sourceNear?(place: Vec): string
}
