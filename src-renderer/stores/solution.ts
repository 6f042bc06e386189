import { proxy, type Remote } from 'comlink'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Problem } from '../../src-shared/input-error'
import type { SolveResult, Verification } from '../../src-shared/result'
import { hasOnlyCircles } from '../../src-shared/scene/quantities'
import type { Scene } from '../../src-shared/scene/schema'
import type { GridView, Progress, SolverApi, VerifyOutcome } from '../../src-shared/solver-api'
import { physicsKey } from '../scene/physics-key'
import { problemsOf } from '../scene/problems'
import { connectToWorker } from '../solver/connect'
import { Interrupted, SolverClient } from '../solver/solver-client'
import { messageOf } from './notices'
import { useSceneStore } from './scene'

/** A result with the scene that it belongs to. The reference follows later, if at all. */
export interface Solution {
  scene: Scene
  result: SolveResult
  grids: GridView[]
  reference: Verification | null
  /** Why the last attempt at a reference gave none. */
  unverifiable?: string
}

export type Activity = 'idle' | 'solving' | 'verifying' | 'cancelled'

/** A burst of edits, such as a drag, is checked and sent to the solver no more often than this. */
const EDIT_INTERVAL_MS = 40

/** Keeps a solution in step with the scene, and knows when it is not. */
export const useSolutionStore = defineStore('solution', () => {
  const scenes = useSceneStore()
  const client = new SolverClient(connectToWorker)
  const solution = shallowRef<Solution | null>(null)
  const activity = ref<Activity>('idle')
  const progress = shallowRef<Progress | null>(null)
  const problems = shallowRef<Problem[]>([])
  const failure = ref<string | null>(null)
  const live = ref(true)
  let attempt = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  const sceneKey = computed(() => physicsKey(scenes.scene))
  const solvedScene = computed(() => solution.value?.scene)
  const solvedKey = computed(() => solvedScene.value && physicsKey(solvedScene.value))
  const stale = computed(() => solution.value !== null && solvedKey.value !== sceneKey.value)
  const current = computed(() => (stale.value ? null : solution.value))
  const busy = computed(() => activity.value === 'solving' || activity.value === 'verifying')
  const verifiable = computed(() => current.value?.reference === null && !busy.value)

  /** Forgets the last attempt, and tells whether the scene can be solved. */
  function review(): boolean {
    clearTimeout(timer)
    timer = undefined
    attempt++
    client.abandon()
    activity.value = 'idle'
    progress.value = failure.value = null
    problems.value = problemsOf(scenes.scene)
    if (scenes.scene.obstacles.length === 0) solution.value = null
    return scenes.scene.obstacles.length > 0 && problems.value.length === 0
  }

  async function solve(): Promise<void> {
    if (!review()) return
    const { scene } = scenes
    const mine = attempt
    activity.value = 'solving'
    try {
      const outcome = await client.solve(scene, (report) => {
        if (mine === attempt) progress.value = report
      })
      if ('problems' in outcome) problems.value = outcome.problems
      else await complete(scene, outcome.result)
    } catch (error) {
      if (!(error instanceof Interrupted)) failure.value = messageOf(error)
    }
    if (mine === attempt) activity.value = 'idle'
  }

  async function complete(scene: Scene, result: SolveResult): Promise<void> {
    const grids = await client.ask(scene, (api) => api.grids())
    solution.value = { scene, result, grids, reference: null }
    // The series is cheap enough to run unasked.
    if (hasOnlyCircles(scene) && result.method !== 'multipole') await verify()
  }

  async function verify(): Promise<void> {
    const checked = current.value
    if (!checked) return
    const mine = attempt
    const onProgress = proxy((report: Progress) => {
      if (mine === attempt) progress.value = report
    })
    activity.value = 'verifying'
    progress.value = null
    try {
      const outcome = await ask<VerifyOutcome>(checked.scene, (api) => api.verify(onProgress))
      solution.value =
        'problems' in outcome
          ? { ...checked, unverifiable: outcome.problems[0].message }
          : { ...checked, reference: outcome.verification }
    } catch (error) {
      if (!(error instanceof Interrupted)) solution.value = { ...checked, unverifiable: messageOf(error) }
    }
    if (mine === attempt) activity.value = 'idle'
  }

  function cancel(): void {
    clearTimeout(timer)
    timer = undefined
    attempt++
    client.cancel()
    activity.value = 'cancelled'
  }

  /** For a newly opened scene, which the last result has nothing to do with. */
  function startOver(): void {
    solution.value = null
    void solve()
  }

  function ask<Answer>(scene: Scene, question: (api: Remote<SolverApi>) => Promise<Answer>): Promise<Answer> {
    // A cancellation ends the worker, though the result on show still stands. A failure here interrupts the question.
    const isLost = !client.holds(scene) && scene === current.value?.scene && activity.value !== 'solving'
    if (isLost) client.solve(scene, () => {}).catch(() => {})
    return client.ask(scene, question)
  }

  watch(
    sceneKey,
    () => {
      // Said at once, or the status would flash "out of date" between an edit and its solve.
      attempt++
      progress.value = null
      activity.value = live.value && problems.value.length === 0 ? 'solving' : 'idle'
      timer ??= setTimeout(() => void (live.value ? solve() : review()), EDIT_INTERVAL_MS)
    },
    { flush: 'sync' },
  )
  watch(live, () => {
    if (live.value && !current.value && !busy.value) void solve()
  })

  return {
    solution,
    current,
    stale,
    activity,
    busy,
    verifiable,
    progress,
    problems,
    failure,
    live,
    solve,
    verify,
    cancel,
    startOver,
    ask,
  }
})
