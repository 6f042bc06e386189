import { computed, shallowReactive, watch, type ComputedRef } from 'vue'
import { asSentence } from '@shared/text/wording'
import type { Candidate, Design } from './compared-designs'
import { startJob, type Job, type JobKind } from './job'

export interface ComparisonPlan<Request> {
  /** The results are kept for as long as this lives, such as the job that they are compared with. */
  owner: object
  request: Request
  candidates: Candidate[]
  /** Equal for designs that give the same result. */
  keyOf(design: Design): string
  /** While it is false, nothing runs. */
  mayRun: boolean
}

export interface Comparisons<Result> {
  /** The designs that have a result, or a part of one. */
  shown: ComputedRef<(Design & { result: Result })[]>
  /** The name of the design that is being computed, or is next. */
  awaited: ComputedRef<string | null>
  /** Why each of the others has no result, in sentences. */
  notes: ComputedRef<string[]>
}

/** Results of designs that are no longer wanted are kept for an undo, up to this many in all. */
const MOST_KEPT = 100

/** Runs a job for each variant or pin that lacks one, one after another, whenever the plan allows. Call in a store. */
export function useComparisons<Request, Result>(
  kind: JobKind<Request, Result>,
  planOf: () => ComparisonPlan<Request> | null,
): Comparisons<Result> {
  type Jobs = Map<string, Job<Request, Result>>
  const kept = new WeakMap<object, Jobs>()
  const plan = computed(planOf)
  let latest: { jobs: Jobs; key: string } | undefined

  function jobsOf(owner: object): Jobs {
    const jobs = kept.get(owner) ?? shallowReactive<Jobs>(new Map())
    kept.set(owner, jobs)
    return jobs
  }

  const entries = computed(() => {
    if (!plan.value) return []
    const { owner, candidates, keyOf } = plan.value
    const jobs = jobsOf(owner)
    return candidates.flatMap((design) => ('scene' in design ? { design, jobs, key: keyOf(design) } : []))
  })
  const next = computed(() =>
    plan.value?.mayRun
      ? entries.value.find(({ jobs, key }) => (jobs.get(key)?.state ?? 'running') === 'running')
      : undefined,
  )

  watch(next, (entry) => {
    const running = latest?.jobs.get(latest.key)
    if (latest && running?.state === 'running') {
      if (entry?.jobs === latest.jobs && entry.key === latest.key) return
      running.cancel()
      latest.jobs.delete(latest.key)
    }
    latest = entry
    if (!entry || !plan.value) return
    const { jobs, key, design } = entry
    const wanted = new Set(entries.value.map((other) => other.key))
    for (const old of jobs.keys()) if (jobs.size >= MOST_KEPT && !wanted.has(old)) jobs.delete(old)
    const { document, scene } = design
    jobs.set(key, startJob(kind, { document, scene, request: plan.value.request, result: null }, design))
  })

  return {
    shown: computed(() =>
      entries.value.flatMap(({ design, jobs, key }) => {
        const { result = null, state } = jobs.get(key) ?? {}
        return result === null || state === 'failed' ? [] : { ...design, result }
      }),
    ),
    awaited: computed(() => next.value?.design.name ?? null),
    notes: computed(() => [
      ...(plan.value?.candidates ?? []).flatMap((design) =>
        'reason' in design ? `${design.name} is left out. ${asSentence(design.reason)}` : [],
      ),
      ...entries.value.flatMap(({ design, jobs, key }) => {
        const failure = jobs.get(key)?.failure
        return failure ? `${design.name} is left out. ${failure}` : []
      }),
    ]),
  }
}
