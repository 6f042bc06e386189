import type { Bounds } from '@shared/geometry/bounds'
import { add, lerp, vec, type Vec } from '@shared/geometry/vec'
import type { Pair } from '@shared/document/schema'
import { roundTo, roundUpNicely } from '@shared/units/rounding'

/** The map between the scene (metres, y up) and the canvas (CSS pixels, y down). */
export interface Viewport {
  centre: Vec
  /** Pixels per metre. */
  scale: number
  width: number
  height: number
}

const LEAST_SCALE = 1e-5
const MOST_SCALE = 1e11
/** The share of the canvas that a fitted scene takes: the rest shows its waves. */
const FITTED_SHARE = 0.56

const limited = (scale: number): number => Math.min(MOST_SCALE, Math.max(LEAST_SCALE, scale))

export function toScreen({ centre, scale, width, height }: Viewport, point: Vec): Vec {
  return vec(width / 2 + (point.x - centre.x) * scale, height / 2 - (point.y - centre.y) * scale)
}

export function toScene({ centre, scale, width, height }: Viewport, pixel: Vec): Vec {
  return vec(centre.x + (pixel.x - width / 2) / scale, centre.y - (pixel.y - height / 2) / scale)
}

export function visibleBounds(view: Viewport): Bounds {
  const { x: left, y: top } = toScene(view, vec(0, 0))
  const { x: right, y: bottom } = toScene(view, vec(view.width, view.height))
  return { left, right, bottom, top }
}

/** Moves the picture by so many pixels. */
export function panned(view: Viewport, pixels: Vec): Viewport {
  return { ...view, centre: add(view.centre, vec(-pixels.x / view.scale, pixels.y / view.scale)) }
}

/** The anchor, a point of the scene, stays where it is on the screen. */
export function zoomed(view: Viewport, factor: number, anchor: Vec): Viewport {
  const scale = limited(view.scale * factor)
  return { ...view, scale, centre: lerp(anchor, view.centre, view.scale / scale) }
}

export function fitted(view: Viewport, { left, right, bottom, top }: Bounds, share = FITTED_SHARE): Viewport {
  const scale = limited(share * Math.min(view.width / (right - left), view.height / (top - bottom)))
  return { ...view, scale, centre: vec((left + right) / 2, (bottom + top) / 2) }
}

/** A round length that is at least so many pixels long. */
function roundLength(view: Viewport, pixels: number): number {
  return roundUpNicely(pixels / view.scale)
}

/** Rounds a length to about a pixel, so that what is drawn by hand has short numbers. */
export function snapLength(view: Viewport, length: number): number {
  return roundTo(length, roundLength(view, 0.75))
}

export function snapPoint(view: Viewport, { x, y }: Vec): Pair {
  return [snapLength(view, x), snapLength(view, y)]
}
