import type { Labelled } from '@shared/analyses/presentation'
import { timeZeroNote } from '@shared/analyses/pulse/captions'
import { clockOf } from '@shared/analyses/pulse/clock'
import type { PulseResult } from '@shared/analyses/pulse/pulse'
import { probeName } from '@shared/text/scene-names'
import { capitalised } from '@shared/text/wording'
import { caption } from './captions'
import type { LineChart, Series } from './chart'
import { accuracyText } from './far-field/conditions'
import type { Figure } from './figure'
import { bandOf, echoChart, echoLevelOf, signalText } from './pulse'
import { measuredSeries, nthStroke, type MeasuredPoints } from './strokes'

type Run = Labelled<PulseResult>

/** One curve of each run, in SI units, and how the first run's axes show it. */
interface Compared {
  id: string
  label: string
  x: { title: string; size: number }
  yTitle: string
  curveOf(result: PulseResult): { x: number[]; y: number[] }
}

function comparedFigure(
  runs: Run[],
  { id, label, x, yTitle, curveOf }: Compared,
  measured: MeasuredPoints[],
): Figure<LineChart> {
  const inUnits = <Points extends { x: number[] }>(points: Points): Points => ({
    ...points,
    x: points.x.map((value) => value / x.size),
  })
  const series = [
    ...runs.map((run, i): Series => ({
      name: runs.length > 1 ? run.label : 'Computed',
      ...inUnits(curveOf(run.result)),
      stroke: run.stroke ?? nthStroke(i),
    })),
    ...measured.map(inUnits).map(measuredSeries),
  ]
  const shared = (textOf: (run: Run) => string): string[] =>
    new Set(runs.map(textOf)).size === 1 ? [textOf(runs[0])] : []
  const origins = runs.map(({ scene, result: { errorEstimate, converged } }) => ({ scene, errorEstimate, converged }))
  // Time zero is set by where the obstacles begin, so it moves with them.
  const zero = shared(({ scene, result }) => timeZeroNote(scene, result)).at(0) ?? 'each design has its own time zero'
  const timeZero = id === 'echo-spectrum' ? [] : [zero]
  return {
    id,
    label,
    caption: caption(label, ...shared(signalText), ...timeZero, accuracyText(origins)),
    plot: { kind: 'line', x: { title: x.title }, y: { title: yTitle }, series },
  }
}

/** The echoes of several runs, or of one beside measurements against the time in seconds. */
export function comparedEchoes(runs: Run[], measured: MeasuredPoints[]): Figure<LineChart> {
  const [{ result: first }] = runs
  const { echoAxisTitle: title, size } = clockOf(first)
  const curveOf: Compared['curveOf'] = ({ times, echo }) => ({ x: times, y: echo.trace })
  return comparedFigure(
    runs,
    { id: 'echo', label: 'Echo', x: { title, size }, yTitle: echoChart(first).y.title, curveOf },
    measured,
  )
}

export function comparedTraces(runs: Run[], probe: number, measured: MeasuredPoints[]): Figure<LineChart> {
  const { axisTitle: title, size } = clockOf(runs[0].result)
  const label = `Total field at ${probeName(probe)}`
  const curveOf: Compared['curveOf'] = ({ times, probes }) => ({ x: times, y: probes[probe].total ?? [] })
  return comparedFigure(runs, { id: `probe-${probe + 1}`, label, x: { title, size }, yTitle: label, curveOf }, measured)
}

/** The echoes' spectra over the signal's, as levels. */
export function comparedSpectra(runs: Run[], measured: MeasuredPoints[]): Figure<LineChart> {
  const [{ result: first }] = runs
  const { level, levelName, levelUnit } = echoLevelOf(first)
  function curveOf({ echo: { spectrum } }: PulseResult): ReturnType<Compared['curveOf']> {
    const { frequencies, wavenumbers, re, im } = spectrum
    return { x: frequencies ?? wavenumbers, y: re.map((_, i) => level(re[i], im[i])) }
  }
  const yTitle = `${capitalised(levelName)} (${levelUnit})`
  return comparedFigure(
    runs,
    { id: 'echo-spectrum', label: 'Echo spectrum', x: bandOf(first), yTitle, curveOf },
    measured,
  )
}
