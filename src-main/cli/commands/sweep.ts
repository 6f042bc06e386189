import { inOrderOf, isInRangeOf, keyOf } from '@shared/analyses/sweep/adaptive'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import { adaptiveShare, splitSweep, type Part } from '@shared/analyses/sweep/shares'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import { isRevolved } from '@shared/document/quantities'
import { resolve } from '@shared/document/resolve'
import { inputError, unlessIssues } from '@shared/input-error'
import { frdAbsence, frdFiles } from '@shared/io/export/frd'
import type { Batch } from '@shared/io/export/sweep-share'
import type { SweepOutcome } from '@shared/solver-api'
import { wholeNumberOption } from '@main/cli/arguments'
import type { Arguments, ExitStatus } from '@main/cli/command'
import { withCleanUpOnSignal } from '@main/cli/interruption'
import { writeFolder } from '@main/cli/output-folder'
import { readDocument } from '@main/cli/scene-input'
import { sweepInThisThread, sweepInWorker } from '@main/cli/sweep-thread'
import { printError, withStatusLine } from '@main/cli/terminal'
import { MOST_THREADS } from '@main/cli/thread-pool'
import { fingerprintOf } from './share-files'
import { resumeShare } from './sweep-journal'
import { partOf, sweepOf } from './sweep-options'
import { printSweep, sweepExitStatus, writeSweepFiles, type SweepResult } from './sweep-output'
import { sweepProgress } from './sweep-progress'
import { pointsText } from './sweep-table'

/** What one share solves: some of a sweep's points, or a part of an adaptive sweep's range. */
interface Share {
  sweep: Sweep
  indices: number[]
  has(point: SweepPoint): boolean
  /** Says how far so many points go. */
  extent(points: number): string
}

function shareOf(whole: Sweep, part: Part): Share {
  if (whole.adaptive) {
    const sweep = adaptiveShare(whole, part)
    return { sweep, indices: [], has: (point) => isInRangeOf(sweep, point), extent: pointsText }
  }
  const indices = splitSweep(whole, part.count)[part.number - 1]
  const wanted = new Set(indices)
  const extent = (points: number): string => `${points} of ${pointsText(indices.length)}`
  return { sweep: whole, indices, has: ({ index }) => wanted.has(index), extent }
}

export async function run(args: Arguments): Promise<ExitStatus> {
  const sweep = sweepOf(args)
  const part = partOf(args)
  const threads = wholeNumberOption(args, 'threads', 1, MOST_THREADS)
  const document = readDocument(args)
  const scene = resolve(document)
  const started = performance.now()
  const elapsed = (): number => (performance.now() - started) / 1000
  checkSweep(document, sweep)
  const responses = args.options.get('frd')
  const whyNoResponses =
    responses && (part.count > 1 ? 'A share has only some of the frequencies.' : frdAbsence(scene, sweep))
  if (whyNoResponses) throw inputError(`there are no responses to write. ${whyNoResponses}`, ['--frd'])

  const share = shareOf(sweep, part)
  const geometry = isRevolved(scene) ? ({ geometry: 'axisymmetric' } as const) : {}
  const folder = args.options.get('out')
  const header = { fingerprint: fingerprintOf(document, sweep), part, sweep, ...geometry }
  const saved = folder ? await resumeShare(folder, header, share.has, scene.source) : null
  const earlier: Batch = saved?.earlier ?? { points: [], seconds: 0 }
  const points = new Map(earlier.points.map((point) => [keyOf(sweep, point), point]))
  if (points.size > 0) printError(`Resuming: ${share.extent(points.size)} already solved.`)
  const pending = share.indices.filter((index) => !points.has(index))

  function solvePending(show?: (status: string) => void): Promise<SweepOutcome> {
    const job = {
      scene: document,
      sweep: share.sweep,
      indices: pending,
      known: sweep.adaptive && earlier.points,
      threads,
    }
    const progress = sweepProgress(sweep, pending, share.indices.length)
    let recorded = 0
    function record(batch: SweepPoint[]): void {
      const now = elapsed()
      saved?.journal.append({ seconds: now - recorded, points: batch })
      recorded = now
      for (const point of batch) points.set(keyOf(sweep, point), point)
      show?.(sweep.adaptive ? pointsText(points.size) : progress(batch, now))
    }
    if (!sweep.adaptive) show?.(progress([], 0))
    if (!saved) return sweepInThisThread(job, record)
    return withCleanUpOnSignal(
      () => sweepInWorker(job, record),
      () => {
        show?.('')
        printError(`farfield: stopped; ${saved.journal.abandon(share.extent(points.size))}`)
      },
    )
  }
  if (!earlier.finished) {
    unlessIssues(await withStatusLine(solvePending))
    if (sweep.adaptive) saved?.journal.append({ seconds: 0, points: [], finished: true })
  }

  const done = inOrderOf(sweep, [...points.values()])
  const result: SweepResult = {
    points: done.points,
    seconds: earlier.seconds + elapsed(),
    axes: done.sweep.axes,
    ...geometry,
    ...(part.count > 1 && { part }),
  }
  // Printed first, so that a failed write does not lose the result.
  printSweep(result, args.options.has('json'))
  saved?.journal.close()
  if (folder && !result.part) await writeSweepFiles(folder, result)
  if (responses) await writeFolder(responses, frdFiles(scene, result.points))
  return sweepExitStatus(result)
}
