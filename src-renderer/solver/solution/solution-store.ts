import { useWorkspaceStore } from '@renderer/ui/workspace-store'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { isRevolved } from '@shared/document/quantities'
import { whyNot } from '@shared/model/capabilities'
import { issuesOf } from '@renderer/scene/issues'
import { useSceneStore } from '@renderer/scene/scene-store'
import { connectToWorker } from '@renderer/solver/connect'
import { describeFailure } from '@renderer/solver/failure'
import { Interrupted, SolverClient } from '@renderer/solver/solver-client'
import { useDrafting } from './drafting'
import { useResults } from './results'
import { Status } from './status'
import { isCheapToVerify, useVerifying } from './verifying'

export type { Solution } from './results'

/** A burst of edits is checked and sent to the solver no more often than this. */
const EDIT_INTERVAL_MS = 40

/** Keeps a solution in step with the scene, and knows when it is not. */
export const useSolutionStore = defineStore('solution', () => {
  const scenes = useSceneStore()
  const client = new SolverClient(connectToWorker)
  const status = new Status()
  const results = useResults()
  const { activity, busy, progress, issues, failure } = status
  const { solution, current } = results
  const live = ref(true)
  const workspace = useWorkspaceStore()
  /** Whether each edit is solved now. */
  const follows = computed(() => live.value && workspace.id === 'scattering')
  let timer: ReturnType<typeof setTimeout> | undefined

  const ask: SolverClient['ask'] = (scene, question) => {
    // The worker may have been ended, though the result on show still stands. If this solve fails, so does the question.
    const isLost = !client.holds(scene) && scene === current.value?.scene && !status.solving.value
    if (isLost) client.solve(scene, () => {}).catch(() => {})
    return client.ask(scene, question)
  }
  const { draft, ...drafting } = useDrafting(client, status, results)
  const { verifiable, verify } = useVerifying(ask, status, results)

  function unschedule(): void {
    clearTimeout(timer)
    timer = undefined
  }

  /** Drops whatever is under way, and tells whether the scene can be solved. */
  function review(): boolean {
    unschedule()
    drafting.stop()
    client.abandon()
    status.begin('idle')
    failure.value = null
    issues.value = issuesOf(scenes.scene)
    if (scenes.scene.obstacles.length === 0) solution.value = null
    return scenes.scene.obstacles.length > 0 && issues.value.length === 0
  }

  async function solve(): Promise<void> {
    if (!review()) return
    const scene = scenes.scene
    const turn = status.begin('solving')
    try {
      const outcome = await client.solve(scene, turn.onProgress)
      if ('result' in outcome) {
        const grids = await client.ask(scene, (solved) => solved.grids())
        const unverifiable = whyNot('verify', scene) ?? undefined
        solution.value = { scene, result: outcome.result, grids, reference: null, unverifiable }
        draft.value = null
        if (turn.isCurrent() && isCheapToVerify(solution.value)) await verify()
      } else if (turn.isCurrent()) issues.value = outcome.issues
    } catch (error) {
      if (turn.isCurrent() && !(error instanceof Interrupted)) failure.value = describeFailure(error)
    }
    turn.end()
  }

  function cancel(): void {
    unschedule()
    drafting.stop()
    client.cancel()
    status.begin('cancelled')
  }

  function forgetResults(): void {
    solution.value = draft.value = null
  }

  /** For a newly opened scene, which the last result has nothing to do with. */
  function startOver(): void {
    forgetResults()
    if (follows.value) void solve()
    else review()
  }

  function onEdit(): void {
    if (scenes.inGesture && follows.value) {
      unschedule()
      return drafting.follow()
    }
    // The status changes at once, so that it does not flash "out of date" between an edit and its solve.
    status.begin(follows.value && issues.value.length === 0 ? 'solving' : 'idle')
    timer ??= setTimeout(() => void (follows.value ? solve() : review()), EDIT_INTERVAL_MS)
  }

  // A result of the other geometry has other units, so it cannot stay on show as the one before the change.
  watch(
    () => isRevolved(scenes.scene),
    () => {
      client.abandon()
      forgetResults()
    },
    { flush: 'sync' },
  )
  watch(results.sceneKey, onEdit, { flush: 'sync' })
  watch(() => scenes.loads, startOver, { flush: 'sync' })
  watch(
    () => scenes.inGesture,
    (dragging) => {
      if (!dragging && activity.value === 'drafting') void solve()
    },
    // A gesture that begins and ends within one tick would otherwise go unseen.
    { flush: 'sync' },
  )
  watch(
    () => workspace.id,
    (id) => {
      if (id === 'scattering' || !busy.value) return
      client.cancel()
      review()
    },
    { flush: 'sync' },
  )
  watch(follows, () => {
    if (follows.value && !current.value && !busy.value) void solve()
  })

  if (scenes.loads > 0) startOver()

  return {
    ...results,
    ...{ draft, activity, busy, verifiable, progress, issues, failure, live },
    ...{ solve, verify, cancel, ask },
    mapDraftsOn: drafting.mapDraftsOn,
    /** While a gesture changes only the frequency, between two wavenumbers. */
    followSpectrum: (wavenumbers?: [number, number]): void => void (client.spectrum = wavenumbers),
  }
})
