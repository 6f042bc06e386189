import { missingFrom, type SweepRun } from '@shared/analyses/sweep/run'
import { isRevolved } from '@shared/document/quantities'
import type { FileContent } from '@shared/host'
import { frdAbsence, frdArchive } from '@shared/io/export/frd'
import { sweepCsv, sweepMapCsv } from '@shared/io/export/sweep-csv'
import { measuresOf } from '@shared/results/measures'
import { subjectOf } from '@shared/results/subject'
import type { FileGroup, ListedFile } from '@renderer/features/export/files'
import { optionsOf } from '@renderer/ui/controls/option'
import { useSweepStore } from './sweep-store'

interface SweepFile {
  label: string
  format: string
  contents: string
  absence?(run: SweepRun): string | null
  write(run: SweepRun): FileContent
}

function sweepJson(run: SweepRun): string {
  const { points, seconds, sweep } = run
  const missing = missingFrom(run)
  return `${JSON.stringify({ points, seconds, axes: sweep.axes, ...(isRevolved(run.scene) && { geometry: 'axisymmetric' }), ...(missing.length > 0 && { missing }) })}\n`
}

const FILES = {
  'sweep.csv': {
    label: 'Sweep',
    format: 'CSV',
    contents: 'A row for each point, with every quantity and its error estimate',
    write: ({ sweep, points, scene }) => sweepCsv(sweep, points, measuresOf(scene)),
  },
  'sweep-map.csv': {
    label: 'Sweep map',
    format: 'CSV',
    contents: 'The level in dB, with a row for each point and a column for each angle',
    absence: ({ sweep }) => (sweep.angles ? null : 'Only a far-field map has one.'),
    write: ({ sweep, points, scene }) => sweepMapCsv(sweep, points, measuresOf(scene)),
  },
  'frd.zip': {
    label: 'Responses',
    format: 'FRD',
    contents: 'Level and phase against frequency, one file for every 5° from the axis',
    absence: ({ scene, sweep }) => frdAbsence(scene, sweep),
    write: ({ scene, points }) => frdArchive(scene, points),
  },
  'sweep.json': { label: 'Sweep', format: 'JSON', contents: 'What farfield sweep --json prints', write: sweepJson },
} satisfies Record<string, SweepFile>

export type SweepFileName = keyof typeof FILES

/** The same file as the command writes. */
export function sweepFile(name: SweepFileName): ListedFile {
  const file: SweepFile = FILES[name]
  const sweeps = useSweepStore()
  return {
    ...file,
    name,
    absence: sweeps.run && file.absence?.(sweeps.run),
    write() {
      const { run, exportBlockedReason } = sweeps
      if (exportBlockedReason || !run) throw new Error(exportBlockedReason ?? undefined)
      return file.write(run)
    },
  }
}

export function sweepFiles(): FileGroup | null {
  const { run, exportBlockedReason } = useSweepStore()
  if (!run) return null
  const files = optionsOf(FILES)
    .filter(({ value }) => value !== 'frd.zip' || subjectOf(run.scene) === 'radiator')
    .map(({ value }) => sweepFile(value))
  return { title: 'Sweep', about: 'The points of the sweep on show.', blockedReason: exportBlockedReason, files }
}
