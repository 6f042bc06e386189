import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { savedMeasureOf } from '@shared/analyses/grid/order'
import { qualityScale } from '@shared/figures/body-grid/quality-scale'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useGridStore } from './grid-store'
import { useGridSettingsStore } from './settings-store'

/** Which measure of quality colours the grid. */
export const useGridMapStore = defineStore('grid-map', () => {
  const scenes = useSceneStore()
  const grids = useGridStore()
  const asked = useGridSettingsStore()
  const measure = ref<QualityMeasure | null>(null)

  const map = computed(() => {
    if (!grids.shown || !measure.value) return null
    const { grid, quality } = grids.shown
    return {
      grid,
      measure: measure.value,
      values: quality.cells[measure.value],
      worst: quality.summary[measure.value].worst,
      scale: qualityScale(grid, quality.summary, measure.value),
    }
  })

  watch(
    () => scenes.loads,
    () => (measure.value = savedMeasureOf(asked.analysis)),
    {
      immediate: true,
    },
  )

  return { measure, map }
})
