import { interpolateInferno } from 'd3-scale-chromatic'
import { severityColour } from '@shared/figures/body-grid/quality-map'
import type { Theme } from '@shared/figures/field/quantities'

/** In either theme a good cell is near the background, and a bad one far from it. */
export const SEVERITY_COLOURS: Record<Theme, (severity: number) => string> = {
  light: severityColour,
  dark: (severity) => interpolateInferno(0.14 + 0.66 * severity),
}
