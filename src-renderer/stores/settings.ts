import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import type { FieldPart, FieldQuantityId } from '../field/quantities'

export type Theme = 'light' | 'dark'

/** How the workbench shows things. None of it is part of the scene. */
export const useSettingsStore = defineStore('settings', () => {
  const fieldPart = ref<FieldPart | 'none'>('total')
  const fieldQuantity = ref<FieldQuantityId>('real')
  const showGrids = ref(true)

  const systemPrefersDark = matchMedia('(prefers-color-scheme: dark)')
  const systemTheme = ref<Theme>(systemPrefersDark.matches ? 'dark' : 'light')
  systemPrefersDark.addEventListener('change', ({ matches }) => (systemTheme.value = matches ? 'dark' : 'light'))
  const chosenTheme = ref<Theme | null>(null)
  const theme = computed(() => chosenTheme.value ?? systemTheme.value)

  // At once, because the canvas and the figures read their colours back from the style sheet.
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' })

  return { fieldPart, fieldQuantity, showGrids, chosenTheme, theme }
})
