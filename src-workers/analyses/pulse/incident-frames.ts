import type { Signal } from '@shared/analyses/pulse/waveforms'
import { vec } from '@shared/geometry/vec'
import { RangeTable } from './range-table'
import type { IncidentTerm } from './source'

/** Of the table, in radians of the highest frequency. */
const SPACING = 0.3

/** Gives the incident pulse at some points, such as a frame's pixels. Each answer is valid until the next. */
export function incidentFrames(
  terms: IncidentTerm[],
  { highest }: Signal,
  { x, y }: { x: Float64Array; y: Float64Array },
): (time: number) => Float64Array {
  const tables = terms.map(({ source }) => {
    const ranges = x.map((_, i) => source.rangeOf(vec(x[i], y[i])))
    return new RangeTable(ranges, source.isPoint, SPACING / highest)
  })
  const values = new Float64Array(x.length)
  return (time) => {
    values.fill(0)
    terms.forEach(({ source, strength }, i) => tables[i].add((range) => strength * source.value(range, time), values))
    return values
  }
}
