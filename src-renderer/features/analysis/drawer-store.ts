import { defineStore } from 'pinia'
import { ref } from 'vue'
import { persisted } from '@renderer/host/persisted'

export type AnalysisId = 'sweep' | 'study' | 'pulse'

/** In pixels. */
export const LEAST_DRAWER_HEIGHT = 220

/** The drawer under the canvas. */
export const useAnalysisStore = defineStore('analysis', () => {
  /** Null while only its tabs show. */
  const tab = ref<AnalysisId | null>(null)
  const height = persisted('analysis.height', 340, (value) => typeof value === 'number' && value >= LEAST_DRAWER_HEIGHT)
  /** Whether it takes the canvas's place. */
  const enlarged = ref(false)

  function toggle(id: AnalysisId): void {
    tab.value = tab.value === id ? null : id
    enlarged.value = false
  }

  return { tab, height, enlarged, toggle }
})
