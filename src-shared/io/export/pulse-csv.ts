import type { PulseResult } from '@shared/analyses/pulse/pulse'
import { csvOf } from './csv'

const farFieldUnit = ({ geometry, echo }: PulseResult): string => (echo.heardAt ? '1' : geometry ? 'm' : 'm^0.5')

/** One row for each time. A trace that does not exist, as inside an obstacle, is left empty. */
export function tracesCsv(result: PulseResult): string {
  const { timeUnit, times, signal, echo, probes } = result
  return csvOf([
    { heading: timeUnit === 's' ? 'time (s)' : 'c t (m)', values: times },
    { heading: 'signal (1)', values: signal },
    { heading: `echo (${farFieldUnit(result)})`, values: echo.trace },
    ...probes.flatMap(({ scattered, total }, i) => [
      { heading: `probe ${i + 1} scattered (1)`, values: scattered ?? [] },
      { heading: `probe ${i + 1} total (1)`, values: total ?? [] },
    ]),
  ])
}

/** One row for each frequency of the pulse's band. */
export function spectrumCsv(result: PulseResult): string {
  const { wavenumbers, frequencies, source, re, im } = result.echo.spectrum
  const unit = farFieldUnit(result)
  const sizes = re.map((_, i) => Math.hypot(re[i], im[i]))
  return csvOf([
    { heading: 'wavenumber (rad/m)', values: wavenumbers },
    ...(frequencies ? [{ heading: 'frequency (Hz)', values: frequencies }] : []),
    { heading: 'signal (1)', values: source },
    { heading: `echo (${unit})`, values: sizes.map((size, i) => size * source[i]) },
    { heading: `Re F (${unit})`, values: re },
    { heading: `Im F (${unit})`, values: im },
    { heading: `|F| (${unit})`, values: sizes },
  ])
}
