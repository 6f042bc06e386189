import type { Labelled, Presentation, ResultTable } from '@shared/analyses/presentation'
import { toleranceOf } from '@shared/document/quantities'
import { labelledFigure } from '@shared/figures/captions'
import type { Figure } from '@shared/figures/figure'
import { measuredPoints } from '@shared/figures/measured'
import { nthStroke } from '@shared/figures/strokes'
import type { SweepOverlays } from '@shared/figures/sweep/curve'
import { sweepFigure } from '@shared/figures/sweep/figure'
import { frdAbsence, frdArchive } from '@shared/io/export/frd'
import { sweepCsv, sweepMapCsv } from '@shared/io/export/sweep-csv'
import { earnedDigits, levelText } from '@shared/results/levels'
import { measuresOf } from '@shared/results/measures'
import { titleOf } from '@shared/results/readouts'
import { subjectOf } from '@shared/results/subject'
import { METHOD_LABELS } from '@shared/text/method-names'
import { asSentence, listed } from '@shared/text/wording'
import { formatFixed, formatNumber, formatScientific } from '@shared/units/format'
import { readingsOf, readingsOfRun } from './readings'
import { accountOf, hasFailed, isMap, remarkOn, sliceOf, type SweepRun } from './run'
import type { SweepAnalysis } from './schema'
import { missedTolerance, solvedOrNull, type SweepPoint } from './sweep'
import { nameOf, scaleOf } from './variable'
import { viewOf, type SweepView } from './view'

type Options = Partial<Pick<SweepAnalysis, 'figure' | 'measured'>> & Pick<SweepOverlays, 'resonances'>
type Run = Labelled<SweepRun>

/** More curves than this could not be told apart in one plot, and more maps would bury the rest of a report. */
const MOST_SLICES = 8
/** A longer table, or a wider one, is left to the CSV file. */
const MOST_ROWS = 50
const MOST_COLUMNS = 6

/** The reading is one of those of `own`, so that compared runs show the same one. */
function viewWith(run: SweepRun, { figure }: Options, own = run): SweepView {
  const readings = readingsOfRun(own)
  const chosen = readings.find(({ id }) => id === figure?.reading)
  return viewOf(run, { polar: true, errors: false, ...figure, reading: chosen ?? readings[0] })
}

/** What a radiator is judged by. Its report shows them all, since one sweep gives them all. */
const RADIATOR_READINGS = ['directivity', 'on-axis', 'directivity-index', 'beamwidth', 'impedance']

/** The options of each figure: those that were saved, and then a radiator's others. */
function reportedOptions(run: SweepRun, options: Options): Options[] {
  if (subjectOf(run.scene) !== 'radiator' || run.sweep.axes.length > 1) return [options]
  const shown = viewWith(run, options).reading.id
  const others = RADIATOR_READINGS.filter((id) => id !== shown && readingsOfRun(run).some((own) => own.id === id))
  // A measured curve that names no reading is in the units of the chosen one.
  const measured = options.measured?.filter(({ reading }) => reading !== undefined)
  return [options, ...others.map((reading) => ({ ...options, figure: { ...options.figure, reading }, measured }))]
}

/** A run for each of the first values of its first axis, labelled with that value. */
function slicesOf({ label, scene, result }: Run): Run[] {
  const [{ values }] = result.sweep.axes
  const { text } = scaleOf(result.variables[0], values)
  return values.slice(0, MOST_SLICES).map((value, place) => ({
    label: [label, `${nameOf(result.variables[0])} = ${text(value)}`].filter(Boolean).join(', '),
    scene,
    result: sliceOf(result, place),
  }))
}

function curvesFigure([first, ...others]: Run[], options: Options): Figure {
  const view = viewWith(first.result, options)
  return sweepFigure(view, {
    name: others.length > 0 ? first.label : 'Computed',
    compared: others.map(({ label, result, stroke }, i) => ({
      name: label,
      view: viewWith(result, options, first.result),
      stroke: stroke ?? nthStroke(i + 1),
    })),
    measured: measuredPoints(options.measured, [view.reading.id]),
    resonances: options.resonances,
  })
}

/** A map has room for two axes, of which a far field's angle is one. Any before those are taken value by value. */
function mapFigures(run: Run, options: Options): Figure[] {
  const { axes, angles } = run.result.sweep
  if (axes.length + (angles ? 1 : 0) > 2) {
    return slicesOf(run)
      .flatMap((slice) => mapFigures(slice, options))
      .slice(0, MOST_SLICES)
  }
  return [labelledFigure(sweepFigure(viewWith(run.result, options)), run.label)]
}

function figures(runs: Run[], saved: Options): Figure[] {
  return reportedOptions(runs[0].result, saved).flatMap((options, i) =>
    figuresOfReading(runs, options).map((figure) =>
      i === 0 ? figure : { ...figure, id: `${figure.id}-${options.figure?.reading}` },
    ),
  )
}

function figuresOfReading(runs: Run[], options: Options): Figure[] {
  const first = viewWith(runs[0].result, options).run
  if (!isMap(first)) return [curvesFigure(runs, options)]
  const { axes, angles } = first.sweep
  const hasFewCurves = !angles && axes.length === 2 && axes[0].values.length <= MOST_SLICES
  return runs.flatMap((run) => {
    const label = runs.length > 1 ? run.label : ''
    const maps = mapFigures({ ...run, label }, options)
    if (!hasFewCurves) return maps
    const curves = curvesFigure(slicesOf({ ...run, label: '' }), { ...options, resonances: undefined })
    return [labelledFigure({ ...curves, id: 'sweep-curves' }, label), ...maps]
  })
}

