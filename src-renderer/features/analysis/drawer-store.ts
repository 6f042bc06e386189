import { defineStore } from 'pinia'
import { ref } from 'vue'
import { persisted } from '@renderer/host/persisted'

/** In pixels. */
export const LEAST_DRAWER_HEIGHT = 248

/** The drawer under the canvas. */
export const useAnalysisStore = defineStore('analysis', () => {
  /** The type of the analysis that is open, or null while only the tabs show. */
  const tab = ref<string | null>(null)
  const height = persisted('analysis.height', 368, (value) => typeof value === 'number' && value >= LEAST_DRAWER_HEIGHT)
  /** Whether it takes the canvas's place. */
  const enlarged = ref(false)

  /** Whether the open analysis draws on the canvas in place of the harmonic field. */
  const hasCanvas = ref(false)

  function show(id: string | null): void {
    tab.value = id
    enlarged.value = false
  }

  const toggle = (id: string): void => show(tab.value === id ? null : id)

  return { tab, height, enlarged, hasCanvas, show, toggle }
})
