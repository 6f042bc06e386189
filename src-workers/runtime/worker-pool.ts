import type { FrequencySample, SampleReading, SamplingTask } from '@workers/analyses/pulse/sample-types'
import type { Scene } from '@shared/document/schema'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import type { FactoredSystem } from '@workers/scatterer/equations'
import { factorSystem, secondsToFactor, type HelmholtzSystem } from '@workers/methods/system'
import { HelperConnection, type HelperThread } from './helper-connection'

/** What a helper thread does. */
export interface Helper {
  /** Answers once the thread has loaded. */
  greet(): void
  factor(system: HelmholtzSystem): FactoredSystem
  solvePoints(scene: Scene, sweep: Sweep, indices: number[]): Promise<SweepPoint[]>
  solveSample(task: SamplingTask, sample: FrequencySample): Promise<SampleReading>
}

/** Gives null if the helper has died. */
type PointSolver = (...task: Parameters<Helper['solvePoints']>) => Promise<SweepPoint[] | null>

type ToneSolver = (task: SamplingTask, sample: FrequencySample) => Promise<SampleReading | null>

interface PoolOptions {
  /** How many helpers may run beside this thread. */
  size: number
  spawn(): HelperThread
}

/** Seconds lost in starting a thread and compiling its code, and in sending it one job. */
const START_COST = 0.12
const MESSAGE_COST = 0.003

/** Shares factorisations between this thread and helpers, which are started only when the work pays for them. */
export class WorkerPool {
  private readonly members: (HelperConnection<Helper> | undefined)[]
  private isLent = false

  constructor(private readonly options: PoolOptions = { size: 0, spawn: noThreads }) {
    this.members = Array.from({ length: options.size }, () => undefined)
  }

  /** Starts a helper ahead of need, for a caller that will solve many times. */
  warm(): void {
    if (this.members.length > 0) this.member(0)
  }

  async factorAll(systems: HelmholtzSystem[], onFactored: (share: number) => void): Promise<FactoredSystem[]> {
    const costs = systems.map(secondsToFactor)
    const total = costs.reduce((sum, cost) => sum + cost, 0)
    const results: FactoredSystem[] = []
    let done = 0
    function finish(job: number, factored: FactoredSystem): void {
      results[job] = factored
      onFactored((done += costs[job]) / total)
    }

    const [own, ...others] = this.share(costs)
    const away = others.flatMap((jobs, i) =>
      jobs.map(async (job) => {
        const factored = await this.member(i).ask((helper) => helper.factor(systems[job]))
        // The job of a helper that fails is done again here, where a true fault shows with its cause.
        finish(job, factored ?? factorSystem(systems[job]))
      }),
    )
    const settled = Promise.allSettled(away)
    try {
      for (const job of own) finish(job, factorSystem(systems[job]))
    } finally {
      await settled
    }
    await Promise.all(away)
    return results
  }

  /** Gives each helper to `work`. Meanwhile this thread factors alone. */
  async lend(work: (solvePoints: PointSolver, solveSample: ToneSolver) => Promise<void>): Promise<void> {
    this.isLent = true
    const lent = this.members.map((_, i) => {
      const member = this.member(i)
      return work(
        (...task) => member.ask((helper) => helper.solvePoints(...task)),
        (...task) => member.ask((helper) => helper.solveSample(...task)),
      )
    })
    await Promise.all(lent).finally(() => (this.isLent = false))
  }

  dispose(): void {
    for (const member of this.members) member?.end()
    this.members.fill(undefined)
  }

  /** Gives the longest jobs first, each to the thread that would finish it soonest. This thread's jobs come first. */
  private share(costs: number[]): number[][] {
    const busy = [
      0,
      ...(this.isLent ? [] : this.members).map((member) => (member?.isReady ? MESSAGE_COST : START_COST)),
    ]
    const jobs = busy.map((): number[] => [])
    for (const job of costs.map((_, i) => i).sort((a, b) => costs[b] - costs[a])) {
      const soonest = busy.indexOf(Math.min(...busy))
      busy[soonest] += costs[job] + (soonest > 0 ? MESSAGE_COST : 0)
      jobs[soonest].push(job)
    }
    return jobs
  }

  private member(index: number): HelperConnection<Helper> {
    const running = this.members[index]
    if (running && !running.isDead) return running
    const member = new HelperConnection<Helper>(this.options.spawn())
    void member.ask((helper) => helper.greet()).then(() => (member.isReady = !member.isDead))
    return (this.members[index] = member)
  }
}

function noThreads(): never {
  throw new Error('A pool of no helpers cannot start one.')
}
