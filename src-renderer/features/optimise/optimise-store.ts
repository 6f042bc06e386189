import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { senseOf } from '@shared/analyses/optimise/goal'
import { withValuesAt } from '@shared/document/formulas'
import { parameterValues } from '@shared/document/parameters'
import { pinOf, withPin } from '@shared/document/pins'
import { resolveUnchecked } from '@shared/document/resolve'
import { physicsKey } from '@shared/model/physics-key'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob } from '@renderer/solver/jobs-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useGoalStore } from './goal-store'
import { hasDesign, SEARCH_JOB, SENSITIVITY_JOB, sensitivityKey } from './jobs'

/** The colours end at the rate that this share of the nodes stay below, since it is unbounded at a corner. */
const COLOURED_SHARE = 0.95

/** The search for the document's goal, and the view of its sensitivity. */
export const useOptimiseStore = defineStore('optimise', () => {
  const scenes = useSceneStore()
  const goals = useGoalStore()
  const drawer = useAnalysisStore()
  const { job, result: search, running, failure, stale, exportBlockedReason, ...searching } = useJob(SEARCH_JOB)
  const isStopping = ref(false)
  const run = computed(() => search.value?.run ?? null)
  const best = computed(() => search.value && resolveUnchecked(search.value.scene))
  const isAccepted = computed(() => search.value !== null && hasDesign(scenes, search.value.scene))
  const canAccept = computed(() => search.value !== null && !running.value && !stale.value && !isAccepted.value)
  const refusal = computed(() => goals.refusal ?? (goals.goal.vary.length === 0 ? 'choose something to vary' : null))

  function start(): void {
    goals.keep()
    isStopping.value = false
    showsSensitivity.value = false
    searching.start({ shouldStop: () => isStopping.value })
  }

  /** The first time, the best design so far is still solved afresh. The second time, it is kept unchecked. */
  function stop(): void {
    if (isStopping.value || search.value?.stage !== 'search') searching.cancel()
    isStopping.value = true
  }

  /** One edit, which also pins the design that it replaces. */
  function accept(): void {
    if (!search.value || !canAccept.value) return
    const { document, scene } = scenes
    const { pins = [] } = document
    const before = run.value?.before ?? useSolutionStore().current?.result
    const isPinned = pins.some((pin) => physicsKey(pin.scene) === physicsKey(scene))
    const earlier = pins.filter(({ name }) => name.startsWith('Before optimising')).length
    const pin = before && !isPinned && pinOf(`Before optimising${earlier > 0 ? ` ${earlier + 1}` : ''}`, scene, before)
    const values = document.parameters && { parameters: parameterValues(document) }
    const { obstacles, parameters } = search.value.scene
    scenes.putDocument(
      'accept the optimised design',
      withValuesAt(document, [
        { path: ['obstacles'], value: obstacles },
        { path: ['parameters'], value: parameters },
        { path: ['pins'], value: pin ? withPin(pins, { ...pin, ...values }) : document.pins },
      ]),
    )
  }

  const sensitivity = useJob(SENSITIVITY_JOB)
  const showsSensitivity = ref(false)
  const isOpen = computed(() => drawer.tab === 'optimise')
  /** Positive where pushing the wall outward helps. */
  const gains = computed(() => {
    const found = showsSensitivity.value && !sensitivity.stale.value ? sensitivity.result.value : null
    if (!found) return null
    const walls = found.walls.map((wall) => ({ ...wall, rates: wall.rates.map((rate) => -senseOf(goals.goal) * rate) }))
    const sizes = walls.flatMap(({ rates }) => rates.map(Math.abs)).sort((a, b) => a - b)
    return { walls, score: found.score, limit: sizes[Math.floor(COLOURED_SHARE * sizes.length)] || 1 }
  })

  function showSensitivity(isShown: boolean): void {
    if (isShown) goals.keep()
    showsSensitivity.value = isShown
  }

  // The view follows the scene, once each drag has ended.
  watch(
    () =>
      showsSensitivity.value && isOpen.value && !scenes.inGesture && !goals.refusal ? sensitivityKey(scenes) : null,
    (key) => {
      if (key === null) return sensitivity.running.value && sensitivity.forget()
      if (sensitivity.stale.value || !sensitivity.result.value) sensitivity.start(null)
    },
  )
  watch(
    () => scenes.loads,
    () => (showsSensitivity.value = false),
  )

  return {
    job,
    search,
    run,
    best,
    running,
    failure,
    stale,
    refusal,
    isStopping,
    isAccepted,
    canAccept,
    exportBlockedReason: computed(
      () => exportBlockedReason.value ?? (run.value ? null : 'The optimisation was not finished.'),
    ),
    /** The design that the canvas shows over the scene's own. */
    proposal: computed(() =>
      isOpen.value && !stale.value && !isAccepted.value && !showsSensitivity.value ? best.value : null,
    ),
    start,
    stop,
    accept,
    showsSensitivity,
    showSensitivity,
    gains: computed(() => (isOpen.value ? gains.value : null)),
    isFindingSensitivity: sensitivity.running,
    sensitivityFailure: computed(() =>
      showsSensitivity.value && !sensitivity.stale.value ? sensitivity.failure.value : null,
    ),
  }
})
