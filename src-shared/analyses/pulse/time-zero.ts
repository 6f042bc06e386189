import type { Pair, Scene } from '@shared/document/schema'
import type { PulseResult } from './pulse'

interface Formats {
  place(point: Pair): string
  time(time: number): string
}

/** What a pulse's times are counted from, as a phrase that follows "Time zero: ". */
export function timeZeroText(
  { source }: Scene,
  { signalOrigin, headStart }: Pick<PulseResult, 'signalOrigin' | 'headStart'>,
  { place, time }: Formats,
): string {
  if (source.type === 'plane' && signalOrigin) return `the signal starts to pass (${place(signalOrigin)})`
  return headStart ? `${time(headStart)} after the source starts to send` : 'the source starts to send'
}
