import { defineStore } from 'pinia'
import { computed } from 'vue'
import { bandsIssues } from '@shared/analyses/bands/check'
import { bandsOf } from '@shared/analyses/bands/frequencies'
import type { BandsAnalysis } from '@shared/analyses/bands/schema'
import { speedOf, wavenumberOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { bandsFigure, chosenReading } from '@shared/figures/bands'
import { isInFreeSpace } from '@shared/results/subject'
import { asSentence } from '@shared/text/wording'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useJob } from '@renderer/solver/jobs-store'
import { BANDS_JOB } from './job'

type Settings = Omit<BandsAnalysis, 'name' | 'type'>

/** The two octaves up to the scene's frequency, which are no dearer than what it already solves. */
function offeredSettings(scene: Scene): Settings {
  const { wave, probes = [] } = scene
  const frequency = (wavenumberOf(wave) * (speedOf(wave) ?? NaN)) / (2 * Math.PI)
  const top = frequency > 0 && frequency < Infinity ? frequency : 1000
  const bands = bandsOf({ from: top / 4, to: top })
  return {
    from: bands[0].nominal,
    to: bands[bands.length - 1].nominal,
    ...(probes.length === 0 && isInFreeSpace(scene) && { diffusion: true }),
  }
}

/** The scene's band analyses, and the job of the one on show. */
export const useBandsStore = defineStore('bands', () => {
  const scenes = useSceneStore()
  const saved = useSavedAnalyses('bands', () => offeredSettings(scenes.scene), BANDS_JOB)
  const { job, result, running, failure, stale, exportBlockedReason, cancel, ...handle } = useJob(
    BANDS_JOB,
    () => saved.id,
  )

  const refusal = computed(() => {
    const issue = bandsIssues(scenes.scene, saved.selected).at(0)
    return issue ? asSentence(issue.message) : null
  })
  /** A variant or a pin that has been hidden or deleted since the run is left out. */
  const isShown = ({ label }: { label: string }): boolean =>
    [...(scenes.document.variants ?? []), ...(scenes.document.pins ?? [])].some(
      ({ name, hidden }) => name === label && !hidden,
    )
  const runs = computed(() => result.value?.runs.filter((run, i) => i === 0 || isShown(run)) ?? [])
  const reading = computed(() =>
    runs.value.length > 0 ? chosenReading(runs.value, saved.selected.figure?.reading) : null,
  )
  const figure = computed(() => reading.value && bandsFigure(runs.value, reading.value, saved.selected.measured))
  const warnings = computed(() => [
    ...runs.value.flatMap(({ label, result }) =>
      result.warnings.map((text) => (runs.value.length > 1 ? `${label}: ${text}` : text)),
    ),
    ...(result.value?.refusals.filter(isShown).map(({ label, reason }) => `${label} has no result: ${reason}`) ?? []),
  ])

  /** A setting of undefined is taken out. */
  function change(settings: Partial<Settings>, label = 'change bands'): void {
    saved.update(label, (draft) => {
      for (const [key, value] of Object.entries(settings)) {
        if (value === undefined) Reflect.deleteProperty(draft, key)
        else Reflect.set(draft, key, value)
      }
    })
  }

  function start(): void {
    saved.keep()
    handle.start(saved.selected)
  }

  return {
    saved,
    job,
    runs,
    reading,
    figure,
    warnings,
    running,
    failure,
    stale,
    exportBlockedReason,
    refusal,
    change,
    start,
    cancel,
  }
})
