import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { angularAbsence } from '@shared/io/export/angular-csv'
import type { SolveResult } from '@shared/results/result'
import type { AngularFunction } from '@shared/solver-api'
import { functionName } from '@shared/figures/angular-function'
import { Interrupted } from '@renderer/solver/solver-client'
import { useNoticeStore } from '@renderer/ui/notices-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'

/** Karp's angular functions around one obstacle of the last result, fetched only if the scene uses Karp's boundary. */
export const useAngularStore = defineStore('angular', () => {
  const solutions = useSolutionStore()
  const wanted = ref(0)
  const name = ref('')
  const fetched = shallowRef<{ result: SolveResult; obstacle: number; functions: AngularFunction[] } | null>(null)
  const result = computed(() => solutions.current?.result)
  const held = computed(() => (fetched.value?.result === solutions.solution?.result ? fetched.value : null))
  const functions = computed(() => held.value?.functions ?? [])
  const shown = computed(
    () => functions.value.find((each) => functionName(each) === name.value) ?? functions.value.at(0),
  )

  async function load(): Promise<void> {
    const { current } = solutions
    if (!current || angularAbsence(current)) return
    const obstacle = wanted.value < current.scene.obstacles.length ? wanted.value : 0
    try {
      const functions = await solutions.ask(current.scene, (solved) => solved.angularFunctions(obstacle))
      fetched.value = { result: current.result, obstacle, functions }
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error
    }
  }

  watch([result, wanted], () => void useNoticeStore().attempt('Could not read the angular functions', load), {
    immediate: true,
  })

  return { wanted, name, functions, shown, obstacle: computed(() => held.value?.obstacle ?? 0) }
})
