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
  /** Whether its coordinates may be relative, so that their rounding adds up. */
  mayDrift?: boolean
}
