import { proxy, type Remote } from 'comlink'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { hasSecondMethod, NO_SECOND_METHOD } from '../../src-shared/formats/second-method'
import type { Problem } from '../../src-shared/input-error'
import type { SolveResult, Verification } from '../../src-shared/result'
import { withoutPins } from '../../src-shared/scene/pins'
import { hasOnlyCircles, isRevolved } from '../../src-shared/scene/quantities'
import type { Scene } from '../../src-shared/scene/schema'
import type { GridView, Progress, SolverApi, VerifyOutcome } from '../../src-shared/solver-api'
import { physicsKey, wavesKey } from '../scene/physics-key'
import { problemsOf } from '../scene/problems'
import { connectToWorker } from '../solver/connect'
import { Drafter, type Draft } from '../solver/drafter'
import { describeFailure } from '../solver/failure'
import { Interrupted, SolverClient } from '../solver/solver-client'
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

export type Activity = 'idle' | 'drafting' | 'solving' | 'verifying' | 'cancelled'

/** A burst of edits is checked and sent to the solver no more often than this. */
const EDIT_INTERVAL_MS = 40

/** Keeps a solution in step with the scene, and knows when it is not. */
export const useSolutionStore = defineStore('solution', () => {
  const scenes = useSceneStore()
  const client = new SolverClient(connectToWorker)
  const solution = shallowRef<Solution | null>(null)
  /** A coarse answer from a drag, until the real one comes. It never becomes `solution`, so nothing can export it. */
  const draft = shallowRef<Draft | null>(null)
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
  const sceneWaves = computed(() => wavesKey(scenes.scene))
  const solvedWaves = computed(() => solvedScene.value && wavesKey(solvedScene.value))
  /** Stale in more than its probes. */
  const wavesStale = computed(() => stale.value && solvedWaves.value !== sceneWaves.value)
  const current = computed(() => (stale.value ? null : solution.value))
  const busy = computed(() => activity.value !== 'idle' && activity.value !== 'cancelled')
  const verifiable = computed(
    () => current.value?.reference === null && hasSecondMethod(current.value.scene) && !busy.value,
  )

  const drafter = new Drafter(client, {
    latest: () => scenes.scene,
    onDraft(latest) {
      draft.value = latest
      problems.value = []
    },
    onProblems(found) {
      draft.value = null
      problems.value = found
    },
    onFailure(error) {
      draft.value = null
      failure.value = describeFailure(error)
    },
  })

  function forget(): void {
    clearTimeout(timer)
    timer = undefined
    attempt++
    drafter.stop()
  }

  /** Forgets the last attempt, and tells whether the scene can be solved. */
  function review(): boolean {
    forget()
    client.abandon()
    activity.value = 'idle'
    progress.value = failure.value = null
    problems.value = problemsOf(withoutPins(scenes.scene))
    if (scenes.scene.obstacles.length === 0) solution.value = null
    return scenes.scene.obstacles.length > 0 && problems.value.length === 0
  }

  async function solve(): Promise<void> {
    if (!review()) return
    const scene = withoutPins(scenes.scene)
    const mine = attempt
    activity.value = 'solving'
    try {
      const outcome = await client.solve(scene, (report) => {
        if (mine === attempt) progress.value = report
      })
      if ('problems' in outcome) problems.value = outcome.problems
      else await complete(scene, outcome.result)
    } catch (error) {
      if (!(error instanceof Interrupted)) failure.value = describeFailure(error)
    }
    if (mine === attempt) activity.value = 'idle'
  }

  async function complete(scene: Scene, result: SolveResult): Promise<void> {
    const grids = await client.ask(scene, (api) => api.grids())
    solution.value = {
      scene,
      result,
      grids,
      reference: null,
      ...(!hasSecondMethod(scene) && { unverifiable: NO_SECOND_METHOD }),
    }
    draft.value = null
    // The series and the exact field are cheap enough to run unasked.
    if (scene.source.type === 'enclosed' || (hasOnlyCircles(scene) && result.method !== 'multipole')) await verify()
  }

  async function verify(): Promise<void> {
    const checked = current.value
    if (!checked || !hasSecondMethod(checked.scene)) return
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
      if (!(error instanceof Interrupted)) solution.value = { ...checked, unverifiable: describeFailure(error) }
    }
    if (mine === attempt) activity.value = 'idle'
  }

  function cancel(): void {
    forget()
    client.cancel()
    activity.value = 'cancelled'
  }

  /** For a newly opened scene, which the last result has nothing to do with. */
  function startOver(): void {
    solution.value = draft.value = null
    void solve()
  }

  const isSolving = (): boolean => activity.value === 'solving' || activity.value === 'drafting'

  function ask<Answer>(scene: Scene, question: (api: Remote<SolverApi>) => Promise<Answer>): Promise<Answer> {
    // A cancellation ends the worker, though the result on show still stands. A failure here interrupts the question.
    const isLost = !client.holds(scene) && scene === current.value?.scene && !isSolving()
    if (isLost) client.solve(scene, () => {}).catch(() => {})
    return client.ask(scene, question)
  }

  function followDrag(): void {
    if (activity.value !== 'drafting') {
      forget()
      progress.value = failure.value = null
      activity.value = 'drafting'
    }
    if (solution.value && !wavesStale.value && !draft.value) return
    // A drag that has failed once would only start one worker after another.
    if (failure.value === null) drafter.follow()
  }

  // A result of the other geometry has other units, so it cannot stay on show as the one before the change.
  watch(
    () => isRevolved(scenes.scene),
    () => (solution.value = draft.value = null),
    { flush: 'sync' },
  )
  watch(
    sceneKey,
    () => {
      if (scenes.inGesture && live.value) return followDrag()
      // Said at once, or the status would flash "out of date" between an edit and its solve.
      attempt++
      progress.value = null
      activity.value = live.value && problems.value.length === 0 ? 'solving' : 'idle'
      timer ??= setTimeout(() => void (live.value ? solve() : review()), EDIT_INTERVAL_MS)
    },
    { flush: 'sync' },
  )
  watch(
    () => scenes.inGesture,
    (dragging) => {
      if (!dragging && activity.value === 'drafting') void solve()
    },
    // A gesture that begins and ends within one tick would otherwise go unseen.
    { flush: 'sync' },
  )
  watch(activity, () => {
    if (!isSolving()) draft.value = null
  })
  watch(live, () => {
    if (live.value && !current.value && !busy.value) void solve()
  })

  return {
    solution,
    draft,
    sceneKey,
    solvedKey,
    current,
    stale,
    wavesStale,
    sceneWaves,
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
