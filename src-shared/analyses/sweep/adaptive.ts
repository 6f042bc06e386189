import type { Sweep, SweepPoint } from './sweep'

/**
 * The points so far in order, with the sweep that they belong to. An adaptive sweep has no list of values until they
 * come, so its points are numbered here.
 */
export function inOrderOf(sweep: Sweep, points: SweepPoint[]): { sweep: Sweep; points: SweepPoint[] } {
  if (!sweep.adaptive || points.length === 0) return { sweep, points: points.toSorted((a, b) => a.index - b.index) }
  const rising = points.toSorted((a, b) => a.values[0] - b.values[0])
  return {
    sweep: { ...sweep, axes: [{ ...sweep.axes[0], values: rising.map(({ values }) => values[0]) }] },
    points: rising.map((point, index) => ({ ...point, index })),
  }
}
