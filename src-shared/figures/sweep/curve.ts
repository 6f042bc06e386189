import type { Resonance } from '@shared/analyses/resonances/resonances'
import { hasFailed, type SweepRun } from '@shared/analyses/sweep/run'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import { curvesOf, type SweepView } from '@shared/analyses/sweep/view'
import { toleranceOf } from '@shared/document/quantities'
import {
  extremesOf,
  finiteOrNull,
  type Axis,
  type LineChart,
  type PolarChart,
  type Series,
  type Stroke,
} from '@shared/figures/chart'
import { levelRange } from '@shared/figures/far-field/view'
import { measuredSeries, nthStroke, RESULT_STROKE, type MeasuredPoints } from '@shared/figures/strokes'
import { roundUpNicely } from '@shared/units/rounding'
import { sweptAxis } from './axis'
import { pointing, resonanceMarks, sweepMarks, type Placing } from './marks'

/** Beyond so many, dots would only thicken the line. */
const MOST_DOTS = 120
/** A spectrum may span more than a pattern does, but a null is −∞ dB. */
const MOST_SPAN_DB = 100

/** Another sweep of the same reading over the same axis, such as a variant's. */
export interface ComparedSweep {
  name: string
  view: SweepView
  stroke: Stroke
}

export interface SweepOverlays {
  /** The index of the point that is in the scene. */
  present?: number
  /** The sweep's own name in the legend, which lists it only beside others. */
  name?: string
  compared?: ComparedSweep[]
  /** In SI units, degrees and decibels. */
  measured?: MeasuredPoints[]
  /** Marked along the foot of a spectrum. */
  resonances?: Resonance[]
}

function rangeOf({ polar, isLevel, unit }: SweepView, values: number[]): [number, number] {
  if (polar && isLevel) return levelRange(values)
  if (values.length === 0) return [0, 1]
  const [lowest, most] = extremesOf(values)
  if (unit === '') return [0, 1.02]
  if (!isLevel) return [Math.min(0, 1.06 * lowest), most > 0 ? 1.06 * most : 1]
  const least = Math.max(most - MOST_SPAN_DB, lowest)
  const margin = Math.max(0.06 * (most - least), (1 - (most - least)) / 2)
  return [least - margin, most + margin]
}

/** The points, with one that is null in every gap, so that the line does not bridge what is yet to come. */
function withGaps(points: SweepPoint[]): (SweepPoint | null)[] {
  return points.flatMap((point, i) => (i > 0 && points[i - 1].index < point.index - 1 ? [null, point] : [point]))
}

/** Every curve of a reading that has several. Where designs are compared, each keeps its colour. */
function curvesOfDesigns(designs: ComparedSweep[]): ComparedSweep[] {
  return designs.flatMap(({ name, view, stroke }) =>
    curvesOf(view).map((curve, i) =>
      designs.length === 1
        ? { name: curve.reading.label, view: curve, stroke: nthStroke(i) }
        : { name: `${name}: ${curve.reading.label}`, view: curve, stroke: { ...stroke, dashes: nthStroke(i).dashes } },
    ),
  )
}

