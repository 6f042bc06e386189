import type { Pair } from '@shared/document/schema'
import { measuresOf } from '@shared/results/measures'
import { sweepCsv, sweepMapCsv } from '@shared/io/export/sweep-csv'
import type { Part } from '@shared/analyses/sweep/shares'
import { missedTolerance, type SweepAxis, type SweepPoint } from '@shared/analyses/sweep/sweep'
import { EXIT, type ExitStatus } from '@main/cli/command'
import { writeFolder } from '@main/cli/output-folder'
import { print, printError } from '@main/cli/terminal'
import { sweepNotices, sweepTable } from './sweep-table'

/** What `--json` prints. Fields may be added, never renamed or removed. */
export interface SweepResult {
  points: SweepPoint[]
  seconds: number
  axes: SweepAxis[]
  /** Only for a body of revolution, whose F is in metres and whose cross sections are areas. */
  geometry?: 'axisymmetric'
  /** Only from one share of several. */
  part?: Part
  /** Only from a merge that lacks points: their indices. */
  missing?: number[]
  /** Only from a merge of an adaptive sweep with unfinished shares: the parts of its range that they cover. */
  missingRanges?: Pair[]
}

export function printSweep(result: SweepResult, asJson: boolean): void {
  print(asJson ? JSON.stringify(result) : sweepTable(result))
  for (const notice of sweepNotices(result)) printError(notice)
}

export function writeSweepFiles(folder: string, result: SweepResult): Promise<void> {
  const { points } = result
  const measures = measuresOf(result)
  return writeFolder(folder, {
    'sweep.json': `${JSON.stringify(result)}\n`,
    'sweep.csv': sweepCsv(result, points, measures),
    'sweep-map.csv': points.some((point) => 'farField' in point) ? sweepMapCsv(result, points, measures) : null,
  })
}

export function sweepExitStatus({ points, part, missing, missingRanges }: SweepResult): ExitStatus {
  const hasGaps = Boolean(missing ?? missingRanges)
  // A scene that fails at every point is bad input, but only a whole sweep can show that.
  if (!part && !hasGaps && points.every((point) => 'failure' in point)) return EXIT.badInput
  return hasGaps || points.some((point) => 'failure' in point || missedTolerance(point))
    ? EXIT.missedTolerance
    : EXIT.done
}
