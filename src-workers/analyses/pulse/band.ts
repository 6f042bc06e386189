import type { Signal } from '@shared/analyses/pulse/waveforms'
import { complex, modulus, type Complex } from '@workers/math/complex'

const BINS = 400

/** A signal's spectrum S(k) = ∫ s(t) exp(ikt) dt, and where its weight lies. */
export class Band {
  readonly peak: number
  private readonly interval: number
  private readonly samples: Float64Array
  private readonly bin: number
  /** |S| in the middle of each bin. */
  private readonly sizes: number[]

  constructor(
    private readonly signal: Signal,
    private readonly centre: number,
  ) {
    this.interval = 2 / signal.highest
    // The trapezoidal rule is exact for a band-limited signal. It runs past both ends, so that they leave no step.
    const count = Math.ceil((1.5 * signal.length) / this.interval)
    this.samples = new Float64Array(count).map((_, i) => signal.value(this.timeOf(i)))
    this.bin = signal.highest / BINS
    this.sizes = Array.from({ length: BINS }, (_, i) => modulus(this.at((i + 0.5) * this.bin)))
    this.peak = Math.max(...this.sizes)
  }

  at(wavenumber: number): Complex {
    let re = 0
    let im = 0
    this.samples.forEach((value, i) => {
      re += value * Math.cos(wavenumber * this.timeOf(i))
      im += value * Math.sin(wavenumber * this.timeOf(i))
    })
    return complex(re * this.interval, im * this.interval)
  }

  /** The most that the wavenumbers above `edge` add to a signal, if their echo grows as k² does from the edge on. */
  above(edge: number): number {
    return this.weigh((k) => (k + this.bin / 2 > edge ? (k / edge) ** 2 : 0))
  }

  /** The same below it, where the echo may grow as 1/√k. */
  below(edge: number): number {
    return edge > 0 ? this.weigh((k) => (k - this.bin / 2 < edge ? Math.sqrt(edge / k) : 0)) : 0
  }

  /** The wavenumbers outside which each side holds no more than `share` of the signal. */
  edges(share: number): { low: number; high: number } {
    let low = this.centre
    let high = this.centre
    while (low > 0 && this.below(low) > share) low -= this.bin
    while (this.above(high) > share) high += this.bin
    return { low: Math.max(0, low), high }
  }

  /** The largest |S| between two wavenumbers, over its peak. */
  levelWithin(from: number, to: number): number {
    return Math.max(0, ...this.sizes.slice(Math.floor(from / this.bin), Math.ceil(to / this.bin))) / this.peak
  }

  private timeOf(sample: number): number {
    return sample * this.interval - this.signal.length / 4
  }

  private weigh(factor: (wavenumber: number) => number): number {
    return (this.sizes.reduce((sum, size, i) => sum + size * factor((i + 0.5) * this.bin), 0) * this.bin) / Math.PI
  }
}
