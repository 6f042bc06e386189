import type { Labelled, Presentation } from '@shared/analyses/presentation'
import { errorText } from '@shared/figures/captions'
import type { Figure } from '@shared/figures/figure'
import { MOST_CURVES } from '@shared/figures/line-plot'
import { measuredPoints } from '@shared/figures/measured'
import {
  echoChart,
  echoFigure,
  heardProbes,
  probeTracesFigure,
  signalText,
  spectrumFigure,
} from '@shared/figures/pulse'
import { comparedEchoes, comparedSpectra, comparedTraces } from '@shared/figures/pulse-comparison'
import type { MeasuredPoints } from '@shared/figures/strokes'
import { spectrumCsv, tracesCsv } from '@shared/io/export/pulse-csv'
import { formatNumber } from '@shared/units/format'
import { methodText, placeText, timeZeroNote } from './captions'
import { clockOf } from './clock'
import type { PulseResult } from './pulse'
import type { PulseAnalysis } from './schema'

type Options = Partial<Pick<PulseAnalysis, 'figure' | 'measured'>>

/** Beside variants each probe takes a figure, and more would bury the rest of a report. */
const MOST_PROBE_FIGURES = 4

function figures(runs: Labelled<PulseResult>[], { figure, measured = [] }: Options): Figure[] {
  const [first] = runs
  const heard = heardProbes(first.result, 'total')
  // A curve that names no reading is in the units of the chosen plot.
  const chosen = figure?.reading ?? (heard.length > 0 ? 'probe-traces' : 'echo')
  const over = (reading: string): MeasuredPoints[] =>
    measuredPoints(
      measured.filter((curve) => (curve.reading ?? chosen) === reading),
      [reading],
    )
  const isAlone = (reading: string): boolean => runs.length === 1 && over(reading).length === 0
  const traces = isAlone('probe-traces')
    ? [probeTracesFigure(first, 'total', heard.slice(0, MOST_CURVES))]
    : heard
        .slice(0, MOST_PROBE_FIGURES)
        .map((probe, i) => comparedTraces(runs, probe, i === 0 ? over('probe-traces') : []))
  return [
    isAlone('echo') ? echoFigure(first) : comparedEchoes(runs, over('echo')),
    isAlone('echo-spectrum') ? spectrumFigure(first) : comparedSpectra(runs, over('echo-spectrum')),
    ...(heard.length > 0 ? traces : []),
  ]
}

function peakOf({ echo: { trace }, ...result }: PulseResult): string[] {
  const peak = trace.reduce((best, value, i) => (Math.abs(value) > Math.abs(trace[best]) ? i : best), 0)
  return [formatNumber(Math.abs(trace[peak]), 2), clockOf(result).read(result.times[peak])]
}

export const PULSE_PRESENTATION: Presentation<PulseResult, Options> = {
  figures,
  tables: (runs) => [
    {
      caption: 'The largest sample of the echo',
      columns: [
        { heading: 'Design' },
        ...[runs[0].result.echo.heardAt ? 'Heard at' : 'Heard toward', echoChart(runs[0].result).y.title, 'At'].map(
          (heading) => ({ heading, numeric: true }),
        ),
      ],
      rows: runs.map(({ label, result }) => [
        label,
        result.echo.heardAt ? placeText(result.echo.heardAt) : `${formatNumber(result.echo.angle, 6)}°`,
        ...peakOf(result),
      ]),
    },
  ],
  files: ({ result }) => ({ 'traces.csv': tracesCsv(result), 'spectrum.csv': spectrumCsv(result) }),
  accuracy: (run) =>
    `${signalText(run)}. ${methodText(run.result)}; ${errorText(run.result)}. ${timeZeroNote(run.scene, run.result)}.`,
  shortfalls: ({ result }) =>
    result.converged || result.errorEstimate === null ? [] : ['The traces missed their tolerance.'],
  warnings: ({ result }) => result.warnings,
}