/** In the unit of `shown`, since each view has chosen its own. */
function cellOf(view: SweepView, shown: SweepView, point: SweepPoint | undefined): string {
  if (point && hasFailed(point)) return 'failed'
  const solved = point && solvedOrNull(point)
  const value = solved ? view.valueOf(solved) : null
  if (!solved || value === null) return '–'
  const { id, text } = view.reading
  if (text) return text(solved)
  if (id === 'backscatter' || id === 'forward')
    return levelText(solved[id] ?? undefined, solved, measuresOf(view.run.scene))
  return view.isLevel
    ? formatFixed(value, 2)
    : formatNumber((value * view.size) / shown.size, earnedDigits(solved.errorEstimate))
}

function tables(runs: Run[], options: Options): ResultTable[] {
  // A table has no room for a map of the far field, so it gives the scene's first reading.
  const [{ result: first }] = runs
  const chosen = viewWith(first, options)
  const reading = chosen.run.sweep.angles ? readingsOf(first.scene)[0] : chosen.reading
  return (reading.curves ?? [reading]).slice(0, MOST_COLUMNS).flatMap((curve) =>
    readingTables(
      runs,
      runs.map(({ result }) => viewOf(result, { reading: curve, polar: false, errors: false })),
    ),
  )
}

function readingTables(runs: Run[], views: SweepView[]): ResultTable[] {
  const [shown] = views
  const quantity = titleOf({ label: shown.reading.label, unit: shown.unit })
  function extremes(view: SweepView): string[] {
    const valued = view.run.points.filter((point) => view.valueOf(point) !== null)
    const sorted = valued.sort((a, b) => Number(view.valueOf(a)) - Number(view.valueOf(b)))
    return [sorted.at(0), sorted.at(-1)].flatMap((point) => [
      cellOf(view, shown, point),
      point ? view.placeText(point) : '–',
    ])
  }
  const summary: ResultTable = {
    caption: `${quantity}: the least and the greatest of the points`,
    columns: [
      { heading: 'Design' },
      ...['Least', 'At', 'Greatest', 'At'].map((heading) => ({ heading, numeric: true })),
    ],
    rows: views.map((view, i) => [runs[i].label, ...extremes(view)]),
  }
  const { points } = shown.run
  if (points.length > MOST_ROWS || runs.length > MOST_COLUMNS) return [summary]
  const headings = [...shown.scales.map(({ title }) => title), ...runs.map(({ label }) => label)]
  const rows = points.map(({ index, values }) => [
    ...values.map((value, axis) => formatNumber(value / shown.scales[axis].size, 6)),
    ...views.map((view) =>
      cellOf(
        view,
        shown,
        view.run.points.find((point) => point.index === index),
      ),
    ),
  ])
  return [summary, { caption: quantity, columns: headings.map((heading) => ({ heading, numeric: true })), rows }]
}

/** Each distinct remark once, with the first point that it applies to. */
function remarksOn(run: SweepRun, remarksOf: (point: SweepPoint) => string[]): string[] {
  const { placeText } = viewWith(run, {})
  const places = new Map<string, SweepPoint[]>()
  for (const point of run.points) {
    for (const remark of remarksOf(point)) {
      if (!places.has(remark)) places.set(remark, [])
      places.get(remark)?.push(point)
    }
  }
  const remarks = [...places].map(
    ([remark, [first, ...rest]]) =>
      `At ${placeText(first)}${rest.length > 0 ? ` and ${rest.length} more` : ''}: ${remark}`,
  )
  const unlisted = remarks.length - MOST_SLICES
  return unlisted > 0 ? [...remarks.slice(0, MOST_SLICES), `There are ${unlisted} more such remarks.`] : remarks
}

const fallsShort = (point: SweepPoint): boolean => hasFailed(point) || missedTolerance(point)

export const SWEEP_PRESENTATION: Presentation<SweepRun, Options> = {
  figures,
  tables,
  files({ scene, result: { sweep, points } }) {
    const measures = measuresOf(scene)
    return {
      'sweep.csv': sweepCsv(sweep, points, measures),
      ...(sweep.angles && { 'sweep-map.csv': sweepMapCsv(sweep, points, measures) }),
      ...(!frdAbsence(scene, sweep) && { 'frd.zip': frdArchive(scene, points) }),
    }
  },
  accuracy({ scene, result }) {
    const { extent, accuracy, flaws } = accountOf(result)
    const methods = new Set(result.points.flatMap((point) => solvedOrNull(point)?.method ?? []))
    const by = listed(
      [...methods].map((method) => METHOD_LABELS[method].toLowerCase()),
      'and',
    )
    const tolerance = `tolerance ${formatScientific(toleranceOf(scene))}`
    return asSentence([by ? `${extent} by ${by}` : extent, tolerance, ...accuracy, ...flaws].join('; '))
  },
  shortfalls: ({ result }) => remarksOn(result, (point) => (fallsShort(point) ? [remarkOn(point)] : [])),
  warnings: ({ result }) =>
    remarksOn(result, (point) => (fallsShort(point) ? [] : (solvedOrNull(point)?.warnings.map(asSentence) ?? []))),
}
