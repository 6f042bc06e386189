import { proxy } from 'comlink'
import { computed, shallowReactive } from 'vue'
import type { Scene } from '@shared/document/schema'
import type { Issue } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'
import { physicsKey } from '@shared/model/physics-key'
import type { SceneState } from '@renderer/scene/scene-state'
import { describeFailure } from './failure'

export interface JobProgress {
  done: number
  total: number
  activity?: string
  /** Absent until it can be estimated. */
  secondsLeft?: number
}

/** One run of an analysis, in a worker of its own beside the live solver. Its fields are reactive, but not deeply. */
export interface Job<Request, Result> extends SceneState {
  readonly request: Request
  state: 'running' | 'finished' | 'cancelled' | 'failed'
  progress: JobProgress
  /** Why it was refused or broke off. */
  failure: string | null
  /** While it runs, and after it is stopped, this is what has arrived so far. */
  result: Result | null
  /** Whether the scene has changed since, in a way that would change the result. */
  readonly stale: boolean
  cancel(): void
}

export interface JobContext {
  /** Starts a worker, such as `connectToWorker`, that is ended with the job. */
  connect<Api>(open: (onDeath: (error: Error) => void) => { api: Api; terminate(): void }): Api
  /**
   * Wraps a listener for the worker to call, and ignores calls after the job has ended. No report is lost by that,
   * since the worker waits for each to be received before it answers.
   */
  whileRunning<Report>(listener: (report: Report) => void): (report: Report) => void
  /** The callback runs once, when the job has ended in any way. */
  onEnd(callback: () => void): void
}

/** How the jobs of one analysis are run. */
export interface JobKind<Request, Result> {
  /** As in "The sweep is still running". */
  noun: string
  /** Added to a failure's message, to say what is kept. */
  failureNote: string
  /** Reasons to refuse the job without starting a worker. */
  issues?(scene: Scene, request: Request): Issue[]
  /** It may set the job's progress and result as it goes. */
  run(job: Job<Request, Result>, context: JobContext): Promise<{ result: Result } | { issues: Issue[] }>
  /** Whether the job's result also holds for the present scene. By default, it does if the two pose the same problem. */
  holdsFor?(job: Job<Request, Result>, present: SceneState): boolean
}

/** `present` must be reactive, as the scene store is. */
export function startJob<Request, Result>(
  kind: JobKind<Request, Result>,
  input: Pick<Job<Request, Result>, 'document' | 'scene' | 'request' | 'result'>,
  present: SceneState,
): Job<Request, Result> {
  const endings: (() => void)[] = []
  const stale = computed(() =>
    kind.holdsFor ? !kind.holdsFor(job, present) : physicsKey(input.scene) !== physicsKey(present.scene),
  )
  const job: Job<Request, Result> = shallowReactive({
    ...input,
    state: 'running',
    progress: { done: 0, total: 0 },
    failure: null,
    get stale() {
      return stale.value
    },
    cancel: () => end('cancelled'),
  })

  function end(state: Job<Request, Result>['state'], outcome: { result?: Result; failure?: string } = {}): void {
    if (job.state !== 'running') return
    Object.assign(job, outcome, { state })
    for (const callback of endings.splice(0)) callback()
  }

  const fail = (error: unknown): void => end('failed', { failure: describeFailure(error, kind.failureNote) })
  const refuse = ([{ message }]: Issue[]): void => end('failed', { failure: asSentence(message) })
  const context: JobContext = {
    connect(open) {
      const connection = open(fail)
      context.onEnd(() => connection.terminate())
      return connection.api
    },
    whileRunning: (listener) => proxy((report) => (job.state === 'running' ? listener(report) : undefined)),
    onEnd: (callback) => void (job.state === 'running' ? endings.push(callback) : callback()),
  }

  async function run(): Promise<void> {
    const issues = kind.issues?.(input.scene, input.request) ?? []
    const outcome = issues.length > 0 ? { issues } : await kind.run(job, context)
    if ('issues' in outcome) refuse(outcome.issues)
    else end('finished', { result: outcome.result })
  }

  run().catch(fail)
  return job
}
