import { POINTS_PER_INCH, type Size } from '@shared/figures/paper/drawing'

/** Samples times obstacles, each of which costs about 0.3 µs. */
const BUDGET = 8e7
const MOST_SAMPLES = 1.2e7
/** Samples per wavelength. With fewer than the least, the picture would show waves that are not there. */
const LEAST_DENSITY = 3
const PREVIEW_DENSITY = 6

/** No map at this size could show the waves truly. */
export class TooManyWavelengths extends Error {}

interface FieldResolution {
  /** Of the exported map: as asked, unless that would take too long. */
  dpi: number
  /** The coarsest that still shows the waves truly. */
  draftDpi: number
}

/** The frame and the wavelength are in points. */
export function fieldResolution(frame: Size, wavelength: number, obstacles: number, asked: number): FieldResolution {
  const area = (frame.width * frame.height) / POINTS_PER_INCH ** 2
  const affordable = Math.floor(Math.sqrt(Math.min(MOST_SAMPLES, BUDGET / obstacles) / area))
  const wavesPerInch = POINTS_PER_INCH / wavelength
  const needed = Math.ceil(LEAST_DENSITY * wavesPerInch)
  if (needed > affordable) {
    throw new TooManyWavelengths(
      'This region holds too many wavelengths to draw. Zoom in on the canvas, and export that view.',
    )
  }
  if (needed > asked)
    throw new TooManyWavelengths(`The waves are too short to draw at ${asked} dpi. They need at least ${needed} dpi.`)
  const dpi = Math.min(asked, affordable)
  return { dpi, draftDpi: Math.min(dpi, PREVIEW_DENSITY * wavesPerInch) }
}
