import { computed, type ComputedRef } from 'vue'
import type { Colour } from '@shared/figures/chart'
import { usePalette } from '@renderer/canvas/palette'

export interface ScreenStyle {
  font: string
  fontSize: number
  paper: string
  rule: string
  /** The CSS colour for one of a chart's. */
  colourOf(colour: Colour): string
}

const THEMED = new Map([
  ['primary', 'series-1'],
  ['secondary', 'series-2'],
  ['text', 'text-soft'],
])

/** The style of charts in the window, which follows the theme. */
export function useScreenStyle(): ComputedRef<ScreenStyle> {
  const palette = usePalette()
  return computed(() => ({
    font: palette.value('font'),
    fontSize: 11,
    paper: palette.value('panel'),
    rule: palette.value('border'),
    colourOf(colour) {
      const themed = THEMED.get(colour)
      return themed ? palette.value(themed) : colour
    },
  }))
}
