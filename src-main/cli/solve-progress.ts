import type { Progress } from '@shared/solver-api'
import { describeProgress } from '@shared/text/progress'
import { printError, withStatusLine } from './terminal'

/** In milliseconds: how often a log, which cannot redraw a line, is told how a long solve goes. */
const LOG_INTERVAL = 30_000

function logger(): (line: string) => void {
  let logged = performance.now()
  return (line) => {
    if (performance.now() - logged < LOG_INTERVAL) return
    logged = performance.now()
    printError(line)
  }
}

/** Runs a solve with its progress on standard error. */
export function withProgress<Result>(
  job: (onProgress: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  return withStatusLine((show = logger()) =>
    job((progress) => show(`${Math.round(100 * progress.fraction)}% ${describeProgress(progress)}`)),
  )
}
