import { computed, type ComputedRef } from 'vue'
import { variesParameters } from '@shared/analyses/sweep/document-axes'
import { isMap, type SweepRun } from '@shared/analyses/sweep/run'
import { viewOf, type SweepView } from '@shared/analyses/sweep/view'
import type { SweepOverlays } from '@shared/figures/sweep/curve'
import { useSceneStore } from '@renderer/scene/scene-store'
import { comparedDesigns, type Candidate } from '@renderer/solver/compared-designs'
import { useComparisons, type Comparisons } from '@renderer/solver/comparisons'
import type { Job } from '@renderer/solver/job'
import { SWEEP_JOB, type SweepRequest } from './job'
import { sweepKey } from './same-sweep'
import { ownName } from '@shared/document/variants'

type SweepComparisons = Omit<Comparisons<SweepRun>, 'shown'> & { overlays: ComputedRef<SweepOverlays> }

/** The same sweep of each variant and pin, once the scene's own has finished. A map has room for only one. */
export function useSweepComparisons(
  job: ComputedRef<Job<SweepRequest, SweepRun> | undefined>,
  view: ComputedRef<SweepView | null>,
): SweepComparisons {
  const scenes = useSceneStore()
  const { shown, awaited, notes } = useComparisons(SWEEP_JOB, () => {
    const own = job.value
    if (!own || isMap(own.request.plan)) return null
    const { sweep } = own.request.plan
    const ownKey = sweepKey(own, sweep)
    const candidates = comparedDesigns(own.stale ? own : scenes).flatMap((design): Candidate[] => {
      if (!('scene' in design)) return [design]
      const { name, index, stroke } = design
      if (variesParameters(sweep) && !design.document.parameters)
        return [{ name, index, stroke, reason: 'a pin has no parameters to sweep' }]
      return sweepKey(design, sweep) === ownKey ? [] : [design]
    })
    const mayRun = own.state === 'finished' && !own.stale
    return { owner: own, request: own.request, candidates, keyOf: (design) => sweepKey(design, sweep), mayRun }
  })

  const overlays = computed((): SweepOverlays => {
    if (!view.value || shown.value.length === 0) return {}
    const { reading, polar, errors } = view.value
    const compared = shown.value.map(({ name, stroke, result }) => ({
      name,
      stroke,
      view: viewOf(result, { reading, polar, errors }),
    }))
    return { name: ownName(view.value.run.scene), compared }
  })
  return { overlays, awaited, notes }
}
