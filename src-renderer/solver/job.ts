import { proxy } from 'comlink'
import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Issue } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'
import { connectToWorker } from './connect'
import { describeFailure } from './failure'
import type { RemoteSolver } from './solver-client'

/**
 * Makes a listener fit to hand to the worker, and deaf once the job has ended. Nothing is lost by that: the worker
 * waits for each report to be taken before it answers.
 */
type Heeding = <Report>(listener: (report: Report) => void) => (report: Report) => void

/** Work that runs beside the live solver, in a worker of its own: a sweep, a study, a pulse or a preview of grids. */
export interface Job {
  running: ComputedRef<boolean>
  /** Why the last run was refused or broke off. */
  failure: Ref<string | null>
  /** `onEnd` is called once, with null unless the run was finished. */
  start<Answer extends object>(
    call: (api: RemoteSolver, heeding: Heeding) => Promise<Answer | { issues: Issue[] }>,
    onEnd: (answer: Answer | null) => void,
  ): void
  cancel(): void
  /** Cancels, and clears the failure. */
  forget(): void
}

/** `comfort` tells the user what outlives a failure. */
export function useJob(comfort: string): Job {
  const failure = ref<string | null>(null)
  const stop = shallowRef<(() => void) | null>(null)
  const cancel = (): void => stop.value?.()

  function forget(): void {
    cancel()
    failure.value = null
  }

  const start: Job['start'] = (call, onEnd) => {
    forget()
    let isOver = false

    function end(answer: Parameters<typeof onEnd>[0], cause: string | null = null): void {
      if (isOver) return
      isOver = true
      connection.terminate()
      stop.value = null
      failure.value = cause
      onEnd(answer)
    }

    const fail = (error: unknown): void => end(null, describeFailure(error, comfort))
    const connection = connectToWorker(fail)
    stop.value = () => end(null)
    call(connection.api, (listener) => proxy((report) => (isOver ? undefined : listener(report)))).then(
      (outcome) => ('issues' in outcome ? end(null, asSentence(outcome.issues[0].message)) : end(outcome)),
      fail,
    )
  }

  return { running: computed(() => stop.value !== null), failure, start, cancel, forget }
}
