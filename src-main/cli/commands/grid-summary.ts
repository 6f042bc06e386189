import { formatPlace } from '@shared/geometry/outline'
import { fromPair } from '@shared/geometry/vec'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { HEIGHT_TOLERANCE, MEASURE_NAMES, QUALITY_MEASURES, SQUARE_TOLERANCE } from '@shared/grid/quality'
import type { BodyFittedReport } from '@shared/grid/report'
import { counted } from '@shared/text/wording'
import { rounded } from '@main/cli/summary'
import { aligned, printable } from '@main/cli/terminal'

/** Rounded down, so that 100 % means every cell. */
const percent = (share: number): string => `${Math.floor(1000 * share + 1e-9) / 10} %`

function figure(value: number): string {
  const size = Math.abs(value)
  return size > 0 && (size < 1e-3 || size >= 1e5) ? value.toExponential(2) : rounded(value, 3)
}

export function summariseGrid(name: string, report: BodyFittedReport): string {
  const { topology, around, outward, wake, cells, nodes, settings, quality, seconds } = report
  const { foldedCells, squareShare, heightShare } = quality
  function row(measure: QualityMeasure): string[] {
    const { label, unit } = QUALITY_MEASURES[measure]
    const { least, mean, percentile999, greatest, worst } = quality[measure]
    return [
      unit ? `${label} (${unit})` : label,
      ...[least, mean, percentile999, greatest].map(figure),
      `${worst.i}, ${worst.j}`,
      formatPlace(fromPair(worst.place)),
    ]
  }
  const cut = topology === 'c' ? `, ${wake} along each side of the cut` : ''
  const height = heightShare === null ? '' : `, first height ${figure(settings.firstHeight)} m`
  const heights =
    heightShare === null ? '' : `, and ${percent(heightShare)} within ${percent(HEIGHT_TOLERANCE)} of the first height`
  return printable(
    [
      `${name}: ${topology.toUpperCase()}-grid of ${counted(cells, 'cell')} and ${counted(nodes, 'node')}, by the ${settings.generator} generator in ${rounded(seconds, 2)} s.`,
      `${around} cells along the wall${cut} and ${outward} outward; radius ${rounded(settings.radius)} m${height}.`,
      foldedCells === 0 ? 'No cell is folded.' : `${counted(foldedCells, 'cell')} FOLDED.`,
      `Of the wall's cells, ${percent(squareShare)} are within ${SQUARE_TOLERANCE}° of square${heights}.`,
      '',
      ...aligned([['', 'least', 'mean', '99.9 %', 'greatest', 'worst i, j', 'at (m)'], ...MEASURE_NAMES.map(row)]),
    ].join('\n'),
  )
}
