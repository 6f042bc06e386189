import type { PulseResult, Waveform } from '@shared/analyses/pulse/pulse'
import { timeZeroText } from '@shared/analyses/pulse/time-zero'
import { WAVEFORM_NAMES } from '@shared/analyses/pulse/waveforms'
import type { Pair, Scene } from '@shared/document/schema'
import { counted } from '@shared/text/wording'
import { brief, rounded, table } from '@main/cli/summary'
import { printable } from '@main/cli/terminal'

export function summarisePulse(scene: Scene, result: PulseResult): string {
  const { method, steps, seconds, times, timeUnit, echo, probes, grid, medium } = result
  const timeText = (time: number): string => `${rounded(time, 4)} ${timeUnit}`
  const placeText = (point: Pair): string =>
    point.map((metres) => `${rounded(Number(metres.toFixed(12)))} m`).join(', ')
  const peakCells = (trace: number[] | null, unit = ''): string[] => {
    if (!trace) return ['none', '']
    const at = trace.reduce((best, value, i) => (Math.abs(value) > Math.abs(trace[best]) ? i : best), 0)
    return [rounded(trace[at], 3) + unit, timeText(times[at])]
  }
  const [peak, when] = peakCells(echo.trace, echo.heardAt ? '' : result.geometry ? ' m' : ' √m')
  const cells = grid ? ` in k-space, on up to ${grid.columns} × ${grid.rows} cells,` : ''
  const work =
    method === 'synthesis' ? `Synthesised from ${steps} frequencies` : `Marched ${counted(steps, 'step')}${cells}`
  const where = echo.heardAt ? `at (${placeText(echo.heardAt)})` : `toward ${rounded(echo.angle)}°`
  const isSilent = echo.trace.every((value) => value === 0)
  const clock = timeUnit === 'm' ? ' Times are the distances that sound travels.' : ''
  return [
    ...(scene.name ? [printable(scene.name)] : []),
    `${waveformText(result.waveform)}, heard for ${timeText(times[times.length - 1])}.${clock}`,
    ...(medium ? [`Through ${printable(medium)}.`] : []),
    `Time zero: ${timeZeroText(scene, result, { place: placeText, time: timeText })}.`,
    `${work} in ${rounded(seconds, 2)} s.`,
    accuracyText(result),
    `The signal peaks at ${peakCells(result.signal)[1]}. ${isSilent ? 'Nothing echoes.' : `The echo ${where} peaks at ${when}, at ${peak}.`}`,
    ...table(
      'Peaks at the probes',
      ['Position', 'Scattered', 'At', 'Total', 'At'],
      probes.map(({ position, scattered, total }) => [
        `(${position.join(', ')})`,
        ...peakCells(scattered),
        ...peakCells(total),
      ]),
    ),
  ].join('\n')
}

function waveformText(waveform: Waveform): string {
  const cycles = 'cycles' in waveform ? ` of ${waveform.cycles} cycles` : ''
  return (
    WAVEFORM_NAMES[waveform.type] + cycles + ('bandwidth' in waveform ? ` and bandwidth ${waveform.bandwidth}` : '')
  )
}

function accuracyText({ errorEstimate, converged, tolerance }: PulseResult): string {
  if (errorEstimate === null) return 'The error was not estimated, because the scene fixes the size of a grid.'
  const verdict = `the tolerance of ${brief(tolerance)} is ${converged ? 'met' : 'NOT met'}`
  return `The traces' error is estimated at ${brief(errorEstimate)} of their peaks; ${verdict}.`
}
