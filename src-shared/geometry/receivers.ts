import type { Pair } from '@shared/document/schema'
import { add, fromPair, lerp, polar, radians, type Vec } from './vec'

export interface ReceiverLine {
  type: 'line'
  count: number
  from: Pair
  to: Pair
}

/** Its angles are in degrees. */
export interface ReceiverArc {
  type: 'arc'
  count: number
  centre: Pair
  radius: number
  from: number
  to: number
}

/** Evenly spaced, with both ends included. A whole circle does not repeat its first point. */
export function receiverPlaces(layout: ReceiverLine | ReceiverArc): Vec[] {
  const isClosed = layout.type === 'arc' && Math.abs(layout.to - layout.from) >= 360
  const steps = Math.max(1, isClosed ? layout.count : layout.count - 1)
  return Array.from({ length: layout.count }, (_, i) => {
    if (layout.type === 'line') return lerp(fromPair(layout.from), fromPair(layout.to), i / steps)
    const sweep = isClosed ? 360 * Math.sign(layout.to - layout.from) : layout.to - layout.from
    return add(fromPair(layout.centre), polar(layout.radius, radians(layout.from + (sweep * i) / steps)))
  })
}
