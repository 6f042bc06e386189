import { chebyshevBasis } from '@workers/math/chebyshev'
import type { Physics } from '@workers/methods/regions/system'

/** One scene over a range of wavenumbers, in 1/m. */
export interface Span {
  from: number
  to: number
  physicsAt(wavenumber: number): Physics
}

/** No one model can serve a span, though each of its halves may have one. */
export class SpanTooWide extends Error {}

export const middleOf = ({ from, to }: Span): number => (from + to) / 2

export const chebyshevWavenumbers = ({ from, to }: Pick<Span, 'from' | 'to'>, count: number): number[] =>
  Array.from(chebyshevBasis(count).nodes, (t) => (from + to + t * (to - from)) / 2)

export const halvesOf = (span: Span): Span[] => [
  { ...span, to: middleOf(span) },
  { ...span, from: middleOf(span) },
]
