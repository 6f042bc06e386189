import { HelperConnection, type HelperThread } from './helper-connection'

/** Work that any thread can do. A helper finds its own copy by the name, in src-workers/helper.ts. */
export interface Task<Input, Output> {
  name: string
  /** It may tell `onProgress` what share of it is done. */
  run(input: Input, onProgress?: (share: number) => void): Output | Promise<Output>
  /** The buffers that a helper hands over without copying them. */
  transferables?(output: Output): ArrayBuffer[]
}

/** What a helper thread exposes. */
export interface Helper {
  /** Answers once the thread has loaded. */
  greet(): void
  run(name: string, input: unknown): Promise<unknown>
}

/** Has one helper do a task. It gives null if the helper throws or has died. */
export type Delegate = <Input, Output>(task: Task<Input, Output>, input: Input) => Promise<Output | null>

interface PoolOptions {
  /** How many helpers may run beside this thread. */
  size: number
  spawn(): HelperThread
}

/** Seconds lost in starting a thread and compiling its code, and in sending it one job. */
const START_COST = 0.12
const MESSAGE_COST = 0.003

/** Shares work between this thread and helpers, which are started only when the work pays for them. */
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

  /** How many threads `runAll` can use now, with this one. */
  get threads(): number {
    return this.isLent ? 1 : 1 + this.members.length
  }

  /** Waits until this many helpers have loaded or failed. A browser starts none while this thread is busy. */
  async start(helpers: number): Promise<void> {
    const waiting = Array.from({ length: helpers }, (_, i) => this.member(i)).filter(({ isReady }) => !isReady)
    await Promise.all(waiting.map((member) => member.ask((helper) => helper.greet())))
  }

  /**
   * Does a task for each input, on the thread that would finish it soonest. `costs` are rough seconds. This thread cannot
   * hear the helpers while it works, so the progress of its own share stands for that of all.
   */
  async runAll<Input, Output>(
    task: Task<Input, Output>,
    inputs: Input[],
    costs: number[],
    onProgress: (share: number) => void,
  ): Promise<Output[]> {
    const outputs: Output[] = []
    const [own, ...others] = this.share(costs)
    const total = own.reduce((sum, job) => sum + costs[job], 0)
    let done = 0
    const away = others.flatMap((jobs, i) =>
      jobs.map(async (job) => {
        // The job of a helper that fails is done again here, where a true fault shows with its cause.
        outputs[job] = (await this.delegateTo(i)(task, inputs[job])) ?? (await task.run(inputs[job]))
      }),
    )
    const settled = Promise.allSettled(away)
    try {
      for (const job of own) {
        outputs[job] = await task.run(inputs[job], (share) => onProgress((done + share * costs[job]) / total))
        onProgress((done += costs[job]) / total)
      }
    } finally {
      await settled
    }
    await Promise.all(away)
    return outputs
  }

  /** Gives each helper to `work`. Meanwhile `runAll` uses this thread alone. */
  async lend(work: (delegate: Delegate) => Promise<void>): Promise<void> {
    this.isLent = true
    await Promise.all(this.members.map((_, i) => work(this.delegateTo(i)))).finally(() => (this.isLent = false))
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

  private delegateTo(index: number): Delegate {
    const member = this.member(index)
    // The helper runs the task of the same name, so its answer has the task's type.
    return <Input, Output>({ name }: Task<Input, Output>, input: Input) =>
      member.ask((helper) => helper.run(name, input) as Promise<Output>)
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
