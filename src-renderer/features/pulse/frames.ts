import { shallowRef } from 'vue'
import type { MediumMap } from '@shared/analyses/pulse/medium'
import { mapShadows } from './map-picture'
import type { Film, PulseFrame } from '@shared/analyses/pulse/pulse'
import { nearestFluidPixels } from '@shared/figures/field/blanks'
import { SHADES, type FieldPicture } from '@shared/figures/field/colouring'
import type { FieldPart } from '@shared/figures/field/quantities'

const FULL_SCALE = 32767
/** The few samples above this share are at a point source or a wall, and would leave all else pale. */
const USUAL_SHARE = 0.995
const SURVEYED_SAMPLES = 4000

interface Peak {
  greatest: number
  /** What the field rarely exceeds, even in its loudest frame. */
  usual: number
}

interface Packed extends Peak {
  counts: Int16Array
  /** The value of one count. */
  unit: number
}

/**
 * A pulse's frames as the page keeps them: the total and the scattered field in 16 bits each, so 160 MB for the largest
 * film that the solver makes. Hold it only in shallow references, which keeps Vue out of it.
 */
export class PulseFrames {
  /** Counts the frames that have come, so that what shows them follows as they do. */
  private readonly arrivals = shallowRef(0)
  private readonly frames: Record<FieldPart, Packed[]> = { total: [], scattered: [] }
  private readonly shadows?: Uint8Array
  private readonly donors: Int32Array
  private readonly pixels: FieldPicture['pixels']

  /** A map of the medium shows through the frames, wherever they are drawn. */
  constructor(
    readonly film: Film,
    map?: MediumMap,
  ) {
    this.shadows = map && mapShadows(map, film.window)
    this.donors = nearestFluidPixels(film.fluid, film.window.columns)
    this.pixels = new Uint8ClampedArray(4 * film.fluid.length)
  }

  get last(): number {
    return this.film.times.length - 1
  }

  /** The last frame that has come. They come in order, and a later pass replaces them in order. */
  get newest(): number {
    return this.arrivals.value > 0 ? this.frames.total.length - 1 : -1
  }

  get peaks(): Record<FieldPart, Peak> {
    const over = (part: FieldPart): Peak => {
      const frames = this.frames[part].slice(0, this.newest + 1)
      const most = (key: keyof Peak): number => Math.max(0, ...frames.map((frame) => frame[key]))
      return { greatest: most('greatest'), usual: most('usual') }
    }
    return { total: over('total'), scattered: over('scattered') }
  }

  add({ index, scattered, incident }: PulseFrame): void {
    const total = new Float32Array(scattered.length)
    for (let i = 0; i < total.length; i++) total[i] = scattered[i] + incident[i]
    this.frames.total[index] = this.pack(total)
    this.frames.scattered[index] = this.pack(scattered)
    this.arrivals.value++
  }

  /** `position` counts frames, and may lie between two. */
  timeAt(position: number): number {
    const { times } = this.film
    return times[0] + ((times[this.last] - times[0]) * position) / Math.max(1, this.last)
  }

  positionAt(time: number): number {
    const { times } = this.film
    return (this.last * (time - times[0])) / (times[this.last] - times[0])
  }

  /** RGBA for the range ±`limit`, valid until the next call. Between frames it follows the cubic through the nearest four. */
  paint(position: number, part: FieldPart, shades: Uint32Array, limit: number): FieldPicture['pixels'] {
    const first = Math.floor(position)
    const s = position - first
    const weights = [
      (-s * (s - 1) * (s - 2)) / 6,
      ((s + 1) * (s - 1) * (s - 2)) / 2,
      (-(s + 1) * s * (s - 2)) / 2,
      ((s + 1) * s * (s - 1)) / 6,
    ]
    const near = weights.map((_, i) => this.frames[part][Math.max(0, Math.min(this.newest, first + i - 1))])
    const [a, b, c, d] = near.map(({ counts }) => counts)
    const [wa, wb, wc, wd] = near.map(({ unit }, i) => (weights[i] * unit * SHADES) / (2 * limit))
    const { donors } = this
    const words = new Uint32Array(this.pixels.buffer)
    for (let i = 0; i < words.length; i++) {
      const j = donors[i]
      if (j < 0) continue
      const shade = wa * a[j] + wb * b[j] + wc * c[j] + wd * d[j] + SHADES / 2
      words[i] = shades[shade < 0 ? 0 : shade >= SHADES ? SHADES - 1 : shade | 0]
    }
    if (this.shadows) applyShadows(this.pixels, this.shadows)
    return this.pixels
  }

  private pack(values: Float32Array): Packed {
    let greatest = 0
    for (let i = 0; i < values.length; i++) greatest = Math.max(greatest, Math.abs(values[i]))
    if (!Number.isFinite(greatest)) throw new Error('A frame of the pulse holds a value that is not a number.')
    const unit = greatest / FULL_SCALE || 1
    const counts = new Int16Array(values.length)
    for (let i = 0; i < values.length; i++) counts[i] = Math.round(values[i] / unit)

    const survey = new Float32Array(Math.min(SURVEYED_SAMPLES, values.length))
    for (let i = 0; i < survey.length; i++)
      survey[i] = Math.abs(values[Math.floor((i * values.length) / survey.length)])
    return { counts, unit, greatest, usual: survey.sort()[Math.floor(USUAL_SHARE * survey.length)] }
  }
}

/** Blends each pixel toward a middle grey, which shows in both themes, by its shadow over 256. */
function applyShadows(pixels: FieldPicture['pixels'], shadows: Uint8Array): void {
  for (let i = 0; i < shadows.length; i++)
    for (let byte = 4 * i; byte < 4 * i + 3; byte++) pixels[byte] += ((128 - pixels[byte]) * shadows[i]) >> 8
}
