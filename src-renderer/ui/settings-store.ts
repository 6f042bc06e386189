import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import type { GridMeasureId } from '@shared/figures/field/grid-quality'
import type { FieldPart, FieldQuantityId, Theme } from '@shared/figures/field/quantities'
import { DEFAULT_FAR_FIELD_VIEW } from '@shared/figures/far-field/view'
import { persisted } from '@renderer/host/persisted'

/** How the workbench shows things. None of it is part of the scene. */
export const useSettingsStore = defineStore('settings', () => {
  const fieldPart = ref<FieldPart | 'none'>('total')
  const fieldQuantity = ref<FieldQuantityId>('real')
  const showGrids = ref(false)
  /** While it is set, the grids are coloured by this measure and take the field's place. */
  const gridMeasure = ref<GridMeasureId | null>(null)
  const shownPart = computed(() => (gridMeasure.value ? 'none' : fieldPart.value))
  const farField = ref({ ...DEFAULT_FAR_FIELD_VIEW })
  const farFieldEnlarged = ref(false)

  function showPart(part: FieldPart | 'none'): void {
    fieldPart.value = part
    gridMeasure.value = null
  }

  /** Brings the field back if it was off. */
  function showQuantity(quantity: FieldQuantityId): void {
    fieldQuantity.value = quantity
    showPart(fieldPart.value === 'none' ? 'total' : fieldPart.value)
  }

  const systemPrefersDark = usePreferredDark()
  const chosenTheme = persisted<Theme | null>('theme', null, (value) => value === 'light' || value === 'dark')
  const theme = computed((): Theme => chosenTheme.value ?? (systemPrefersDark.value ? 'dark' : 'light'))

  // The theme is applied synchronously, because the canvas and the figures read their colours back from the style sheet.
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' })

  return {
    fieldPart,
    fieldQuantity,
    shownPart,
    showGrids,
    gridMeasure,
    farField,
    farFieldEnlarged,
    chosenTheme,
    theme,
    showPart,
    showQuantity,
  }
})
