import { ascendingSeries } from './ascending-series'
import { asymptoticSeries } from './asymptotic-series'
import { TABLE_END, TABLE_START, taylorTable } from './taylor-table'

/** Writes J₀(x), Y₀(x), J₁(x), Y₁(x) to out[0..3], for x > 0. Allocates nothing. */
export function hankel01(x: number, out: Float64Array): void {
  if (x < TABLE_START) ascendingSeries(x, out)
  else if (x < TABLE_END) taylorTable(x, out)
  else asymptoticSeries(x, out)
}
