import { computed, ref, type ComputedRef } from 'vue'
import { useSettingsStore } from '@renderer/ui/settings-store'

/** Gives a variable of styles/theme.css, by its name without the leading dashes. */
export type Palette = (name: string) => string

/** Text that was painted before its font arrived has to be painted again. */
const fontLoads = ref(0)
document.fonts.addEventListener('loadingdone', () => fontLoads.value++)

/** The current theme, for what CSS cannot reach: the canvas and the figures. */
export function usePalette(): ComputedRef<Palette> {
  const settings = useSettingsStore()
  return computed(() => {
    void [settings.theme, fontLoads.value]
    const style = getComputedStyle(document.documentElement)
    const known = new Map<string, string>()
    return (name) => {
      const value = known.get(name) ?? style.getPropertyValue(`--${name}`).trim()
      known.set(name, value)
      return value
    }
  })
}
