import type { Scene } from '@shared/document/schema'
import { checkSweep } from '@shared/analyses/sweep/parameters'
import { pointCount, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import type { WorkerPool } from '@workers/runtime/worker-pool'
import { solvePoint } from './point'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'

/** In milliseconds: the work sent to a helper at a time, the least that repays starting one, and how often to listen. */
const BATCH_TIME = 120
const WORTH_SHARING = 500
const LISTEN_INTERVAL = 25

/** Solves the points at `indices` on this thread and the pool's, and hands them over in no set order. */
export async function runSweep(
  scene: Scene,
  sweep: Sweep,
  indices: number[] | undefined,
  { pool, cache }: { pool: WorkerPool; cache: FactorisationCache },
  onPoints: (points: SweepPoint[]) => unknown,
): Promise<void> {
  checkSweep(scene, sweep)
  const last = sweep.axes[sweep.axes.length - 1]
  // The directions of one layout share its factors, so they stay on one thread if there are layouts enough.
  const row = last.parameter === 'direction' && sweep.axes.length > 1 ? last.values.length : 1
  const rows = new Map<number, number[]>()
  for (const index of indices ?? Array(pointCount(sweep)).keys()) {
    const key = Math.floor(index / row)
    rows
      .set(key, rows.get(key) ?? [])
      .get(key)
      ?.push(index)
  }
  const queue = [...rows.values()].reverse()
  let rowTime = Infinity
  let firstTime = 0

  /** Small enough toward the end that no thread waits long for another. */
  function nextBatch(): number[] {
    const count = Math.max(1, Math.floor(Math.min(BATCH_TIME / rowTime, queue.length / 8)))
    return queue.splice(-count).reverse().flat()
  }

  let failure: { error: unknown } | undefined
  let sharing: Promise<void> | undefined
  function share(): Promise<void> {
    return pool.lend(async (solvePoints) => {
      // Two batches are out at a time, so that a helper has work while this thread is too busy to answer it.
      async function feed(least: number): Promise<void> {
        while (queue.length > least) {
          const batch = nextBatch()
          const points = await solvePoints(scene, sweep, batch)
          if (!points) return void queue.push(batch)
          await onPoints(points)
        }
      }
      await Promise.all([feed(0), feed(3)])
    })
  }

  let listened = performance.now()
  let finished: SweepPoint[] = []
  async function work(): Promise<void> {
    for (let next = queue.pop(), done = 0; next && !failure; next = queue.pop(), done++) {
      const started = performance.now()
      for (const index of next) {
        finished.push(await solvePoint(scene, sweep, index, cache))
        if (performance.now() - listened < LISTEN_INTERVAL) continue
        await onPoints(finished)
        finished = []
        await new Promise((resolve) => setTimeout(resolve))
        listened = performance.now()
      }
      // The first rows pay for grids, factors and compiling, which a helper would have to pay for again.
      rowTime = Math.min(performance.now() - started, done < 4 ? rowTime : 1.2 * rowTime)
      firstTime ||= rowTime
      const startUp = last.parameter === 'direction' && row === 1 ? 2 * firstTime : 0
      if (done > 0 && rowTime * queue.length > WORTH_SHARING + startUp)
        sharing ??= share().catch((error: unknown) => void (failure = { error }))
    }
  }

  try {
    await work()
    await sharing
    if (failure) throw failure.error
    // What a helper dropped by dying.
    await work()
    if (finished.length > 0) await onPoints(finished)
  } finally {
    queue.length = 0
  }
}
