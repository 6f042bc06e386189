import { flatten } from '@shared/geometry/outline'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import type { IncidentWave } from '@workers/waves/incident'
import type { ScatteredField } from '@workers/waves/scattered-field'
import type { OutlinedBody } from './outlined-body'

/** Finer than a colour map can show. */
const MAP_ACCURACY = 1e-4

/** The pixels of a window that lie outside every impenetrable body, and their centres. */
export interface FluidPixels {
  fluid: Uint8Array
  pixels: Int32Array
  x: Float64Array
  y: Float64Array
}

export function fluidPixels(window: FieldWindow, bodies: OutlinedBody[]): FluidPixels {
  const { left, top, columns, rows } = window
  const width = (window.right - left) / columns
  const height = (top - window.bottom) / rows
  const fluid = new Uint8Array(columns * rows).fill(1)
  for (const body of bodies) if (body.wall) maskBody(body, window, fluid)

  const count = fluid.reduce((sum, flag) => sum + flag, 0)
  const pixels = new Int32Array(count)
  const x = new Float64Array(count)
  const y = new Float64Array(count)
  for (let pixel = 0, i = 0; i < count; pixel++) {
    if (!fluid[pixel]) continue
    x[i] = left + ((pixel % columns) + 0.5) * width
    y[i] = top - (Math.floor(pixel / columns) + 0.5) * height
    pixels[i++] = pixel
  }
  return { fluid, pixels, x, y }
}

export function fieldMap(
  window: FieldWindow,
  field: ScatteredField,
  incidentWave: IncidentWave,
  bodies: OutlinedBody[],
): FieldMap {
  const { fluid, pixels, x, y } = fluidPixels(window, bodies)
  const { re, im } = field.nearField(x, y, MAP_ACCURACY)
  const scattered = new Float32Array(2 * fluid.length)
  const incident = new Float32Array(2 * fluid.length)
  const sample = new Float64Array(6)
  for (let i = 0; i < pixels.length; i++) {
    incidentWave.sample(x[i], y[i], sample)
    if (!Number.isFinite(re[i] + im[i] + sample[0] + sample[1])) {
      fluid[pixels[i]] = 0
      continue
    }
    scattered[2 * pixels[i]] = re[i]
    scattered[2 * pixels[i] + 1] = im[i]
    incident[2 * pixels[i]] = sample[0]
    incident[2 * pixels[i] + 1] = sample[1]
  }
  return { window, scattered, incident, fluid }
}

/** Clears the pixels whose centres lie inside a body, row by row. */
function maskBody(
  { outline, bounds }: OutlinedBody,
  { left, right, top, bottom, columns, rows }: FieldWindow,
  fluid: Uint8Array,
): void {
  if (bounds.left > right || bounds.right < left || bounds.bottom > top || bounds.top < bottom) return
  const width = (right - left) / columns
  const height = (top - bottom) / rows
  const polygon = flatten(outline, Math.max(1e-7 * outline.size, 0.02 * Math.min(width, height)))
  const crossings = new Map<number, number[]>()
  polygon.forEach((a, i) => {
    const b = polygon[(i + 1) % polygon.length]
    const [from, to] = [a, b].map(({ y }) => (top - y) / height - 0.5)
    for (let row = Math.max(0, Math.ceil(Math.min(from, to))); row < Math.min(rows, Math.max(from, to)); row++) {
      const column = (a.x + ((row - from) / (to - from)) * (b.x - a.x) - left) / width - 0.5
      crossings.set(row, [...(crossings.get(row) ?? []), Math.min(columns, Math.max(0, Math.ceil(column)))])
    }
  })
  for (const [row, edges] of crossings) {
    edges.sort((a, b) => a - b)
    for (let i = 0; i < edges.length; i += 2) fluid.fill(0, row * columns + edges[i], row * columns + edges[i + 1])
  }
}
