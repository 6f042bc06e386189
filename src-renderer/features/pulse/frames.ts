import type { Film, PulseFrame } from '@shared/analyses/pulse/pulse'
import { nearestFluidPixels } from '@shared/figures/field/blanks'
import { SHADES, type FieldPicture } from '@shared/figures/field/colouring'
import type { FieldPart } from '@shared/figures/field/quantities'

const FULL_SCALE = 32767
/** The few samples above this share are at a point source or a wall, and would leave all else pale. */
const USUAL_SHARE = 0.995
const SURVEYED_SAMPLES = 4000

interface Packed {
  counts: Int16Array
  /** The value of one count. */
  unit: number
}

interface Peak {
  greatest: number
  /** What the field rarely exceeds, even in its loudest frame. */
  usual: number
}

/**
 * A pulse's frames as the page keeps them: the total and the scattered field in 16 bits each, so 160 MB for the largest
 * film that the solver makes. Hold it only in shallow references, which keeps Vue out of it.
 */
export class PulseFrames {
  readonly peaks: Record<FieldPart, Peak> = { total: { greatest: 0, usual: 0 }, scattered: { greatest: 0, usual: 0 } }
  private readonly frames: Record<FieldPart, Packed[]> = { total: [], scattered: [] }
  private readonly donors: Int32Array
  private readonly pixels: FieldPicture['pixels']

  constructor(readonly film: Film) {
    this.donors = nearestFluidPixels(film.fluid, film.window.columns)
    this.pixels = new Uint8ClampedArray(4 * film.fluid.length)
  }

  get last(): number {
    return this.film.times.length - 1
  }

  add({ index, scattered, incident }: PulseFrame): void {
    const total = new Float32Array(scattered.length)
    for (let i = 0; i < total.length; i++) total[i] = scattered[i] + incident[i]
    this.frames.total[index] = this.pack(total, this.peaks.total)
    this.frames.scattered[index] = this.pack(scattered, this.peaks.scattered)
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
    const near = weights.map((_, i) => this.frames[part][Math.max(0, Math.min(this.last, first + i - 1))])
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
    return this.pixels
  }

  private pack(values: Float32Array, peak: Peak): Packed {
    let greatest = 0
    for (let i = 0; i < values.length; i++) greatest = Math.max(greatest, Math.abs(values[i]))
    if (!Number.isFinite(greatest)) throw new Error('A frame of the pulse holds a value that is not a number.')
    const unit = greatest / FULL_SCALE || 1
    const counts = new Int16Array(values.length)
    for (let i = 0; i < values.length; i++) counts[i] = Math.round(values[i] / unit)

    const survey = new Float32Array(Math.min(SURVEYED_SAMPLES, values.length))
    for (let i = 0; i < survey.length; i++)
      survey[i] = Math.abs(values[Math.floor((i * values.length) / survey.length)])
    peak.usual = Math.max(peak.usual, survey.sort()[Math.floor(USUAL_SHARE * survey.length)])
    peak.greatest = Math.max(peak.greatest, greatest)
    return { counts, unit }
  }
}
