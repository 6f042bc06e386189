import { diagonalOf } from '@shared/geometry/bounds'
import type { FluidPixels } from '@workers/fields/field-map'
import { multiply } from '@workers/linalg/dense'
import { realMatrix } from '@workers/linalg/matrix'
import type { Complex } from '@workers/math/complex'
import { bareLines } from './bare-pulse'
import { phaseMatrix } from './fourier-sum'
import { incidentFrames } from './incident-frames'
import type { FilmPlan, PulseContext, PulseProblem } from './problem'
import { incidentTerms } from './source'

/** Frequencies that are summed in one product, and the values in one block of it. */
const BATCH = 24
const BLOCK = 100_000

interface Exposure {
  wavenumber: number
  weight: Complex
  map: Float32Array
}

/** The scattered field at each fluid pixel of each frame. Its size does not depend on the number of frequencies. */
export class FrameAccumulator {
  readonly frames: Float32Array[]
  private waiting: Exposure[] = []
  private incident?: Promise<(frame: number) => ArrayLike<number>>

  constructor(
    private readonly problem: PulseProblem,
    readonly film: FilmPlan,
  ) {
    this.frames = Array.from(film.times, () => new Float32Array(film.pixels.length))
  }

  /** Adds Re weight · map · exp(−ikt). The map has all its real parts, then all its imaginary parts. */
  add(wavenumber: number, weight: Complex, map: Float32Array): void {
    if (this.waiting.push({ wavenumber, weight, map }) >= BATCH) this.flush()
  }

  clear(): void {
    this.waiting = []
    for (const frame of this.frames) frame.fill(0)
  }

  /** Sends the frames, each when the last has been taken. */
  async play({ send, progress }: PulseContext): Promise<void> {
    this.flush()
    const { window, times, pixels } = this.film
    const incidentAt = await (this.incident ??= this.incidentFrames(progress))
    const fluid = this.finitePixels(this.film, incidentAt(0))
    await send({ type: 'film', film: { window, fluid, times: Array.from(times, (time) => time / this.problem.speed) } })
    const spread = (values: ArrayLike<number>): Float32Array => {
      const image = new Float32Array(fluid.length)
      for (let i = 0; i < pixels.length; i++) if (fluid[pixels[i]]) image[pixels[i]] = values[i]
      return image
    }
    for (const [index, frame] of this.frames.entries()) {
      await send({
        type: 'frame',
        frame: { index, scattered: spread(frame), incident: spread(incidentAt(index)) },
      })
    }
  }

  private async incidentFrames(progress: PulseContext['progress']): Promise<(frame: number) => ArrayLike<number>> {
    const { problem, film } = this
    const { model, timeline, earliest, tolerance } = problem
    const terms = incidentTerms(model, timeline)
    if (terms) {
      const incidentAt = incidentFrames(terms, timeline.signal, film)
      return (frame) => incidentAt(film.times[frame])
    }
    const sum = new FrameAccumulator({ ...problem, earliest: -Infinity }, film)
    // A window may reach upstream of where the pulse is at time zero.
    const span =
      Math.max(timeline.duration, timeline.passed) + timeline.contact - earliest + diagonalOf(film.window) / 2
    const lines = bareLines(problem, span, tolerance)
    const sample = new Float64Array(6)
    for (const [line, { wavenumber, weight, wave }] of lines.entries()) {
      const map = new Float32Array(2 * film.x.length)
      for (let i = 0; i < film.x.length; i++) {
        wave.sample(film.x[i], film.y[i], sample)
        map[i] = sample[0]
        map[film.x.length + i] = sample[1]
      }
      sum.add(wavenumber, weight, map)
      await progress(line / lines.length, 'The pulse without the obstacles')
    }
    sum.flush()
    return (frame) => sum.frames[frame]
  }

  /** A pixel on the point source has no value, and one on the very wall may have none. */
  private finitePixels({ fluid, pixels }: FluidPixels, incident: ArrayLike<number>): Uint8Array {
    const finite = fluid.slice()
    const last = this.frames[this.frames.length - 1]
    pixels.forEach((pixel, i) => (finite[pixel] = Number(Number.isFinite(last[i] + incident[i]))))
    return finite
  }

  private flush(): void {
    const batch = this.waiting.splice(0)
    const { times, pixels } = this.film
    const first = times.findIndex((time) => time >= this.problem.earliest)
    if (batch.length === 0 || first < 0) return
    const phases = phaseMatrix(
      times.subarray(first),
      batch.map(({ wavenumber }) => wavenumber),
      batch.map(({ weight }) => weight),
    )
    const step = Math.ceil(BLOCK / Math.max(phases.rows, phases.columns))
    for (let from = 0; from < pixels.length; from += step) {
      const width = Math.min(step, pixels.length - from)
      const maps = realMatrix(phases.columns, width)
      for (let row = 0; row < maps.rows; row++) {
        const start = (row % 2) * pixels.length + from
        maps.re.set(batch[row >> 1].map.subarray(start, start + width), row * width)
      }
      const { re } = multiply(phases, maps)
      for (let row = 0; row < phases.rows; row++) {
        const frame = this.frames[first + row]
        for (let i = 0; i < width; i++) frame[from + i] += re[row * width + i]
      }
    }
  }
}
