import type { FrequencySample, SampleReading, SamplingTask } from './sample-types'
import type { PulseContext } from './problem'
import { solveSample } from './frequency-sample'

/** In milliseconds: the least work that repays a helper. */
const WORTH_SHARING = 400

/**
 * Solves samples, given in rising order, on this thread and the pool's. This thread starts from the top, where a limit
 * would be met, and the helpers from the bottom, so that they share few grids.
 */
export async function sweepTones<Given extends FrequencySample>(
  task: SamplingTask,
  samples: Given[],
  { pool, cache }: PulseContext,
  take: (sample: Given, reading: SampleReading) => Promise<void>,
): Promise<void> {
  const queue = [...samples]
  const dropped: Given[] = []
  let failure: { error: unknown } | undefined
  let sharing: Promise<void> | undefined

  function share(): Promise<void> {
    return pool.lend(async (_, solveAway) => {
      // Several are out at a time, so that a helper has work while this thread is too busy to answer it.
      async function feed(least: number): Promise<void> {
        while (queue.length > least) {
          const [sample] = queue.splice(0, 1)
          const reading = await solveAway(task, sample)
          if (!reading) return void dropped.push(sample)
          await take(sample, reading)
        }
      }
      await Promise.all([feed(0), feed(2), feed(4), feed(8)])
    })
  }

  async function work(): Promise<void> {
    for (let sample = queue.pop(); sample && !failure; sample = queue.pop()) {
      const started = performance.now()
      await take(sample, await solveSample(task, sample, cache))
      if ((performance.now() - started) * queue.length > WORTH_SHARING)
        sharing ??= share().catch((error: unknown) => void (failure = { error }))
      if (sharing) await new Promise((resolve) => setTimeout(resolve))
    }
  }

  try {
    await work()
    await sharing
    if (failure) throw failure.error
    // What a helper failed at is done again here, where a true fault shows with its cause.
    queue.push(...dropped)
    await work()
  } finally {
    queue.length = 0
    await sharing
  }
}
