import { proxy } from 'comlink'
import type { SweepPoint } from '../../src-shared/sweep/sweep'
import { asSentence } from '../scene/problems'
import { connectToWorker } from '../solver/connect'
import { describeFailure } from '../solver/failure'
import { Pace } from './pace'
import { missingFrom, type SweepRun } from './run'

export interface JobListener {
  onRun(run: SweepRun, secondsLeft: number | null): void
  onEnd(failure: string | null): void
}

/** Points are handed on no more often than this, and less often once redrawing them takes longer. */
const REPORT_MS = 200
const VALUES_PER_MS = 25
const LONGEST_REPORT_MS = 3000

/** Solves what a run lacks, in a worker of its own. Gives the way to cancel, which keeps every point that has come. */
export function startJob(begun: SweepRun, listener: JobListener): () => void {
  const { scene, sweep } = begun
  const indices = missingFrom(begun)
  const pace = new Pace(sweep, indices)
  const points = [...begun.points]
  const started = performance.now()
  const elapsed = (): number => (performance.now() - started) / 1000
  let secondsLeft: number | null = null
  let timer: ReturnType<typeof setTimeout> | undefined
  let ended = false

  function report(): void {
    clearTimeout(timer)
    timer = undefined
    const inOrder = points.toSorted((a, b) => a.index - b.index)
    listener.onRun({ ...begun, points: inOrder, seconds: begun.seconds + elapsed() }, secondsLeft)
  }

  function receive(batch: SweepPoint[]): void {
    if (ended) return
    for (const point of batch) points.push(point)
    secondsLeft = pace.after(
      batch.map(({ index }) => index),
      elapsed(),
    )
    const drawing = (points.length * Math.sqrt(sweep.angles ?? 1)) / VALUES_PER_MS
    timer ??= setTimeout(report, Math.min(LONGEST_REPORT_MS, REPORT_MS + drawing))
  }

  function end(failure: string | null): void {
    if (ended) return
    ended = true
    connection.terminate()
    report()
    listener.onEnd(failure)
  }

  const fail = (error: unknown): void => end(describeFailure(error, 'The points so far are kept.'))
  const connection = connectToWorker(fail)
  connection.api
    .sweep(scene, sweep, proxy(receive), indices)
    .then((outcome) => end('problems' in outcome ? asSentence(outcome.problems[0].message) : null), fail)
  return () => end(null)
}
