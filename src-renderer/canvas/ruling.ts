import { vec, type Vec } from '@shared/geometry/vec'
import { displayLengthUnit } from '@shared/units/display'
import { roundTo, roundUpNicely, withoutNoise } from '@shared/units/rounding'
import type { Viewport } from './viewport'

const GRID_PIXELS = 44
const DEFAULT_SIZE_PIXELS = 24

export const rulerUnit = (view: Viewport): { name: string; metres: number } =>
  displayLengthUnit(view.width / view.scale / 2)

/** A length that is round in the display unit, and at least so many pixels long. */
export function roundStep(view: Viewport, pixels: number): number {
  const { metres } = rulerUnit(view)
  return withoutNoise(roundUpNicely(pixels / view.scale / metres) * metres)
}

/** The spacing of the background grid, the rulers' numbers and the snapping grid. */
export const gridStep = (view: Viewport): number => roundStep(view, GRID_PIXELS)

/** The radius of a shape that is placed without being sized. */
export const defaultSize = (view: Viewport): number => roundStep(view, DEFAULT_SIZE_PIXELS)

/** Rounds to about a pixel, so that what is drawn by hand has short numbers. */
export const shortLength = (view: Viewport, length: number): number => roundTo(length, roundStep(view, 0.75))

export const shortPoint = (view: Viewport, { x, y }: Vec): Vec => vec(shortLength(view, x), shortLength(view, y))
