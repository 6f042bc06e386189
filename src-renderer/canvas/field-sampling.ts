import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { visibleBounds, type Viewport } from './viewport'

/** Budgets in samples times obstacles, each of which costs the worker about 0.3 µs. */
const COARSE_BUDGET = 1.2e5
const SHARP_BUDGET = 2e7
const BAND_BUDGET = 4e5
/** The page colours every sample, so this bounds its own work. */
const MOST_SAMPLES = 1.5e6

/** Samples per wavelength. With fewer than the least, the picture would show waves that are not there. */
const LEAST_DENSITY = 3
const SMOOTH_DENSITY = 20

/** In pixels. A sum of tones is smoother than any one of them, and dearer. */
const BAND_SPACING = 4

/** The windows to sample in turn, coarse to sharp; none if the view is too wide to resolve the waves. */
export function planSampling(view: Viewport, wavelength: number, obstacles: number, tones = 1): FieldWindow[] {
  // All spacings are in screen pixels.
  const affordable = (budget: number): number =>
    Math.sqrt((view.width * view.height) / (Math.min(budget / obstacles, MOST_SAMPLES) / tones))
  const wavelengthOnScreen = wavelength * view.scale
  // Near a small obstacle the field varies faster than the wave does, hence at most two pixels.
  const smooth = Math.min(2, Math.max(1, wavelengthOnScreen / SMOOTH_DENSITY))
  const sharp = Math.max(tones > 1 ? BAND_SPACING : smooth, affordable(SHARP_BUDGET))
  const coarse = affordable(COARSE_BUDGET)
  return (coarse > 1.5 * sharp ? [coarse, sharp] : [sharp])
    .filter((spacing) => spacing * LEAST_DENSITY <= wavelengthOnScreen)
    .map((spacing) => ({
      ...visibleBounds(view),
      columns: Math.ceil(view.width / spacing),
      rows: Math.ceil(view.height / spacing),
    }))
}

/** Cuts a window into bands of rows, so that a new solve never waits long for the worker. */
export function bandsOf(window: FieldWindow, obstacles: number): FieldWindow[] {
  const rowsPerBand = Math.max(1, Math.floor(BAND_BUDGET / (obstacles * window.columns)))
  const edge = (row: number): number => window.top - ((window.top - window.bottom) * row) / window.rows
  const bands: FieldWindow[] = []
  for (let row = 0; row < window.rows; row += rowsPerBand) {
    const rows = Math.min(rowsPerBand, window.rows - row)
    bands.push({ ...window, top: edge(row), bottom: edge(row + rows), rows })
  }
  return bands
}

export function joinBands(window: FieldWindow, bands: FieldMap[]): FieldMap {
  const size = window.columns * window.rows
  const map = {
    window,
    scattered: new Float32Array(2 * size),
    incident: new Float32Array(2 * size),
    fluid: new Uint8Array(size),
    solid: bands.some(({ solid }) => solid) ? new Uint8Array(size) : undefined,
  }
  let offset = 0
  for (const band of bands) {
    map.scattered.set(band.scattered, 2 * offset)
    map.incident.set(band.incident, 2 * offset)
    map.fluid.set(band.fluid, offset)
    map.solid?.set(band.solid ?? [], offset)
    offset += band.fluid.length
  }
  return map
}
