import { rgb } from 'd3-color'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { nearestFluidPixels } from './blanks'
import type { FieldPart, FieldQuantity, Theme } from './quantities'

export interface FieldPicture {
  window: FieldWindow
  /** RGBA, a pixel for each sample. */
  pixels: Uint8ClampedArray<ArrayBuffer>
  range: [number, number]
  /** Whether some of the field lies beyond each end of the range. */
  clipped: [boolean, boolean]
}

export const SHADES = 512
const PEAK_QUANTILE = 0.998
const OUTLIER_RATIO = 1.6
const PEAK_SAMPLES = 20_000

/** The range follows the field unless one is given. */
export function colourField(
  map: FieldMap,
  part: FieldPart,
  quantity: FieldQuantity,
  theme: Theme,
  chosenRange?: [number, number],
): FieldPicture {
  const { field, painted, peak } = prepare(
    quantity.relative ? overBareField(map) : map,
    quantity.relative ? 'scattered' : part,
  )
  const range = chosenRange ?? quantity.range(peak)
  const [least, most] = range
  const shades = shadesOf(quantity.colours[theme])
  const pixels = new Uint8ClampedArray(4 * painted.length)
  const words = new Uint32Array(pixels.buffer)
  const clipped: [boolean, boolean] = [false, false]
  for (let i = 0; i < words.length; i++) {
    if (!painted[i]) continue
    const place = (quantity.value(field[2 * i], field[2 * i + 1]) - least) / (most - least)
    if (place < 0) clipped[0] = true
    if (place > 1) clipped[1] = true
    words[i] = shades[Math.max(0, Math.min(SHADES - 1, Math.floor(place * SHADES)))]
  }
  return { window: map.window, pixels, range, clipped }
}

/** Gives a painter of Re(u exp(−iωt)) for ωt in radians. It runs on every frame, so it reuses its pixels. */
export function wavePainter(
  map: FieldMap,
  part: FieldPart,
  colours: (place: number) => string,
  [least, most]: [number, number],
): (time: number) => FieldPicture['pixels'] {
  const { field, painted } = prepare(map, part)
  const shades = shadesOf(colours)
  const pixels = new Uint8ClampedArray(4 * painted.length)
  const words = new Uint32Array(pixels.buffer)
  const gain = SHADES / (most - least)
  return (time) => {
    const cos = gain * Math.cos(time)
    const sin = gain * Math.sin(time)
    const offset = -gain * least
    for (let i = 0; i < words.length; i++) {
      const shade = field[2 * i] * cos + field[2 * i + 1] * sin + offset
      if (painted[i]) words[i] = shades[shade < 0 ? 0 : shade >= SHADES ? SHADES - 1 : shade | 0]
    }
    return pixels
  }
}

const ratios = new WeakMap<FieldMap, FieldMap>()

/** A map whose `scattered` is the total field over the field without obstacles. It is blank where that is zero, as in a cut. */
export function overBareField(map: FieldMap): FieldMap {
  const known = ratios.get(map)
  if (known) return known
  const { scattered, incident } = map
  const made = { ...map, scattered: new Float32Array(scattered.length), fluid: map.fluid.slice() }
  for (let i = 0; i < scattered.length; i += 2) {
    const bare = incident[i] ** 2 + incident[i + 1] ** 2
    if (bare === 0) made.fluid[i / 2] = 0
    else {
      made.scattered[i] = 1 + (scattered[i] * incident[i] + scattered[i + 1] * incident[i + 1]) / bare
      made.scattered[i + 1] = (scattered[i + 1] * incident[i] - scattered[i] * incident[i + 1]) / bare
    }
  }
  ratios.set(map, made)
  return made
}

interface PreparedField {
  field: Float32Array
  painted: Uint8Array
  peak: number
}

const prepared: Record<FieldPart, WeakMap<FieldMap, PreparedField>> = { total: new WeakMap(), scattered: new WeakMap() }

/** What every colouring of one part of a map shares. */
function prepare(map: FieldMap, part: FieldPart): PreparedField {
  const known = prepared[part].get(map)
  if (known) return known
  const field = map.scattered.slice()
  if (part === 'total') for (let i = 0; i < field.length; i++) field[i] += map.incident[i]
  const made = { field, painted: map.fluid.slice(), peak: peakOf(field, rangeSetters(map)) }
  const donors = nearestFluidPixels(map.fluid, map.window.columns)
  for (let i = 0; i < donors.length; i++) {
    if (map.fluid[i] || donors[i] < 0) continue
    field.copyWithin(2 * i, 2 * donors[i], 2 * donors[i] + 2)
    made.painted[i] = 1
  }
  prepared[part].set(map, made)
  return made
}

/** The stress in a thin shell is many times the pressure around it, and would leave the wave colourless. */
function rangeSetters({ fluid, solid }: FieldMap): Uint8Array {
  const others = solid && fluid.map((hasField, i) => (solid[i] ? 0 : hasField))
  return others?.includes(1) ? others : fluid
}

/** The greatest magnitude, unless a few samples are far above the rest, as they are at a point source. */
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
  return (greatest > OUTLIER_RATIO * usual ? usual : greatest) || 1
}

export function shadesOf(colours: (place: number) => string): Uint32Array {
  const bytes = new Uint8ClampedArray(4 * SHADES)
  for (let i = 0; i < SHADES; i++) {
    const { r, g, b } = rgb(colours((i + 0.5) / SHADES))
    bytes.set([r, g, b, 255], 4 * i)
  }
  return new Uint32Array(bytes.buffer)
}
