import type { Segment } from '@shared/geometry/segment'

/** What one entity or subpath draws: segments laid end to end. */
export interface Stroke {
  segments: Segment[]
  /** Where the file has it, as a noun phrase for messages: "the ARC at line 120". */
  source: string
  name?: string
  layer?: string
  /** Whether it is painted as if closed. */
  isFilled?: boolean
  /** Whether it is filled with the colour of paper, as a hole painted on top is. */
  isWhite?: boolean
  /** One object for all the strokes that are filled together. */
  compound?: { rule: 'evenodd' | 'nonzero'; source: string }
  /** Whether it bounds a hatch, which usually repeats curves that are drawn too. */
  isHatch?: boolean
  /** Whether an outline made from it is taken in its place. */
  isSuperseded?: boolean
  /** Whether its coordinates may be relative, so that their rounding adds up. */
  mayDrift?: boolean
}
