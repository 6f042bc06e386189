import {
  complex,
  complexVector,
  conjugate,
  entry,
  expi,
  minus,
  modulus,
  plus,
  scaled,
  times,
} from '@workers/math/complex'

/** The tone lasts this many beats with the cut-off frequency, at which its start lingers, and this many periods at least. */
const BEATS = 8
const LEAST_PERIODS = 40

/** Nuttall's window of four terms, over a share from 0 to 1. It leaks less than 1e-4 beyond four bins. */
const windowAt = (share: number): number =>
  [0.355768, -0.487396, 0.144232, -0.012604].reduce(
    (sum, weight, n) => sum + weight * Math.cos(2 * Math.PI * n * share),
    0,
  )

/**
 * Measures a boundary as an impedance tube does. A burst of one tone is sent along a line of nodes, and its spectrum at
 * that tone is split into the waves that run each way.
 */
export class StandingWave {
  readonly steps: number
  private readonly amplitudes: ReturnType<typeof complexVector>

  /** The tone turns by `phaseStep` in a step, and meets the boundary at an angle in radians. */
  constructor(
    private readonly phaseStep: number,
    angle: number,
    nodes: number,
  ) {
    this.steps = Math.ceil(((2 * Math.PI) / phaseStep) * Math.max(LEAST_PERIODS, BEATS / (1 - Math.sin(angle))))
    this.amplitudes = complexVector(nodes)
  }

  toneAt(step: number): number {
    return windowAt(step / this.steps) * Math.sin(this.phaseStep * step)
  }

  /** The line begins at `first`. */
  listen(step: number, field: Float64Array, first: number): void {
    const { re, im } = this.amplitudes
    const cos = Math.cos(this.phaseStep * step)
    const sin = Math.sin(this.phaseStep * step)
    for (let i = 0; i < re.length; i++) {
      re[i] += cos * field[first + i]
      im[i] += sin * field[first + i]
    }
  }

  /** The wave that runs toward the higher nodes over the one that runs back, by least squares. Each turns by `phase` in a cell. */
  reflection(phase: number): number {
    const { length } = this.amplitudes.re
    let forward = complex(0)
    let backward = complex(0)
    let overlap = complex(0)
    let total = 0
    for (let i = 0; i < length; i++) {
      const weight = Math.sin((Math.PI * (i + 0.5)) / length) ** 2
      const value = scaled(entry(this.amplitudes, i), weight)
      forward = plus(forward, times(value, expi(-phase * i)))
      backward = plus(backward, times(value, expi(phase * i)))
      overlap = plus(overlap, scaled(expi(-2 * phase * i), weight))
      total += weight
    }
    const reflected = minus(scaled(forward, total), times(overlap, backward))
    const incident = minus(scaled(backward, total), times(conjugate(overlap), forward))
    return modulus(reflected) / modulus(incident)
  }
}
