/** Bin n holds the values from `edges[n]` up to `edges[n + 1]`; the last one holds its upper edge too. */
export interface Histogram {
  edges: number[]
  counts: number[]
}

export interface Distribution {
  least: number
  mean: number
  median: number
  percentile75: number
  /** One value in a thousand is greater. */
  percentile999: number
  greatest: number
  histogram: Histogram
}

export type BinScale = 'linear' | 'logarithmic'

const BINS = 24
/** Bins span at least this share of their values, so that the rounding of equal values is not drawn as a spread. */
const LEAST_SPAN = 1e-3

/** Of the finite values. */
export function distributionOf(values: Float32Array, scale: BinScale): Distribution {
  const sorted = values.filter(Number.isFinite).sort()
  const percentile = (share: number): number => sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? NaN
  return {
    least: percentile(0),
    mean: sorted.reduce((sum, value) => sum + value, 0) / sorted.length,
    median: percentile(0.5),
    percentile75: percentile(0.75),
    percentile999: percentile(0.999),
    greatest: percentile(1),
    histogram: histogramOf(sorted, percentile(0), percentile(1), scale),
  }
}

function histogramOf(sorted: Float32Array, least: number, greatest: number, scale: BinScale): Histogram {
  const top = Math.max(greatest, least + (LEAST_SPAN * Math.abs(least) || LEAST_SPAN))
  const edges = Array.from({ length: BINS + 1 }, (_, n) =>
    scale === 'linear' ? least + ((top - least) * n) / BINS : least * (top / least) ** (n / BINS),
  )
  const counts = new Array<number>(BINS).fill(0)
  let bin = 0
  for (const value of sorted) {
    while (bin < BINS - 1 && value >= edges[bin + 1]) bin++
    counts[bin]++
  }
  return { edges, counts }
}
