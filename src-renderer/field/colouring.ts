import { rgb } from 'd3-color'
import type { FieldMap, FieldWindow } from '../../src-shared/solver-api'
import type { Theme } from '../stores/settings'
import type { FieldPart, FieldQuantity } from './quantities'

export interface FieldPicture {
  window: FieldWindow
  /** RGBA, a pixel for each sample. */
  pixels: Uint8ClampedArray<ArrayBuffer>
  range: [number, number]
  /** Whether some of the field lies beyond each end of the range. */
  clipped: [boolean, boolean]
}

const SHADES = 512
const PEAK_QUANTILE = 0.998
const TOWERING = 1.6
const PEAK_SAMPLES = 20_000

export function colourField(map: FieldMap, part: FieldPart, quantity: FieldQuantity, theme: Theme): FieldPicture {
  const field = part === 'total' ? map.scattered.map((value, i) => value + map.incident[i]) : map.scattered
  const range = quantity.range(peakOf(field, map.fluid))
  const [least, most] = range
  const shades = shadesOf(quantity.colours[theme])
  const pixels = new Uint8ClampedArray(4 * map.fluid.length)
  const words = new Uint32Array(pixels.buffer)
  const clipped: [boolean, boolean] = [false, false]
  for (let i = 0; i < words.length; i++) {
    if (!map.fluid[i]) continue
    const place = (quantity.value(field[2 * i], field[2 * i + 1]) - least) / (most - least)
    if (place < 0) clipped[0] = true
    if (place > 1) clipped[1] = true
    words[i] = shades[Math.max(0, Math.min(SHADES - 1, Math.floor(place * SHADES)))]
  }
  // Smoothing would blend the blanks inside an obstacle into the fluid; its exact outline covers the overspill.
  spreadIntoBlanks(words, map.window.columns)
  spreadIntoBlanks(words, map.window.columns)
  return { window: map.window, pixels, range, clipped }
}

/** The greatest magnitude, unless a few samples tower over the rest, as they do at a point source. */
function peakOf(field: Float32Array, fluid: Uint8Array): number {
  const stride = Math.ceil(fluid.length / PEAK_SAMPLES)
  const magnitudes: number[] = []
  let greatest = 0
  for (let i = 0; i < fluid.length; i++) {
    if (!fluid[i]) continue
    const magnitude = Math.sqrt(field[2 * i] ** 2 + field[2 * i + 1] ** 2)
    if (magnitude > greatest) greatest = magnitude
    if (i % stride === 0) magnitudes.push(magnitude)
  }
  const usual = Float32Array.from(magnitudes).sort()[Math.floor(PEAK_QUANTILE * magnitudes.length)]
  return (greatest > TOWERING * usual ? usual : greatest) || 1
}

function shadesOf(colours: (place: number) => string): Uint32Array {
  const bytes = new Uint8ClampedArray(4 * SHADES)
  for (let i = 0; i < SHADES; i++) {
    const { r, g, b } = rgb(colours((i + 0.5) / SHADES))
    bytes.set([r, g, b, 255], 4 * i)
  }
  return new Uint32Array(bytes.buffer)
}

function spreadIntoBlanks(words: Uint32Array, columns: number): void {
  const before = words.slice()
  for (let i = 0; i < words.length; i++) {
    if (before[i]) continue
    const column = i % columns
    const beside = (column > 0 ? before[i - 1] : 0) || (column < columns - 1 ? before[i + 1] : 0)
    words[i] = beside || before[i - columns] || before[i + columns] || 0
  }
}
