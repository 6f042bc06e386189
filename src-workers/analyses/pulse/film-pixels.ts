import type { Problem } from '@shared/model/problem'
import type { FieldWindow } from '@shared/solver-api'
import { fluidPixels, type FluidPixels } from '@workers/fields/field-map'
import type { OutlinedBody } from '@workers/fields/outlined-body'

/** The pixels of a window that lie neither in a body's wall nor in the ground. */
export function pixelsAboveGround(
  window: FieldWindow,
  { surroundings, symmetry }: Problem,
  bodies: OutlinedBody[],
): FluidPixels {
  const { fluid, pixels, x, y } = fluidPixels(window, bodies)
  const heights = symmetry === 'plane' ? y : x
  const isAbove = (_: number, i: number): boolean => !surroundings.ground || heights[i] >= 0
  pixels.forEach((pixel, i) => (fluid[pixel] = Number(isAbove(pixel, i))))
  return { fluid, pixels: pixels.filter(isAbove), x: x.filter(isAbove), y: y.filter(isAbove) }
}
