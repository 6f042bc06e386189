import { computed, type ComputedRef } from 'vue'
import type { Labelled } from '@shared/analyses/presentation'
import { pulseIssues } from '@shared/analyses/pulse/check'
import type { Pulse, PulseResult } from '@shared/analyses/pulse/pulse'
import type { LineChart } from '@shared/figures/chart'
import type { Figure } from '@shared/figures/figure'
import { comparedEchoes, comparedSpectra, comparedTraces } from '@shared/figures/pulse-comparison'
import { physicsKey } from '@shared/model/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'
import { comparedDesigns, type Candidate } from '@renderer/solver/compared-designs'
import { useComparisons, type Comparisons } from '@renderer/solver/comparisons'
import { connectToWorker } from '@renderer/solver/connect'
import type { Job, JobKind } from '@renderer/solver/job'
import type { FilmedPulse, PulseRequest } from './job'
import { ownName } from '@shared/document/variants'

/** A compared design needs its traces only, so no frames are made. */
const TRACES_JOB: JobKind<Pulse, PulseResult> = {
  noun: 'pulse',
  failureNote: 'Your scene is unharmed.',
  issues: pulseIssues,
  run: (job, { connect }) => connect(connectToWorker).pulse(job.scene, job.request),
}

export interface PulseComparisons extends Omit<Comparisons<PulseResult>, 'shown'> {
  /** A plot of the scene's pulse with those of its variants and pins; null if there are none. */
  figureOf(plot: 'echo' | 'echo-spectrum' | { probe: number }): Figure<LineChart> | null
}

/** The same pulse at each variant and pin, once the scene's own has finished. */
export function usePulseComparisons(job: ComputedRef<Job<PulseRequest, FilmedPulse> | undefined>): PulseComparisons {
  const scenes = useSceneStore()
  const { shown, awaited, notes } = useComparisons(TRACES_JOB, () => {
    const own = job.value
    if (!own) return null
    const candidates = comparedDesigns(own.stale ? own : scenes).flatMap((design): Candidate[] => {
      if (!('scene' in design)) return [design]
      const { name, index, stroke, scene } = design
      if ('frequency' in scene.wave !== 'frequency' in own.scene.wave)
        return [{ name, index, stroke, reason: 'its times are in other units' }]
      return physicsKey(scene) === physicsKey(own.scene) ? [] : [design]
    })
    const mayRun = own.state === 'finished' && !own.stale
    return { owner: own, request: own.request.pulse, candidates, keyOf: ({ scene }) => physicsKey(scene), mayRun }
  })

  const runs = computed((): Labelled<PulseResult>[] => {
    if (!job.value?.result || shown.value.length === 0) return []
    const { scene, result } = job.value
    const others = shown.value.map(({ name, scene, result, stroke }) => ({ label: name, scene, result, stroke }))
    return [{ label: ownName(scene), scene, result: result.traces }, ...others]
  })

  const figureOf: PulseComparisons['figureOf'] = (plot) => {
    if (runs.value.length === 0) return null
    if (plot === 'echo') return comparedEchoes(runs.value, [])
    if (plot === 'echo-spectrum') return comparedSpectra(runs.value, [])
    const hearing = runs.value.filter(({ result }) => result.probes.at(plot.probe)?.total)
    return hearing.length > 1 ? comparedTraces(hearing, plot.probe, []) : null
  }

  return { figureOf, awaited, notes }
}
