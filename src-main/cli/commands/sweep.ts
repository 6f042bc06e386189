import { inOrderOf } from '@shared/analyses/sweep/adaptive'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import { splitSweep } from '@shared/analyses/sweep/shares'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import { isRevolved } from '@shared/document/quantities'
import { resolve } from '@shared/document/resolve'
import { inputError, InputError } from '@shared/input-error'
import { frdAbsence, frdFiles } from '@shared/io/export/frd'
import type { Batch } from '@shared/io/export/sweep-share'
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

  if (sweep.adaptive && part.count > 1)
    throw inputError('a sweep that chooses its own steps cannot be shared out; give it a step', ['--part'])

  const indices = splitSweep(sweep, part.count)[part.number - 1]
  const geometry = isRevolved(scene) ? ({ geometry: 'axisymmetric' } as const) : {}
  const folder = args.options.get('out')
  // An adaptive sweep has no list of points to resume from.
  const saved =
    folder && !sweep.adaptive
      ? await resumeShare(
          folder,
          { fingerprint: fingerprintOf(document, sweep), part, sweep, ...geometry },
          indices,
          scene.source,
        )
      : null
  const earlier: Batch = saved?.earlier ?? { points: [], seconds: 0 }
  const points = new Map(earlier.points.map((point) => [point.index, point]))
  if (points.size > 0) printError(`Resuming: ${points.size} of ${pointsText(indices.length)} already solved.`)
  const pending = indices.filter((index) => !points.has(index))

  const outcome = await withStatusLine((show) => {
    const job = { scene: document, sweep, indices: pending, threads }
    const progress = sweepProgress(sweep, pending, indices.length)
    let recorded = 0
    function record(batch: SweepPoint[]): void {
      const now = elapsed()
      saved?.journal.append({ seconds: now - recorded, points: batch })
      recorded = now
      for (const point of batch) points.set(sweep.adaptive ? points.size : point.index, point)
      show?.(sweep.adaptive ? pointsText(points.size) : progress(batch, now))
    }
    if (!sweep.adaptive) show?.(progress([], 0))
    if (!saved) return sweepInThisThread(job, record)
    return withCleanUpOnSignal(
      () => sweepInWorker(job, record),
      () => {
        show?.('')
        printError(`farfield: stopped; ${saved.journal.abandon(`${points.size} of ${pointsText(indices.length)}`)}`)
      },
    )
  })
  if ('issues' in outcome) throw new InputError(outcome.issues)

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
