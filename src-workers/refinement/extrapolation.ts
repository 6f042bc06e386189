const SLOWEST_RATE = 0.9

/** The error left after a change between passes. If changes shrink slowly, those to come add up to more than the last. */
export function remainingError(change: number, lastChange: number): number {
  const rate = Math.min(change / lastChange || 0, SLOWEST_RATE)
  return change * Math.max(1, rate / (1 - rate))
}

/**
 * Richardson's estimate of the error left, where each pass should shrink it by `rate`, with a quarter to spare. A slower
 * rate is believed and a faster one is not. Until a third pass shows any, the slowest is assumed.
 */
export function richardsonError(change: number, lastChange: number, rate: number): number {
  const isRateSeen = lastChange < Infinity
  const slowest = isRateSeen ? Math.max(rate, Math.min(change / lastChange || 0, SLOWEST_RATE)) : SLOWEST_RATE
  return (1.25 * Math.max(change, isRateSeen ? rate * lastChange : 0) * slowest) / (1 - slowest)
}
