import { formatFixed, formatNumber, sectionUnitFor } from '@shared/units/format'
import { runShowing, type Reading } from './readings'
import { errorOf, hasFailed, type SweepRun } from './run'
import { solvedOrNull, type SweepPoint } from './sweep'
import { scaleOf, type Scale } from './variable'

export interface SweepForm {
  reading: Reading
  /** Heeded only where the one axis is an angle. */
  polar: boolean
  /** Adds a strip with the error estimates to a Cartesian curve. */
  errors: boolean
  /** Of the first axis. Unless given, it is logarithmic if its values are in equal ratios. */
  logarithmic?: boolean
}

/** A run in display units, for its plot and its table. */
export interface SweepView extends SweepForm {
  run: SweepRun
  scales: Scale[]
  unit: string
  /** That unit, in the reading's own. */
  size: number
  isLevel: boolean
  valueOf(point: SweepPoint): number | null
  valueText(point: SweepPoint): string
  placeText(point: SweepPoint): string
  /** The lines that are shown on pointing at it. */
  describe(point: SweepPoint): string[]
}

export const canBePolar = ({ variables }: SweepRun): boolean =>
  variables.length === 1 && variables[0].quantity === 'angle'

/** One view for each curve of its reading. */
export function curvesOf(view: SweepView): SweepView[] {
  const { run, polar, errors, logarithmic } = view
  return view.reading.curves?.map((reading) => viewOf(run, { reading, polar, errors, logarithmic })) ?? [view]
}

export function viewOf(whole: SweepRun, form: SweepForm): SweepView {
  const { reading } = form
  const run = runShowing(whole, reading)
  const scales = run.variables.map((variable, axis) => scaleOf(variable, run.sweep.axes[axis].values))
  const isLevel = reading.unit.startsWith('dB')

  function rawOf(point: SweepPoint): number | null {
    const solved = solvedOrNull(point)
    return solved && reading.of(solved)
  }
  const { symbol: unit, size } = !reading.power
    ? { symbol: reading.unit, size: 1 }
    : sectionUnitFor(
        run.points.reduce((most, point) => Math.max(most, rawOf(point) ?? 0), 0),
        reading.power,
      )

  function valueOf(point: SweepPoint): number | null {
    const raw = rawOf(point)
    return raw === null ? null : raw / size
  }
  function valueText(point: SweepPoint): string {
    const value = valueOf(point)
    const solved = solvedOrNull(point)
    if (solved && reading.text) return reading.text(solved)
    return value === null ? '–' : isLevel ? formatFixed(value, 2) : formatNumber(value)
  }
  const placeText = ({ values }: SweepPoint): string => values.map((value, axis) => scales[axis].text(value)).join(', ')
  const describe = (point: SweepPoint): string[] =>
    hasFailed(point)
      ? [placeText(point)]
      : [
          placeText(point),
          ...(run.sweep.angles ? [] : [`${valueText(point)} ${unit}`.trim()]),
          `Error ${errorOf(point)}`,
        ]

  const polar = form.polar && canBePolar(run)
  return { ...form, polar, run, scales, unit, size, isLevel, valueOf, valueText, placeText, describe }
}
