import { realMatrix, type Matrix } from '@workers/linalg/matrix'
import { entry, expi, scaled, times, type ComplexVector } from '@workers/math/complex'
import { evenTimes, fourierSum, peakOf } from './fourier-sum'

/** In radians of the highest frequency, where a peak is looked for. */
const SEARCH_STEP = 0.7

/**
 * u(t) = Re ∫ U(k) exp(−ikt) dk/π for each channel, by a trapezoidal rule. That gives Σ u(t + nT) with T = 2π/step: what
 * rings on past one period wraps round onto the start. Before a channel's onset nothing else is there, so it shows.
 */
export class PeriodicSum {
  private readonly wavenumbers: number[]

  /** `spectrumAt` gives U, with an entry for each onset. */
  constructor(
    private readonly weights: Map<number, number>,
    readonly spectrumAt: (wavenumber: number) => ComplexVector,
    readonly onsets: number[],
  ) {
    this.wavenumbers = [...weights.keys()]
  }

  /** Of each channel, the largest size between two times that are counted from its onset. */
  peaks(from: number, to: number): number[] {
    const count = 2 + Math.ceil(((to - from) * this.wavenumbers[this.wavenumbers.length - 1]) / SEARCH_STEP)
    return fourierSum(this.spectra(this.onsets), this.wavenumbers, evenTimes(from, to, count)).map(peakOf)
  }

  /** Each is zero before its onset, or null if it is not finite. */
  traces(at: Float64Array): (Float64Array | null)[] {
    return fourierSum(this.spectra(this.onsets.map(() => 0)), this.wavenumbers, at).map((sum, channel) =>
      sum.every(Number.isFinite) ? sum.map((value, i) => (at[i] < this.onsets[channel] ? 0 : value)) : null,
    )
  }

  private spectra(advances: number[]): Matrix {
    const spectra = realMatrix(2 * this.weights.size, advances.length)
    ;[...this.weights].forEach(([wavenumber, weight], j) => {
      const spectrum = this.spectrumAt(wavenumber)
      advances.forEach((advance, channel) => {
        const { re, im } = times(entry(spectrum, channel), scaled(expi(-wavenumber * advance), weight / Math.PI))
        spectra.re[2 * j * advances.length + channel] = re
        spectra.re[(2 * j + 1) * advances.length + channel] = im
      })
    })
    return spectra
  }
}
