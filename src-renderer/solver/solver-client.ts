import { proxy, releaseProxy, type Remote } from 'comlink'
import type { Scene } from '@shared/document/schema'
import type { Progress, SolutionApi, SolveOutcome, SolverApi } from '@shared/solver-api'

export type RemoteSolution = Remote<SolutionApi>
export type RemoteSolver = Remote<SolverApi<RemoteSolution>>

export interface Connection {
  api: RemoteSolver
  terminate(): void
}

type Connect = (onDeath: (error: Error) => void) => Connection

/** A request was cancelled, or a newer scene took its place. Nothing went wrong. */
export class Interrupted extends Error {
  override name = 'Interrupted'
}

/** A callback has a port of its own, so what a call reports may arrive after its answer. That is dropped. */
export async function reporting<Answer>(
  onProgress: (progress: Progress) => void,
  call: (report: (progress: Progress) => void) => Promise<Answer>,
): Promise<Answer> {
  let isOver = false
  try {
    return await call(proxy((progress) => (isOver ? undefined : onProgress(progress))))
  } finally {
    isOver = true
  }
}

interface Job {
  run(api: RemoteSolver): Promise<void>
  reject(error: unknown): void
}

/** How long an unwanted job may run. Letting it finish keeps the worker's factorisations, which a restart loses. */
export const PATIENCE_MS = 1500

/** Owns the solver's worker and gives it one job at a time, the latest scene first. */
export class SolverClient {
  /** While the frequency is dragged: the wavenumbers that it stays between. */
  spectrum?: [number, number]
  private connection: Connection | null = null
  private waiting: Job[] = []
  private running: { job: Job; since: number; abandoned?: boolean } | null = null
  private deadline: ReturnType<typeof setTimeout> | undefined
  /** The scene last sent, with its solution once the worker has one. */
  private solved: { scene: Scene; solution?: RemoteSolution } | null = null

  constructor(private readonly connect: Connect) {}

  /** Interrupts every earlier request. */
  solve(scene: Scene, onProgress: (progress: Progress) => void): Promise<SolveOutcome<RemoteSolution>> {
    this.abandon()
    const solved: typeof this.solved = { scene }
    this.solved = solved
    return reporting(onProgress, (report) =>
      this.enqueue(async (api) => {
        const outcome = await api.solve(
          scene,
          { angles: 'auto', ...(this.spectrum && { spectrum: this.spectrum }) },
          report,
        )
        if ('issues' in outcome) return outcome
        if (this.solved === solved) solved.solution = outcome.solution
        else outcome.solution[releaseProxy]()
        return outcome
      }),
    )
  }

  holds(scene: Scene): boolean {
    return scene === this.solved?.scene
  }

  /** Asks about a solved scene; interrupted if the worker no longer holds it. */
  ask<Answer>(scene: Scene, question: (solution: RemoteSolution) => Promise<Answer>): Promise<Answer> {
    const { solved } = this
    if (solved?.scene !== scene) return Promise.reject(new Interrupted())
    return new Promise((resolve, reject) => {
      this.enqueue(async () =>
        solved.solution ? resolve(await question(solved.solution)) : reject(new Interrupted()),
      ).catch(reject)
    })
  }

  /** Interrupts every request, but gives the running one a moment to finish. */
  abandon(): void {
    this.rejectAll(new Interrupted())
    if (!this.running) return
    this.running.abandoned = true
    clearTimeout(this.deadline)
    this.deadline = setTimeout(
      () => {
        this.disconnect()
        this.startNext()
      },
      this.running.since + PATIENCE_MS - Date.now(),
    )
  }

  /** Stops at once. The numerics never yield, so this ends the worker. */
  cancel(): void {
    this.rejectAll(new Interrupted())
    if (this.running) this.disconnect()
  }

  private enqueue<Answer>(work: (api: RemoteSolver) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ run: (api) => work(api).then(resolve), reject })
      this.startNext()
    })
  }

  private startNext(): void {
    const job = this.running ? undefined : this.waiting.shift()
    if (!job) return
    this.connection ??= this.connect((error) => this.fail(error))
    this.running = { job, since: Date.now() }
    job.run(this.connection.api).then(
      () => {
        if (this.running?.job !== job) return
        clearTimeout(this.deadline)
        this.running = null
        this.startNext()
      },
      (error: unknown) => this.running?.job === job && this.fail(error),
    )
  }

  /** A worker that threw may be out of memory or half way through a change, so it is not used again. */
  private fail(error: unknown): void {
    // Requests that wait behind an abandoned job are for a newer scene, so they go to a new worker and do not fail.
    if (!this.running?.abandoned) this.rejectAll(error)
    this.disconnect()
    this.startNext()
  }

  private rejectAll(error: unknown): void {
    this.solved?.solution?.[releaseProxy]()
    this.solved = null
    this.running?.job.reject(error)
    for (const job of this.waiting.splice(0)) job.reject(error)
  }

  private disconnect(): void {
    clearTimeout(this.deadline)
    this.connection?.terminate()
    this.connection = null
    this.running = null
  }
}
