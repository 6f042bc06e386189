import { defineStore } from 'pinia'
import { computed, shallowReactive, watch, type ComputedRef } from 'vue'
import { useSceneStore } from '@renderer/scene/scene-store'
import { startJob, type Job, type JobKind } from './job'

/** The last job of every analysis of the open scene, by its kind and the analysis's id. Any number may run at once. */
export const useJobStore = defineStore('jobs', () => {
  const scenes = useSceneStore()
  const jobs = shallowReactive(new Map<string, Job<unknown, unknown>>())

  const keyOf = ({ noun }: { noun: string }, id: string): string => `${noun} ${id}`

  function find<Request, Result>(kind: JobKind<Request, Result>, id: string): Job<Request, Result> | undefined {
    // Only `start` adds jobs, and it files each under its own kind.
    return jobs.get(keyOf(kind, id)) as Job<Request, Result> | undefined
  }

  /** Those of deleted analyses too. */
  function allOf<Request, Result>(kind: JobKind<Request, Result>): Job<Request, Result>[] {
    const prefix = keyOf(kind, '')
    return [...jobs.keys()].flatMap((key) => (key.startsWith(prefix) && find(kind, key.slice(prefix.length))) || [])
  }

  function forget(kind: { noun: string }, id: string): void {
    jobs.get(keyOf(kind, id))?.cancel()
    jobs.delete(keyOf(kind, id))
  }

  /** Takes the place of the analysis's last job. Given `earlier`, it carries on with that job's scene and result. */
  function start<Request, Result>(
    kind: JobKind<Request, Result>,
    id: string,
    request: Request,
    earlier?: Pick<Job<Request, Result>, 'scene' | 'document' | 'result'>,
  ): void {
    forget(kind, id)
    const { scene, document } = earlier ?? scenes
    const input = { scene, document, request, result: earlier?.result ?? null }
    jobs.set(keyOf(kind, id), startJob(kind, input, scenes))
  }

  function forgetAll(): void {
    for (const job of jobs.values()) job.cancel()
    jobs.clear()
  }

  watch(() => scenes.loads, forgetAll, { flush: 'sync' })

  return { find, allOf, start, forget }
})

/** What an analysis's store needs of its job. */
export interface JobHandle<Request, Result> {
  job: ComputedRef<Job<Request, Result> | undefined>
  result: ComputedRef<Result | null>
  running: ComputedRef<boolean>
  failure: ComputedRef<string | null>
  stale: ComputedRef<boolean>
  /** Why the result cannot be exported now, or null if it can. */
  exportBlockedReason: ComputedRef<string | null>
  start(request: Request): void
  cancel(): void
  forget(): void
}

/** Follows the job of whichever analysis `id` gives. Work of which there is only one at a time needs no id. */
export function useJob<Request, Result>(
  kind: JobKind<Request, Result>,
  id: () => string = () => '',
): JobHandle<Request, Result> {
  const jobs = useJobStore()
  const job = computed(() => jobs.find(kind, id()))
  const result = computed(() => job.value?.result ?? null)
  const running = computed(() => job.value?.state === 'running')
  const stale = computed(() => job.value?.stale ?? false)
  const exportBlockedReason = computed(() => {
    if (running.value) return `The ${kind.noun} is still running.`
    if (result.value === null) return `No ${kind.noun} has been run yet.`
    return stale.value ? `The ${kind.noun} is out of date. Run it again.` : null
  })
  return {
    job,
    result,
    running,
    stale,
    exportBlockedReason,
    failure: computed(() => job.value?.failure ?? null),
    start: (request) => jobs.start(kind, id(), request),
    cancel: () => job.value?.cancel(),
    forget: () => jobs.forget(kind, id()),
  }
}
