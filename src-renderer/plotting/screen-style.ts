import { computed, type ComputedRef } from 'vue'
import { usePalette } from '@renderer/canvas/palette'
import type { FigureStyle } from './plotly-plot'

/** The style of figures in the window, which follows the theme. */
export function useScreenStyle(): ComputedRef<FigureStyle> {
  const palette = usePalette()
  return computed(() => ({
    font: palette.value('font'),
    fontSize: 11,
    paper: palette.value('panel'),
    text: palette.value('text-soft'),
    rule: palette.value('border'),
    series: [palette.value('series-1'), palette.value('series-2')],
  }))
}
