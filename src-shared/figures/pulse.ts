import { echoPlaceText, methodText, timeZeroNote, waveformText } from '@shared/analyses/pulse/captions'
import { clockOf } from '@shared/analyses/pulse/clock'
import type { PulseResult } from '@shared/analyses/pulse/pulse'
import type { Scene } from '@shared/document/schema'
import { measuresOf, type Measures } from '@shared/results/measures'
import { probeName } from '@shared/text/scene-names'
import { capitalised } from '@shared/text/wording'
import { displayFrequencyUnit, displayLengthUnit } from '@shared/units/display'
import { caption, errorText, toneOf } from './captions'
import type { LineChart } from './chart'
import type { FieldPart } from './field/quantities'
import type { Figure } from './figure'
import { styledCurves, type Curve } from './line-plot'
import type { FramePlan } from './plan'

/** A pulse's result with the scene that it was sent at. */
export interface SentPulse {
  scene: Scene
  result: PulseResult
}

/** The numbers of the probes that have a trace of this part. */
export function heardProbes({ probes }: PulseResult, part: FieldPart): number[] {
  return probes.flatMap((probe, i) => (probe[part] ? i : []))
}

export const signalText = ({ scene, result }: SentPulse): string =>
  `${waveformText(result.waveform)} at ${toneOf(scene.wave)}${result.medium ? `, through ${result.medium}` : ''}`

const pulseCaption = (sent: SentPulse, ...subject: string[]): string =>
  caption(signalText(sent), ...subject, methodText(sent.result), errorText(sent.result))

const echoText = ({ echo }: PulseResult): string => `Echo ${echoPlaceText(echo)}`

function againstTime(result: PulseResult, traces: Omit<Curve, 'x'>[], xTitle: string, yTitle: string): LineChart {
  const { size } = clockOf(result)
  const x = result.times.map((time) => time / size)
  const series = styledCurves(traces.map((trace) => ({ ...trace, x })))
  return { kind: 'line', x: { title: xTitle, range: [0, x[x.length - 1]] }, y: { title: yTitle }, series }
}

export function probeTracesChart(result: PulseResult, part: FieldPart, probes: number[]): LineChart {
  const traces = probes.map((i) => ({ name: probeName(i), y: result.probes[i][part] ?? [] }))
  const title = `${capitalised(part)} field${probes.length === 1 ? ` at ${traces[0].name}` : ''}`
  return againstTime(result, traces, clockOf(result).axisTitle, title)
}

export function probeTracesFigure(sent: SentPulse, part: FieldPart, probes: number[]): Figure<LineChart> {
  return {
    id: 'probe-traces',
    label: 'Probe traces',
    caption: pulseCaption(sent, timeZeroNote(sent.scene, sent.result)),
    plot: probeTracesChart(sent.result, part, probes),
  }
}

export function echoChart(result: PulseResult): LineChart {
  const far = `Echo × ${result.geometry ? 'r' : '√r'} (${measuresOf(result).amplitudeUnit})`
  const title = result.echo.heardAt ? 'Scattered field at the source' : far
  return againstTime(result, [{ name: 'Echo', y: result.echo.trace }], clockOf(result).echoAxisTitle, title)
}

export function echoFigure(sent: SentPulse): Figure<LineChart> {
  const { scene, result } = sent
  const subject = [echoText(result), timeZeroNote(scene, result)]
  return { id: 'echo', label: 'Echo', caption: pulseCaption(sent, ...subject), plot: echoChart(result) }
}

/** `size` is the unit of x, in hertz or in radians per metre. */
export function bandOf({ echo }: PulseResult): { x: number[]; title: string; size: number } {
  const { frequencies, wavenumbers } = echo.spectrum
  if (frequencies) {
    const { name, hertz } = displayFrequencyUnit(frequencies[frequencies.length - 1])
    return { x: frequencies.map((frequency) => frequency / hertz), title: `Frequency (${name})`, size: hertz }
  }
  const { name, metres } = displayLengthUnit(1)
  return { x: wavenumbers.map((wavenumber) => wavenumber * metres), title: `Wavenumber (1/${name})`, size: 1 / metres }
}

/** How the echo's spectrum over the signal's is given as a level. */
export function echoLevelOf(result: PulseResult): Pick<Measures, 'level' | 'levelName' | 'levelUnit'> {
  if (!result.echo.heardAt) return measuresOf(result)
  return { level: (re, im) => 20 * Math.log10(Math.hypot(re, im)), levelName: 'echo level', levelUnit: 'dB' }
}

/** The spectra of the echo and the signal, each over its peak, and on a second axis their true ratio as a level. */
export function spectrumChart(result: PulseResult): LineChart {
  const { source, re, im } = result.echo.spectrum
  const { level, levelName, levelUnit } = echoLevelOf(result)
  const { x, title } = bandOf(result)
  const echo = source.map((size, i) => size * Math.hypot(re[i], im[i]))
  const peak = Math.max(...echo) || 1
  const curves = styledCurves([
    { name: 'Echo', x, y: echo.map((size) => size / peak) },
    { name: 'Signal', x, y: source },
    { name: `${capitalised(levelName)} (right)`, x, y: re.map((_, i) => level(re[i], im[i])) },
  ])
  return {
    kind: 'line',
    x: { title },
    y: { title: 'Magnitude over its peak', range: [0, 1.05] },
    right: { title: levelUnit },
    series: curves.map((curve, i) => ({ ...curve, marker: undefined, axis: i === 2 ? 'right' : undefined })),
  }
}

export function spectrumFigure(sent: SentPulse): Figure<LineChart> {
  const { result } = sent
  return {
    id: 'echo-spectrum',
    label: 'Echo spectrum',
    caption: pulseCaption(sent, echoText(result)),
    plot: spectrumChart(result),
  }
}

/** `remarks` go into the caption, as a frame's time does. */
export function frameFigure(sent: SentPulse, frame: Omit<FramePlan, 'kind' | 'scene'>, ...remarks: string[]): Figure {
  const { scene, result } = sent
  const cautions = result.converged ? [] : [errorText(result)]
  return {
    id: 'pulse-frame',
    label: 'Pulse frame',
    caption: caption(signalText(sent), ...remarks, timeZeroNote(scene, result), ...cautions),
    plot: { kind: 'frame', scene, ...frame },
  }
}
