import { withoutNoise } from '@shared/units/rounding'

/** Round values a fifth or so apart, so that a slider covers decades and still stops on short numbers. */
function ladder(least: number, most: number, base: number, mantissas: number[]): number[] {
  const stops: number[] = []
  for (let power = Math.floor(Math.log(least) / Math.log(base)); base ** power <= most; power++) {
    stops.push(...mantissas.map((mantissa) => withoutNoise(mantissa * base ** power)))
  }
  return stops.filter((stop) => stop >= least && stop <= most)
}

export const decimalStops = (least: number, most: number): number[] =>
  ladder(least, most, 10, [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8])

/** Counts that can be halved several times, as multigrid solvers need. */
export const countStops = (least: number, most: number): number[] => ladder(least, most, 2, [1, 1.25, 1.5, 1.75])

export function nearestStop(stops: number[], value: number): number {
  const gap = (index: number): number => Math.abs(Math.log(stops[index] / value))
  return stops.reduce((best, _, index) => (gap(index) < gap(best) ? index : best), 0)
}
