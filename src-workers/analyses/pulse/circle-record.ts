import { complexModes } from '@workers/boundary/circle-modes'
import { multiply } from '@workers/linalg/dense'
import type { Matrix } from '@workers/linalg/matrix'
import type { ComplexVector } from '@workers/math/complex'
import { turnedModes, type BodyFrame } from '@workers/scatterer/frame'
import type { OutgoingWave } from '@workers/waves/outgoing'
import { phaseMatrix } from './fourier-sum'
import type { MarchRecord } from './march-record'
import type { PulseProblem } from './problem'

const WAVENUMBERS_AT_A_TIME = 64

/**
 * How a record is ended. Nothing that happens on the circle after `from` reaches a point in time to be heard, so it is
 * faded out there, so gently that its spectrum still ends at `highest`.
 */
export interface Fade {
  from: number
  to: number
  /** The fade's slope is a Gaussian with this deviation. */
  width: number
  highest: number
}

/** `strong` is the highest wavenumber that may still be ringing, and `top` the highest that matters at all. */
export function fadeOf({ timeline, tolerance }: PulseProblem, radius: number, strong: number, top: number): Fade {
  const deviations = Math.sqrt(2 * Math.log(10 / tolerance))
  // The circle may stand nearer the listener than the echo's origin does.
  const from = Math.max(timeline.duration + radius, timeline.passed)
  const highest = 1.5 * top
  const width = deviations / (highest - strong)
  return { from, to: from + 2 * deviations * width, width, highest }
}

/** A record at one wavenumber. */
export interface RecordLine {
  wave: OutgoingWave
  evaluators: ComplexVector
}

/** The spectrum of a march's record, from which Hankel's functions carry the wave beyond the circle. */
export class CircleRecord {
  private readonly times: Float64Array
  private readonly faded: Matrix

  constructor(
    { times, samples }: MarchRecord,
    readonly fade: Fade,
    readonly circle: { frame: BodyFrame; radius: number; highestMode: number },
  ) {
    const falls = times.map((time) => Math.exp(-(((time - (fade.from + fade.to) / 2) / fade.width) ** 2) / 2))
    const interval = times[1] - times[0]
    const whole = falls.reduce((sum, fall) => sum + fall, 0)
    let left = whole
    const gains = falls.map((fall) => (interval * ((left -= fall) + fall / 2)) / whole)
    this.times = times
    this.faded = { ...samples, re: samples.re.map((value, i) => value * gains[Math.floor(i / samples.columns)]) }
  }

  get span(): number {
    return this.times[this.times.length - 1] - this.times[0]
  }

  /** The multiples of `step` in the record's band. */
  wavenumbers(step: number): number[] {
    return Array.from({ length: Math.ceil(this.fade.highest / step) }, (_, i) => (i + 1) * step)
  }

  *lines(wavenumbers: number[]): Generator<RecordLine> {
    const { frame, radius, highestMode } = this.circle
    const modes = 2 * highestMode + 1
    const { columns } = this.faded
    for (let first = 0; first < wavenumbers.length; first += WAVENUMBERS_AT_A_TIME) {
      const some = wavenumbers.slice(first, first + WAVENUMBERS_AT_A_TIME)
      const spectra = multiply(phaseMatrix(this.times, some), this.faded, { transposeA: true }).re
      for (const [j, wavenumber] of some.entries()) {
        const [re, im] = [2 * j, 2 * j + 1].map((row) => spectra.subarray(row * columns, (row + 1) * columns))
        const coefficients = turnedModes(complexModes({ rows: modes, columns: 1, re, im }), frame.angle)
        yield {
          wave: { wavenumber, centre: frame.centre, radius, highestMode, coefficients },
          evaluators: { re: re.subarray(modes), im: im.subarray(modes) },
        }
      }
    }
  }
}