/** One reading against one axis. A failed point lies on the foot of a Cartesian plot, or the rim of a polar one. */
export function sweepCurves(main: SweepView, overlays: SweepOverlays): LineChart | PolarChart {
  const { polar, reading, scales, unit } = main
  const { present, compared = [], measured = [] } = overlays
  const designs = [{ name: overlays.name ?? reading.label, view: main, stroke: RESULT_STROKE }, ...compared]
  const sweeps = reading.curves ? curvesOfDesigns(designs) : designs
  const measurements = measured.map(({ name, x, y }, i) =>
    measuredSeries({ name, x: x.map((value) => value / scales[0].size), y: y.map((value) => value / main.size) }, i),
  )
  /** Each view has chosen a unit for its own values, but they share one axis. */
  function valueOf(view: SweepView, point: SweepPoint): number | null {
    const value = view.valueOf(point)
    return value === null ? null : (value * view.size) / main.size
  }
  const values = [
    ...sweeps.flatMap(({ view }) => view.run.points.map((point) => valueOf(view, point))),
    ...measurements.flatMap(({ y }) => y),
  ]
  const range = rangeOf(
    main,
    values.map(finiteOrNull).filter((value) => value !== null),
  )
  const [foot, top] = range
  const along = ({ values }: SweepPoint): number => values[0] / scales[0].size
  const hasStrip = main.errors && !polar

  function seriesOf({ name, view, stroke }: ComparedSweep, rank: number): { curves: Series[]; marks: Series[] } {
    function heightOf(point: SweepPoint): number | null {
      const value = valueOf(view, point)
      return value === null ? null : finiteOrNull(Math.max(foot, value))
    }
    const edge = foot + (polar ? 0.96 : 0.03) * (top - foot)
    const place: Placing = (points) => ({
      x: points.map(along),
      y: points.map((point) => (hasFailed(point) ? edge : heightOf(point))),
    })
    const broken = withGaps(view.run.points)
    const filled = broken.map((point, i) => point ?? broken[i + 1]).filter((point) => point !== null)
    const isDotted = view.run.sweep.axes[0].values.length * sweeps.length <= MOST_DOTS
    const suffix = rank === 0 ? '' : `-${rank}`
    const curve: Series = {
      id: `sweep${suffix}`,
      name,
      x: filled.map(along),
      y: broken.map((point) => point && heightOf(point)),
      stroke,
      marker: isDotted ? { symbol: 'circle', colour: stroke.colour, size: 4 } : undefined,
      unlisted: sweeps.length + measured.length === 1,
      ...pointing(view, filled, ...(sweeps.length > 1 ? [name] : [])),
    }
    const errors = broken.map((point) => finiteOrNull(point?.errorEstimate || null))
    const strip: Series = { ...curve, id: `errors${suffix}`, y: errors, axis: 'strip', unlisted: true }
    const marks = sweepMarks(view, place, rank === 0 ? present : undefined).map((mark) => ({
      ...mark,
      id: mark.id + suffix,
    }))
    const curves = hasStrip ? [curve, strip] : [curve]
    // A click sets the scene to a point of its own sweep, which another's point is not.
    const unclickable = (series: Series): Series => (view.run === main.run ? series : { ...series, keys: undefined })
    return { curves: curves.map(unclickable), marks: marks.map(unclickable) }
  }

  const drawn = sweeps.map(seriesOf)
  const marks = drawn
    .flatMap(({ marks }) => marks)
    .map((mark, i, all) => ({
      ...mark,
      unlisted: mark.unlisted || all.findIndex(({ name }) => name === mark.name) < i,
    }))
  const series = [
    ...marks,
    ...resonanceMarks(main, overlays.resonances ?? [], foot + 0.03 * (top - foot)),
    ...drawn.flatMap(({ curves }) => curves),
    ...measurements,
  ]
  const title = unit ? `${reading.label} (${unit})` : reading.label
  if (polar) return { kind: 'polar', radial: { title, unit, range, step: roundUpNicely((top - foot) / 5) }, series }
  const x = axisAlong(main)
  if (!hasStrip) return { kind: 'line', x, y: { title, range }, series }
  const { strip, tolerance } = errorStrip(
    sweeps.map(({ view }) => view.run),
    x.range,
  )
  return { kind: 'line', x, y: { title, range }, strip, series: [...series, tolerance] }
}

/** Of the span, left free at each end. */
const END_MARGIN = 0.015

function axisAlong(view: SweepView): Axis & { range: [number, number] } {
  const axis = sweptAxis(view, 0)
  const [least, most] = extremesOf(view.run.sweep.axes[0].values.map((value) => value / view.scales[0].size))
  const ratio = (most / least) ** END_MARGIN
  const margin = END_MARGIN * (most - least || Math.abs(most) || 1)
  return { ...axis, range: axis.log && ratio > 1 ? [least / ratio, most * ratio] : [least - margin, most + margin] }
}

/** The axis of the error estimates, and the line of the tolerance across it. */
function errorStrip(runs: SweepRun[], ends: [number, number]): { strip: Axis; tolerance: Series } {
  const tolerance = toleranceOf(runs[0].scene)
  const estimates = runs.flatMap(({ points }) => points.flatMap(({ errorEstimate }) => errorEstimate || []))
  const [low, high] = extremesOf([tolerance, ...estimates].map(Math.log10).filter(Number.isFinite))
  const stroke = { colour: 'secondary', width: 1, dashes: [6, 4], opacity: 1 }
  return {
    strip: {
      title: 'Error',
      log: true,
      range: [10 ** (low - 0.5), 10 ** (high + 0.5)],
      step: Math.ceil((high - low + 1) / 3),
    },
    tolerance: {
      id: 'tolerance',
      name: 'Tolerance',
      x: ends,
      y: [tolerance, tolerance],
      stroke,
      axis: 'strip',
      unlisted: true,
      inert: true,
    },
  }
}
