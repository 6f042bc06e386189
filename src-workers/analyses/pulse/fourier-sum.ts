import { multiply } from '@workers/linalg/dense'
import { realMatrix, type Matrix } from '@workers/linalg/matrix'
import { complex, expi, times as product, type Complex } from '@workers/math/complex'

/** Entries of the table of phases that are held at a time. */
const BLOCK = 500_000

/**
 * A row for each of some evenly spaced times, which turns rows of real and imaginary parts, in turn, into
 * Re Σ weight · value · exp(−ikt).
 */
export function phaseMatrix(times: Float64Array, wavenumbers: number[], weights?: Complex[]): Matrix {
  const phases = realMatrix(times.length, 2 * wavenumbers.length)
  const interval = (times[times.length - 1] - times[0]) / (times.length - 1)
  wavenumbers.forEach((wavenumber, j) => {
    const { re: cos, im: sin } = expi(wavenumber * interval)
    const weight = weights?.[j] ?? complex(1)
    let { re, im } = product(complex(weight.re, -weight.im), expi(wavenumber * times[0]))
    for (let at = 2 * j; at < phases.re.length; at += phases.columns) {
      phases.re[at] = re
      phases.re[at + 1] = im
      re = cos * re - sin * im
      im = cos * im + sin * phases.re[at]
    }
  })
  return phases
}

/** Re Σ value · exp(−ikt) for each column of `spectra`, whose rows are as `phaseMatrix` takes them. */
export function fourierSum(spectra: Matrix, wavenumbers: number[], times: Float64Array): Float64Array[] {
  const sums = Array.from({ length: spectra.columns }, () => new Float64Array(times.length))
  const height = Math.ceil(BLOCK / spectra.rows)
  for (let first = 0; first < times.length; first += height) {
    const { rows, columns, re } = multiply(phaseMatrix(times.subarray(first, first + height), wavenumbers), spectra)
    sums.forEach((sum, column) => {
      for (let row = 0; row < rows; row++) sum[first + row] = re[row * columns + column]
    })
  }
  return sums
}

export const evenTimes = (from: number, to: number, count: number): Float64Array =>
  new Float64Array(count).map((_, i) => from + ((to - from) * i) / (count - 1))

export const peakOf = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
