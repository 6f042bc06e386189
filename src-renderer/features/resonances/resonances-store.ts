import { defineStore } from 'pinia'
import { computed } from 'vue'
import { resonanceIssues } from '@shared/analyses/resonances/check'
import type { ResonanceSearch } from '@shared/analyses/resonances/resonances'
import { frequencyOf, wavenumberOf, withWavenumber } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { bandDiagramFigure, resonancesFigure } from '@shared/figures/resonances'
import type { FieldWindow } from '@shared/solver-api'
import { asSentence } from '@shared/text/wording'
import { useViewStore } from '@renderer/canvas/view-store'
import { visibleBounds } from '@renderer/canvas/viewport'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob, useJobStore } from '@renderer/solver/jobs-store'
import { MODE_JOB, RESONANCES_JOB } from './job'

/** In pixels of the canvas. */
const MODE_SPACING = 2

/** The two octaves up to the scene's frequency, which are no dearer than what it already solves. */
function offeredSearch({ wave }: Scene): ResonanceSearch {
  const endsAt = (top: number): [number, number] => [Number((top / 4).toPrecision(3)), Number(top.toPrecision(3))]
  const frequency = frequencyOf(wave)
  return frequency === undefined ? { wavenumber: endsAt(wavenumberOf(wave)) } : { frequency: endsAt(frequency) }
}

/** The scene's searches for resonances, the job of the one on show, and the mode that is on the canvas. */
export const useResonancesStore = defineStore('resonances', () => {
  const scenes = useSceneStore()
  const saved = useSavedAnalyses('resonances', () => offeredSearch(scenes.scene), RESONANCES_JOB)
  const { job, result, running, failure, stale, exportBlockedReason, cancel, ...handle } = useJob(
    RESONANCES_JOB,
    () => saved.id,
  )
  const mode = useJob(MODE_JOB, () => saved.id)

  const refusal = computed(() => {
    const issue = resonanceIssues(scenes.scene, saved.selected).at(0)
    return issue ? asSentence(issue.message) : null
  })
  /** The index of the resonance whose mode is shown. */
  const chosen = computed(() => {
    const { wavenumber, azimuth } = mode.job.value?.request.resonance ?? {}
    const index =
      result.value?.resonances.findIndex((one) => one.wavenumber === wavenumber && one.azimuth === azimuth) ?? -1
    return index < 0 ? undefined : index
  })
  const runs = computed(() =>
    job.value && result.value ? [{ label: '', scene: job.value.scene, result: result.value }] : null,
  )
  const figure = computed(() => runs.value && resonancesFigure(runs.value, chosen.value))
  const bandDiagram = computed(() => runs.value && bandDiagramFigure(runs.value))

  /** A setting of undefined is taken out. */
  function change(settings: Partial<ResonanceSearch>): void {
    saved.update('change search', (draft) => {
      for (const [key, value] of Object.entries(settings)) {
        if (value === undefined) Reflect.deleteProperty(draft, key)
        else Reflect.set(draft, key, value)
      }
    })
  }

  function start(): void {
    saved.keep()
    mode.forget()
    handle.start(saved.selected)
  }

  /** Draws a resonance's mode over what the canvas shows now. Choosing it again takes it away. */
  function choose(index: number): void {
    const resonance = result.value?.resonances[index]
    if (!resonance || !job.value || index === chosen.value) return mode.forget()
    const view = useViewStore().viewport
    const window: FieldWindow = {
      ...visibleBounds(view),
      columns: Math.ceil(view.width / MODE_SPACING),
      rows: Math.ceil(view.height / MODE_SPACING),
    }
    // The mode is that of the scene that was searched, which may since have been edited.
    const { scene, document } = job.value
    useJobStore().start(MODE_JOB, saved.id, { resonance, window }, { scene, document, result: null })
  }

  /** Sets the scene's frequency to the chosen resonance's, and shows its driven field. */
  function tune(): void {
    const resonance = mode.job.value?.request.resonance
    if (resonance)
      scenes.put('set frequency', { ...scenes.scene, wave: withWavenumber(scenes.scene.wave, resonance.wavenumber) })
    mode.forget()
  }

  return {
    ...{ saved, job, result, running, failure, stale, exportBlockedReason, refusal },
    ...{ chosen, figure, bandDiagram, modeJob: mode.job, mode: mode.result },
    ...{ change, start, cancel, choose, tune },
  }
})
