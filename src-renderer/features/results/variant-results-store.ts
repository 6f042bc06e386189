import { defineStore } from 'pinia'
import { computed } from 'vue'
import { physicsKey } from '@shared/model/physics-key'
import type { SolveResult } from '@shared/results/result'
import { useSceneStore } from '@renderer/scene/scene-store'
import { variantDesigns } from '@renderer/solver/compared-designs'
import { useComparisons } from '@renderer/solver/comparisons'
import { connectToWorker } from '@renderer/solver/connect'
import type { JobKind } from '@renderer/solver/job'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

const SOLVE_JOB: JobKind<null, SolveResult> = {
  noun: 'variant',
  failureNote: 'Your scene is unharmed.',
  async run({ scene }, { connect }) {
    const outcome = await connect(connectToWorker).solve(scene, { angles: 'auto' })
    return 'issues' in outcome ? outcome : { result: outcome.result }
  },
}

/** The variants' solutions. They are solved after the scene's own, so that they never delay it. */
export const useVariantResultStore = defineStore('variant-results', () => {
  const scenes = useSceneStore()
  const solutions = useSolutionStore()
  const owner = {}
  const { shown, awaited, notes } = useComparisons(SOLVE_JOB, () => ({
    owner,
    request: null,
    candidates: variantDesigns(scenes.document),
    keyOf: ({ scene }) => physicsKey(scene),
    mayRun: solutions.current !== null && !scenes.inGesture,
  }))
  const warnings = computed(() =>
    shown.value.flatMap(({ name, result }) => result.warnings.map((text) => `${name}: ${text}`)),
  )

  return { solved: shown, awaited, notes: computed(() => [...notes.value, ...warnings.value]) }
})
