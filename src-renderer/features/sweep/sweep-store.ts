import { defineStore } from 'pinia'
import { computed, shallowReactive } from 'vue'
import { parametersAt, variesParameters } from '@shared/analyses/sweep/document-axes'
import { sceneAt } from '@shared/analyses/sweep/parameters'
import { readingsOf, readingsOfRun } from '@shared/analyses/sweep/readings'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'
import type { SweepAnalysis } from '@shared/analyses/sweep/schema'
import { pointCount, type Sweep } from '@shared/analyses/sweep/sweep'
import { viewOf } from '@shared/analyses/sweep/view'
import { withParameters } from '@shared/document/parameters'
import { measuredPoints } from '@shared/figures/measured'
import { physicsKey } from '@shared/model/physics-key'
import { resonancesKey } from '@renderer/features/resonances/job'
import { useResonancesStore } from '@renderer/features/resonances/resonances-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { withFormulasOf, withPhysicsOf } from '@renderer/scene/with-physics'
import { useJob, useJobStore } from '@renderer/solver/jobs-store'
import { SWEEP_JOB } from './job'
import { useSweepComparisons } from './sweep-comparisons'
import { useSweepSetupStore } from './sweep-setup-store'

/** The job of the sweep on show, and how its result is plotted. */
export const useSweepStore = defineStore('sweep', () => {
  const scenes = useSceneStore()
  const setup = useSweepSetupStore()
  const searches = useResonancesStore()
  const { saved } = setup
  const handle = useJob(SWEEP_JOB, () => saved.id)
  const { job, result: run, running, failure, stale, cancel } = handle
  const form = computed(() => ({ reading: '', polar: true, errors: false, ...saved.selected.figure }))

  const secondsLeft = computed(() => job.value?.progress.secondsLeft ?? null)
  const swept = computed(() => job.value?.scene)
  const sweep = computed(() => job.value?.request.plan.sweep)
  /** The index of the point that the scene is at, if it is at one. */
  const present = computed(() => job.value?.request.visited.get(physicsKey(scenes.scene)))
  const unfinished = computed(
    () =>
      run.value !== null &&
      (run.value.sweep.adaptive
        ? job.value?.state !== 'finished'
        : run.value.points.length < pointCount(run.value.sweep)),
  )
  /** A plot has room for two axes, and a far field's angle is one. Only a file can ask for more. */
  const canPlot = computed(() => !sweep.value || sweep.value.axes.length + (sweep.value.angles ? 1 : 0) <= 2)
  const readings = computed(() => (run.value ? readingsOfRun(run.value) : readingsOf(swept.value ?? scenes.scene)))
  const reading = computed(() => readings.value.find(({ id }) => id === form.value.reading) ?? readings.value[0])
  const view = computed(() => run.value && viewOf(run.value, { ...form.value, reading: reading.value }))
  const measured = computed(() => measuredPoints(saved.selected.measured, [reading.value.id]))
  const { overlays: compared, awaited, notes } = useSweepComparisons(job, view)
  const overlays = computed(() => {
    const { job: search, result } = searches
    const isOfSwept = search && result && swept.value && resonancesKey(search.scene) === resonancesKey(swept.value)
    return { ...compared.value, ...(isOfSwept && { resonances: result.resonances }) }
  })

  /** Why it cannot be exported now, if it cannot. */
  const exportBlockedReason = computed(() => {
    if (running.value) return 'The sweep is still running.'
    if (!run.value?.points.length) return 'There is no sweep yet.'
    return stale.value ? 'The sweep is out of date. Run it again, or restore its scene.' : null
  })

  function setForm(change: SweepAnalysis['figure']): void {
    saved.update('change plot', (draft) => Object.assign((draft.figure ??= {}), change))
  }

  function resume(): void {
    if (job.value && !running.value) useJobStore().start(SWEEP_JOB, saved.id, job.value.request, job.value)
  }

  function start(): void {
    const { plan } = setup
    if ('refusal' in plan) return
    saved.keep()
    handle.start({ plan, visited: shallowReactive(new Map()) })
  }

  /** Puts a point's values into the scene, as one undoable edit. Throws if the scene has no place for them. */
  function visit(index: number): void {
    if (!run.value) return
    const { scene, sweep, variables } = run.value
    const label = `set ${variables.map((variable) => variable.label.toLowerCase()).join(' and ')}`
    if (variesParameters(sweep)) return visitParameters(label, sweep, index)
    if (stale.value) {
      const { owner, parameter } = variables[0]
      const isThere =
        !owner || ownersOf(scenes.scene).some(({ path, label }) => label === owner && parameter.startsWith(path))
      if (!isThere) throw new Error(`${owner} is no longer where the sweep found it. Run the sweep again.`)
      return scenes.put(label, sceneAt(scenes.scene, sweep, index))
    }
    // Named before the point's values are set, since those may move one obstacle to where another was.
    scenes.put(label, sceneAt(withPhysicsOf(scenes.scene, scene), sweep, index))
    job.value?.request.visited.set(physicsKey(scenes.scene), index)
  }

  /** The parameters take the values, so that the formulas in them stay. */
  function visitParameters(label: string, sweep: Sweep, index: number): void {
    const wasStale = stale.value
    const document = withParameters(scenes.document, parametersAt(sweep, index))
    const scene = sceneAt(document, sweep, index)
    scenes.beginGesture(label)
    try {
      scenes.putDocument(label, document)
      scenes.put(label, scene)
    } finally {
      scenes.endGesture()
    }
    if (!wasStale) job.value?.request.visited.set(physicsKey(scenes.scene), index)
  }

  function restoreScene(): void {
    if (!job.value) return
    scenes.putDocument('restore the swept scene', withFormulasOf(scenes, job.value))
    useSelectionStore().select([])
  }

  return {
    run,
    running,
    secondsLeft,
    failure,
    form,
    setForm,
    present,
    stale,
    unfinished,
    canPlot,
    readings,
    reading,
    view,
    overlays,
    awaited,
    notes,
    exportBlockedReason,
    measured,
    start,
    resume,
    cancel,
    visit,
    restoreScene,
  }
})
