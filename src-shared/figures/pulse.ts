import type { Data, Layout } from 'plotly.js-dist'
import { measuresOf } from '@shared/results/measures'
import { capitalised } from '@shared/text/wording'
import type { PulseResult } from '@shared/analyses/pulse/pulse'
import type { FieldPart } from './field/quantities'
import { clockOf } from '@shared/analyses/pulse/clock'
import { probeName } from '@shared/text/scene-names'
import { displayFrequencyUnit, displayLengthUnit } from '@shared/units/display'
import type { Figure, FigureStyle } from '@renderer/plotting/plotly-plot'
import { drawLines, type Line } from './line-plot'

/** As many as colours and dashes can tell apart. */
export const MOST_TRACES = 9

/** The numbers of the probes that have a trace of this part. */
export function heardProbes({ probes }: PulseResult, part: FieldPart): number[] {
  return probes.flatMap((probe, i) => (probe[part] ? i : []))
}

function againstTime(
  result: PulseResult,
  traces: Omit<Line, 'x'>[],
  [xTitle, yTitle]: [string, string],
  style: FigureStyle,
): Figure {
  const { size } = clockOf(result)
  const x = result.times.map((time) => time / size)
  const lines = traces.map((trace) => ({ ...trace, x }))
  return drawLines(lines, { title: xTitle, range: [0, x[x.length - 1]], hoverformat: '.4~g' }, { title: yTitle }, style)
}

export function drawProbeTraces(result: PulseResult, part: FieldPart, probes: number[], style: FigureStyle): Figure {
  const traces = probes.map((i) => ({ name: probeName(i), y: result.probes[i][part] ?? [] }))
  const title = `${capitalised(part)} field${probes.length === 1 ? ` at ${traces[0].name}` : ''}`
  return againstTime(result, traces, [clockOf(result).axisTitle, title], style)
}

export function drawEcho(result: PulseResult, style: FigureStyle): Figure {
  const title = `Echo × ${result.geometry ? 'r' : '√r'} (${measuresOf(result).amplitudeUnit})`
  return againstTime(result, [{ name: 'Echo', y: result.echo.trace }], [clockOf(result).echoAxisTitle, title], style)
}

function bandOf({ echo }: PulseResult): { x: number[]; title: string } {
  const { frequencies, wavenumbers } = echo.spectrum
  if (frequencies) {
    const { name, hertz } = displayFrequencyUnit(frequencies[frequencies.length - 1])
    return { x: frequencies.map((frequency) => frequency / hertz), title: `Frequency (${name})` }
  }
  const { name, metres } = displayLengthUnit()
  return { x: wavenumbers.map((wavenumber) => wavenumber * metres), title: `Wavenumber (1/${name})` }
}

/** The spectra of the echo and the signal, each over its peak, and on a second axis their true ratio as a level. */
export function drawSpectrum(result: PulseResult, style: FigureStyle): Figure {
  const { source, re, im } = result.echo.spectrum
  const { level, levelName, levelUnit } = measuresOf(result)
  const { x, title } = bandOf(result)
  const echo = source.map((size, i) => size * Math.hypot(re[i], im[i]))
  const peak = Math.max(...echo) || 1
  const lines = [
    { name: 'Echo', x, y: echo.map((size) => size / peak) },
    { name: 'Signal', x, y: source },
    { name: `${capitalised(levelName)} (right)`, x, y: re.map((_, i) => level(re[i], im[i])) },
  ]
  const { data, layout } = drawLines(
    lines,
    { title, hoverformat: '.4~g' },
    { title: 'Magnitude over its peak', range: [0, 1.05] },
    style,
  )
  const yaxis2: Layout['yaxis'] = {
    ...layout.yaxis,
    title: { ...layout.yaxis?.title, text: levelUnit },
    range: undefined,
    overlaying: 'y',
    side: 'right',
    showgrid: false,
    tickmode: 'auto',
  }
  return {
    data: data.map((line, i): Data =>
      line.type === 'scatter' ? { ...line, mode: 'lines', yaxis: i === 2 ? 'y2' : 'y' } : line,
    ),
    layout: { ...layout, yaxis2 },
  }
}
