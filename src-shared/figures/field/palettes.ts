import { lab } from 'd3-color'
import { interpolateLab } from 'd3-interpolate'
import { interpolateViridis } from 'd3-scale-chromatic'
import type { Colours } from '@shared/figures/chart'

const CHECKS = 16

/** Whether no two values print as the same grey. The ends of a diverging or cyclic map do. */
export function survivesGrey(colours: Colours): boolean {
  const lightness = Array.from({ length: CHECKS + 1 }, (_, i) => lab(colours(i / CHECKS)).l)
  const steps = lightness.slice(1).map((value, i) => value - lightness[i])
  return steps.every((step) => step > 0) || steps.every((step) => step < 0)
}

const PALETTES = {
  print: { label: 'Legible in grey', from: (screen) => (survivesGrey(screen) ? screen : interpolateViridis) },
  screen: { label: 'As on screen', from: (screen) => screen },
  grey: { label: 'Grey', from: () => interpolateLab('#111111', '#fafafa') },
} satisfies Record<string, { label: string; from(screen: Colours): Colours }>

export type FieldPalette = keyof typeof PALETTES
export const FIELD_PALETTES: Record<FieldPalette, { label: string; from(screen: Colours): Colours }> = PALETTES
