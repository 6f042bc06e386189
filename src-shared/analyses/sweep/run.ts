import type { Scene } from '@shared/document/schema'
import { asSentence, counted } from '@shared/text/wording'
import { formatCount, formatScientific } from '@shared/units/format'
import { missedTolerance, pointCount, type Sweep, type SweepPoint } from './sweep'
import type { Variable } from './variable'

export interface SweepPlan {
  sweep: Sweep
  /** One for each axis. */
  variables: Variable[]
}

/** A sweep with its scene and the points so far, which are in order and may have gaps. */
export interface SweepRun extends SweepPlan {
  scene: Scene
  points: SweepPoint[]
  seconds: number
}

export const isMap = ({ sweep }: SweepPlan): boolean => sweep.axes.length > 1 || sweep.angles !== undefined

export function missingFrom({ sweep, points }: SweepRun): number[] {
  const done = new Set(points.map(({ index }) => index))
  return [...Array(pointCount(sweep)).keys()].filter((index) => !done.has(index))
}

/** Such a message goes on to name the obstacles as the user knows them. */
const PATH_OF_OVERLAP = /^obstacles\[\d+\]: (?=.*overlaps)/

export const hasFailed = (point: SweepPoint): boolean => 'failure' in point

/** What went wrong at a point, or else what the solver warned of; empty if nothing. */
export function remarkOn(point: SweepPoint): string {
  if ('failure' in point) return `Failed. ${asSentence(point.failure.replace(PATH_OF_OVERLAP, ''))}`
  return [...(missedTolerance(point) ? ['Missed the tolerance'] : []), ...point.warnings].map(asSentence).join(' ')
}

export function errorOf({ errorEstimate }: SweepPoint): string {
  return errorEstimate === null ? 'not estimated' : formatScientific(errorEstimate)
}

/** How complete and how accurate a run is, in clauses. */
export function accountOf({ sweep, points }: SweepRun): { extent: string; accuracy: string[]; flaws: string[] } {
  const total = sweep.adaptive ? points.length : pointCount(sweep)
  const [failed, missed] = [hasFailed, missedTolerance].map((isSo) => points.filter(isSo).length)
  const reduced = points.filter((point) => 'reduced' in point).length
  const worst = points.reduce((most, { errorEstimate }) => Math.max(most, errorEstimate ?? -1), -1)
  const error = worst < 0 ? 'error not estimated' : `worst estimated error ${formatScientific(worst)}`
  return {
    extent: `${points.length < total ? `${formatCount(points.length)} of ` : ''}${pointsText(total)}`,
    accuracy:
      points.length > failed ? [error, ...(reduced > 0 ? [`${formatCount(reduced)} from reduced models`] : [])] : [],
    flaws: [
      ...(failed > 0 ? [`${formatCount(failed)} failed`] : []),
      ...(missed > 0 ? [`${formatCount(missed)} missed the tolerance`] : []),
    ],
  }
}

export const pointsText = (count: number): string => counted(count, 'point')

/** The run at one value of its first axis, as a sweep over the other axes. */
export function sliceOf(run: SweepRun, place: number): SweepRun {
  const sweep = { ...run.sweep, axes: run.sweep.axes.slice(1) }
  const count = pointCount(sweep)
  const points = run.points
    .filter(({ index }) => Math.floor(index / count) === place)
    .map((point) => ({ ...point, index: point.index % count, values: point.values.slice(1) }))
  return { ...run, sweep, variables: run.variables.slice(1), points }
}
