import { LIMITS } from '@shared/limits'
import type { FrameRequest, Pulse } from '@shared/analyses/pulse/pulse'
import { periodsOf } from '@shared/analyses/pulse/timeline'
import type { Scene } from '@shared/document/schema'
import type { FieldWindow } from '@shared/solver-api'
import { visibleBounds, type Viewport } from '@renderer/canvas/viewport'
import { wavelengthOf } from '@shared/document/quantities'
import { formatNumber } from '@shared/units/format'

/** At normal speed, and in an animation. */
export const FRAMES_PER_SECOND = 25

/** Samples to a wavelength, and frames to a period. A short pulse holds waves of a third of the scene's length. */
const DENSITY = { smooth: 20, least: 8 }
const RATE = { smooth: 10, least: 6 }
/** In screen pixels. Near a small obstacle the field varies faster than the wave does. */
const SPACING = { least: 1.5, most: 3 }
const MOST_SAMPLES = 200_000
const FRAMES = { least: 120, most: 1000 }

export interface Filming {
  frames: Required<FrameRequest>
  /** Whether frames are close enough for the field between them to be interpolated. */
  isSmooth: boolean
  cautions: string[]
}

/** The frames to ask for: of what the canvas shows, as fine in space and time as the limit on a film allows. */
export function planFilming(scene: Scene, pulse: Pulse, view: Viewport): Filming {
  const wavelength = wavelengthOf(scene) * view.scale
  const area = view.width * view.height
  const coarsest = wavelength / DENSITY.least
  // A view too wide to resolve is filmed in its middle only, since coarser frames would show waves that are not there.
  const share = Math.min(1, coarsest / Math.sqrt(area / MOST_SAMPLES))
  const filmed = { ...view, width: share * view.width, height: share * view.height }
  const windowAt = (spacing: number): FieldWindow => ({
    ...visibleBounds(filmed),
    columns: Math.ceil(filmed.width / spacing),
    rows: Math.ceil(filmed.height / spacing),
  })

  const periods = periodsOf(scene, { ...pulse, frames: { window: windowAt(coarsest) } })
  const wanted = Math.min(FRAMES.most, Math.max(FRAMES.least, Math.round(RATE.smooth * periods))) + 1
  const smooth = Math.min(SPACING.most, Math.max(SPACING.least, wavelength / DENSITY.smooth))
  const affordable = share * Math.sqrt(area / Math.min(MOST_SAMPLES, LIMITS.filmValues / wanted))
  const window = windowAt(Math.min(coarsest, Math.max(smooth, affordable)))
  const count = Math.min(wanted, Math.floor(LIMITS.filmValues / (window.columns * window.rows)))

  const rate = (count - 1) / periods
  const isSmooth = rate >= RATE.least
  const cautions = [
    ...(share < 1 ? ['The view spans too many wavelengths, so the frames cover only its middle.'] : []),
    ...(isSmooth
      ? []
      : [
          `At ${formatNumber(rate, 2)} frames to a period the wave may seem to jump or run backward. Zoom in, or listen for less long.`,
        ]),
  ]
  return { frames: { count, window, drafts: true }, isSmooth, cautions }
}
