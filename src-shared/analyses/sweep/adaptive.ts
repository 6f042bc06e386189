import type { Sweep, SweepPoint } from './sweep'

/** Tells a sweep's points apart. Those of an adaptive sweep have no lasting index, so their value does. */
export const keyOf = ({ adaptive }: Sweep, { index, values }: SweepPoint): number => (adaptive ? values[0] : index)

export function isInRangeOf({ axes: [{ values }] }: Sweep, { values: [value] }: SweepPoint): boolean {
  return value >= Math.min(...values) && value <= Math.max(...values)
}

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
