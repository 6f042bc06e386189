import type { Delegate, Task, WorkerPool } from './worker-pool'

/** In milliseconds: the work sent to a helper at a time. */
const BATCH_TIME = 120
/** The least work that repays starting a helper. */
const WORTH_SHARING = 500
/** The pace is watched for this share of the time that a helper would need to catch up. */
const SAMPLE_SHARE = 0.1
/** How often this thread hands over its results and reads the helpers', and how often if it has none. Each pause costs 1 to 4 ms. */
const LISTEN_INTERVAL = 25
const LONE_INTERVAL = 100

export interface Batch<Setup, Job> {
  setup: Setup
  jobs: Job[]
}

/** A task that does a batch's jobs one after another. */
export function batchTask<Setup, Job, Result>(
  name: string,
  doJob: (setup: Setup, job: Job) => Promise<Result>,
): Task<Batch<Setup, Job>, Result[]> {
  return {
    name,
    async run({ setup, jobs }) {
      const results: Result[] = []
      for (const job of jobs) results.push(await doJob(setup, job))
      return results
    },
  }
}

export interface ManyJobs<Setup, Job, Result> {
  /** Gives a result for each job of a batch. */
  task: Task<Batch<Setup, Job>, Result[]>
  setup: Setup
  /** The jobs, in the order to do them. Those of one group share work, so they stay on one thread. */
  groups: Job[][]
  /** All groups share the work of the first, which a helper would have to repeat. */
  sharesFirstGroup?: boolean
  /** The groups are known to be long, so the helpers start without waiting to see the pace. */
  areGroupsLong?: boolean
  /** A helper hands over each job's results at once. If it then fails, the whole group is done and handed over again. */
  streams?: boolean
}

/**
 * Does many jobs on this thread and, once the time left repays it, on the pool's helpers too. The results are handed
 * over as they come, in no set order. This is the one driver of sweeps and of a pulse's frequencies.
 */
export async function runMany<Setup, Job, Result>(
  pool: WorkerPool,
  { task, setup, groups, sharesFirstGroup, areGroupsLong, streams }: ManyJobs<Setup, Job, Result>,
  onResults: (results: Result[]) => unknown,
): Promise<void> {
  const queue = groups.toReversed()
  let groupTime = Infinity
  let firstTime = 0
  let sinceFirst = 0
  let failure: { error: unknown } | undefined
  let sharing: Promise<void> | undefined
  let listened = performance.now()
  let finished: Result[] = []

  /** Small enough toward the end that no thread waits long for another. */
  function nextBatch(): Job[] {
    const count = Math.max(1, Math.floor(Math.min(BATCH_TIME / groupTime, queue.length / 8)))
    return queue.splice(-count).reverse().flat()
  }

  async function feed(delegate: Delegate, leftForOthers: number): Promise<void> {
    while (queue.length > leftForOthers) {
      const jobs = nextBatch()
      // All are sent now, since this thread may be too busy to send the next in time.
      const answers = (streams ? jobs.map((job) => [job]) : [jobs]).map((own) => delegate(task, { setup, jobs: own }))
      for (const answer of answers) {
        const results = await answer
        if (!results) return void queue.push(jobs)
        await onResults(results)
      }
    }
  }

  /** Two batches are out at a time, so that a helper has work while this thread is too busy to answer it. */
  async function keepBusy(delegate: Delegate): Promise<void> {
    await Promise.all([feed(delegate, 0), feed(delegate, 3)])
  }

  async function listen(): Promise<void> {
    await onResults(finished)
    finished = []
    await new Promise((resolve) => setTimeout(resolve))
    listened = performance.now()
  }

  function share(): void {
    sharing ??= pool.lend(keepBusy).catch((error: unknown) => void (failure = { error }))
  }

  async function workHere(): Promise<void> {
    for (let group = queue.pop(), done = 0; group && !failure; group = queue.pop(), done++) {
      const started = performance.now()
      if (areGroupsLong && queue.length > 0) {
        share()
        await listen()
      }
      for (const job of group) {
        finished.push(...(await task.run({ setup, jobs: [job] })))
        if (performance.now() - listened >= (sharing ? LISTEN_INTERVAL : LONE_INTERVAL)) await listen()
      }
      // The first groups also pay for grids, factors and compiling, so their times overstate the rest.
      groupTime = Math.min(performance.now() - started, done < 4 ? groupTime : 1.2 * groupTime)
      firstTime ||= groupTime
      const startUp = sharesFirstGroup ? 2 * firstTime : 0
      // A start-up that is costly to repeat is not risked on the pace of a few short groups.
      sinceFirst += done > 0 ? performance.now() - started : 0
      if (done > 0 && sinceFirst >= SAMPLE_SHARE * startUp && groupTime * queue.length > WORTH_SHARING + startUp)
        share()
    }
  }

  try {
    await workHere()
    await sharing
    if (failure) throw failure.error
    // What a helper dropped is done again here, where a true fault shows with its cause.
    await workHere()
    if (finished.length > 0) await onResults(finished)
  } finally {
    queue.length = 0
    await sharing
  }
}
