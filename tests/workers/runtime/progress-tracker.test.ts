import { afterEach, expect, it, vi } from 'vitest'
import type { Progress } from '@shared/solver-api'
import { describeProgress } from '@shared/text/progress'
import { withProgress } from '@main/cli/solve-progress'
import { ProgressTracker } from '@workers/runtime/progress-tracker'

afterEach(() => void vi.restoreAllMocks())

function stoppedClock() {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0)
  return (seconds: number) => now.mockReturnValue(1000 * seconds)
}

it('tells the time left from the pace of the stage, and drops an expectation that it overtakes', () => {
  const setClock = stoppedClock()
  const lines: string[] = []
  const tracker = new ProgressTracker((progress) => lines.push(describeProgress(progress)))
  tracker.expectedSeconds = 10
  setClock(2)
  tracker.enter('factorisation')
  for (const [seconds, share] of [
    [2.5, 0.1],
    [6, 0.25],
    [14, 0.75],
  ]) {
    setClock(seconds)
    tracker.advance(share)
  }
  expect(lines.slice(1)).toEqual([
    'Pass 1: factoring. Roughly 10 s in all',
    'Pass 1: factoring. About 12 s left in this stage',
    'Pass 1: factoring. About 4 s left in this stage',
  ])
})

it('gives a log a line every half minute, and none for a short solve', async () => {
  const setClock = stoppedClock()
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  const progress: Progress = { stage: 'factorisation', pass: 1, fraction: 0.4, secondsLeft: 200 }
  await withProgress(async (onProgress) => {
    for (const seconds of [1, 29, 31, 40, 62]) {
      setClock(seconds)
      onProgress(progress)
    }
  })
  expect(write.mock.calls).toEqual(Array(2).fill(['40% Pass 1: factoring. About 3 min left in this stage\n']))
})
