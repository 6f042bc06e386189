import { realMatrix, type Matrix } from '../../linalg/matrix'
import { entry, expi, times, type ComplexVector } from '../../math/complex'
import { evenTimes, fourierSum, peakOf } from './fourier-sum'

/** The spectrum of each channel at one wavenumber. */
export interface Line extends ComplexVector {
  wavenumber: number
}

/** In radians of the highest frequency, where a peak is looked for. */
const SEARCH_STEP = 0.7

/**
 * u(t) = Re ∫ U(k) exp(−ikt) dk/π by the trapezoidal rule. That gives Σ u(t + nT) with T = 2π/step: what rings on past
 * one period wraps round onto the start. Before a channel's onset nothing else is there, so it can be measured.
 */
export class PeriodicSum {
  readonly period: number
  private readonly wavenumbers: number[]

  constructor(
    private readonly lines: Line[],
    private readonly step: number,
    private readonly onsets: number[],
  ) {
    this.period = (2 * Math.PI) / step
    this.wavenumbers = lines.map(({ wavenumber }) => wavenumber)
  }

  /** Of each channel, the largest size between two times that are counted from its onset. */
  peaks(from: number, to: number): number[] {
    const count = 2 + Math.ceil(((to - from) * Math.max(...this.wavenumbers)) / SEARCH_STEP)
    return fourierSum(this.spectra(this.onsets), this.wavenumbers, evenTimes(from, to, count)).map(peakOf)
  }

  /** Each is zero before its onset. */
  traces(at: Float64Array): Float64Array[] {
    const sums = fourierSum(this.spectra(this.onsets.map(() => 0)), this.wavenumbers, at)
    return sums.map((sum, channel) => sum.map((value, i) => (at[i] < this.onsets[channel] ? 0 * value + 0 : value)))
  }

  private spectra(advances: number[]): Matrix {
    const spectra = realMatrix(2 * this.lines.length, advances.length)
    this.lines.forEach((line, j) =>
      advances.forEach((advance, channel) => {
        const { re, im } = times(entry(line, channel), expi(-line.wavenumber * advance))
        spectra.re[2 * j * advances.length + channel] = (re * this.step) / Math.PI
        spectra.re[(2 * j + 1) * advances.length + channel] = (im * this.step) / Math.PI
      }),
    )
    return spectra
  }
}
