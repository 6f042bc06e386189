import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { sceneAt } from '@shared/analyses/sweep/parameters'
import { pointCount } from '@shared/analyses/sweep/sweep'
import { physicsKey } from '@renderer/scene/physics-key'
import { withPhysicsOf } from '@renderer/scene/with-physics'
import { useJob } from '@renderer/solver/job'
import { PointCollector } from './collector'
import { readingsOf } from '@shared/analyses/sweep/readings'
import { missingFrom, type SweepRun } from '@shared/analyses/sweep/run'
import { describesScene } from './describes-scene'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'
import { viewOf } from '@shared/analyses/sweep/view'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useSweepSetupStore } from './sweep-setup-store'

/** The last sweep, which runs beside the live solver and knows when the scene has left it behind. */
export const useSweepStore = defineStore('sweep', () => {
  const scenes = useSceneStore()
  const setup = useSweepSetupStore()
  const run = shallowRef<SweepRun | null>(null)
  const job = useJob('The points so far are kept.')
  const { running, failure, cancel } = job
  const secondsLeft = ref<number | null>(null)
  const form = ref({ reading: 'backscatter', polar: true, errors: false })
  /** The points that have been put into the scene, by its key. A gap is set by iteration, so only this knows them again. */
  const visited = ref(new Map<string, number>())

  const swept = computed(() => run.value?.scene)
  const sweep = computed(() => run.value?.sweep)
  const present = computed(() => (visited.value.size > 0 ? visited.value.get(physicsKey(scenes.scene)) : undefined))
  const stale = computed(() => {
    if (!swept.value || !sweep.value || present.value !== undefined) return false
    return !describesScene({ scene: swept.value, sweep: sweep.value }, scenes.scene)
  })
  const unfinished = computed(() => run.value !== null && run.value.points.length < pointCount(run.value.sweep))
  const readings = computed(() => readingsOf(swept.value ?? scenes.scene))
  const reading = computed(() => {
    const chosen = readings.value.find(({ id }) => id === form.value.reading)
    return chosen && !sweep.value?.angles ? chosen : readings.value[0]
  })
  const view = computed(() => run.value && viewOf(run.value, { ...form.value, reading: reading.value }))

  /** Why it cannot be exported now, if it cannot. */
  const hindrance = computed(() => {
    if (running.value) return 'The sweep is still running.'
    if (!run.value?.points.length) return 'There is no sweep yet.'
    return stale.value ? 'The sweep is out of date. Run it again, or restore its scene.' : null
  })

  function resume(): void {
    if (!run.value || running.value) return
    secondsLeft.value = null
    const { scene, sweep } = run.value
    const indices = missingFrom(run.value)
    const collector = new PointCollector(run.value, indices, (latest, left) => {
      run.value = latest
      secondsLeft.value = left
    })
    job.start((api, heeding) => api.sweep(scene, sweep, heeding(collector.add), indices), collector.report)
  }

  function forget(): void {
    job.forget()
    run.value = null
    visited.value.clear()
  }

  function start(): void {
    const { plan } = setup
    if ('refusal' in plan) return
    forget()
    setup.holdRanges()
    run.value = { ...plan, scene: scenes.scene, points: [], seconds: 0 }
    resume()
  }

  /** For a newly opened scene. */
  function startOver(): void {
    forget()
    setup.resetRanges()
  }

  /** Puts a point's values into the scene, as one undoable edit. Throws if the scene has no place for them. */
  function visit(index: number): void {
    if (!run.value) return
    const { scene, sweep, variables } = run.value
    const label = `set ${variables.map((variable) => variable.label.toLowerCase()).join(' and ')}`
    if (stale.value) {
      const { owner, parameter } = variables[0]
      const isThere =
        !owner || ownersOf(scenes.scene).some(({ path, label }) => label === owner && parameter.startsWith(path))
      if (!isThere) throw new Error(`${owner} is no longer where the sweep found it. Run the sweep again.`)
      return scenes.put(label, sceneAt(scenes.scene, sweep, index))
    }
    // Named before the point's values are set, since those may move one obstacle to where another was.
    scenes.put(label, sceneAt(withPhysicsOf(scenes.scene, scene), sweep, index))
    visited.value.set(physicsKey(scenes.scene), index)
  }

  function restoreScene(): void {
    if (!run.value) return
    scenes.put('restore the swept scene', withPhysicsOf(scenes.scene, run.value.scene))
    useSelectionStore().select([])
  }

  return {
    run,
    running,
    secondsLeft,
    failure,
    form,
    present,
    stale,
    unfinished,
    readings,
    reading,
    view,
    hindrance,
    start,
    resume,
    cancel,
    startOver,
    visit,
    restoreScene,
  }
})
