import { shallowRef, type ShallowRef } from 'vue'
import type { Task } from '@shared/task'
import { fromOneResult } from './final-result'
import { messageOf } from '@renderer/ui/notices-store'

interface Job {
  doing: string
  fraction?: number
}

interface Outcome {
  failed: boolean
  text: string
}

/** Makes what is exported, and gives the step that hands it over. That step says what was done, if anything. */
type Prepare = (task: Task) => Promise<() => Promise<string | null>>

export interface ExportJob {
  job: ShallowRef<Job | null>
  outcome: ShallowRef<Outcome | null>
  /** Stops the export before it. False if it was stopped itself. */
  run(doing: string, prepare: Prepare): Promise<boolean>
  stop(): void
}

/** One export at a time, with its progress and how it ended. */
export function useExportJob(): ExportJob {
  const job = shallowRef<Job | null>(null)
  const outcome = shallowRef<Outcome | null>(null)
  let controller: AbortController | undefined

  function stop(): void {
    controller?.abort()
    job.value = null
  }

  async function run(doing: string, prepare: Prepare): Promise<boolean> {
    stop()
    controller = new AbortController()
    const { signal } = controller
    const onProgress = (fraction: number | undefined, step = doing): void => {
      if (!signal.aborted) job.value = { doing: step, fraction }
    }
    outcome.value = null
    job.value = { doing }
    try {
      const deliver = await fromOneResult(() => prepare({ signal, onProgress }))
      signal.throwIfAborted()
      const text = await deliver()
      outcome.value = text ? { failed: false, text } : null
    } catch (error) {
      if (!signal.aborted) outcome.value = { failed: true, text: messageOf(error) }
    }
    if (!signal.aborted) job.value = null
    return !signal.aborted
  }

  return { job, outcome, run, stop }
}
