import { measuresOf, type Measures } from '@shared/formats/measures'
import { axisHeading } from '@shared/sweep/axis-heading'
import { missedTolerance, pointCount, type SweepAxis, type SweepPoint } from '@shared/sweep/sweep'
import { aligned } from '@main/cli/terminal'
import type { SweepResult } from './sweep-output'

const MOST_NOTICES = 10

export const pointsText = (count: number): string => `${count} point${count === 1 ? '' : 's'}`

/** "frequency = 200, direction = 30". */
export const placeText = (axes: SweepAxis[], values: number[]): string =>
  axes.map(({ parameter }, axis) => `${parameter} = ${values[axis]}`).join(', ')

function cells(point: SweepPoint, { level }: Measures): string[] {
  if ('failure' in point) return ['-', '-', '-', '-', '-', 'FAILED']
  const { backscatter, forward, crossSection, errorEstimate } = point
  return [
    ...[level(...backscatter), level(...forward)].map((dB) => (Number.isFinite(dB) ? dB.toFixed(2) : 'none')),
    ...[crossSection.scattering, crossSection.absorption].map((size) => (size === 0 ? '0' : size.toPrecision(4))),
    errorEstimate?.toExponential(1) ?? 'unknown',
    missedTolerance(point) ? 'MISSED' : '',
  ]
}

/** What `sweep` and `merge` print without --json. */
export function sweepTable(result: SweepResult): string {
  const { axes, points, part, seconds } = result
  const measures = measuresOf(result)
  const sections = ['scattering', 'absorption'].map((name) => `${name} (${measures.sectionUnit})`)
  const total = pointCount(result)
  const extent = points.length < total ? `${points.length} of ${pointsText(total)}` : pointsText(total)
  return [
    ...aligned([
      [...axes.map(({ parameter }) => axisHeading(parameter)), 'back (dB)', 'forward (dB)', ...sections, 'error', ''],
      ...points.map((point) => [...point.values.map(String), ...cells(point, measures)]),
    ]),
    '',
    `${part ? `Share ${part.number}/${part.count}: ` : ''}${extent} in ${Number(seconds.toPrecision(2))} s. ` +
      `Levels are ${measures.levelName}s in ${measures.levelUnit}.`,
  ].join('\n')
}

/** Failures, then warnings, each said once however many points have it. */
export function sweepNotices({ axes, points }: SweepResult): string[] {
  function gathered(kind: string, messagesOf: (point: SweepPoint) => string[]): string[] {
    const groups = new Map<string, { first: SweepPoint; count: number }>()
    for (const point of points) {
      for (const message of messagesOf(point)) {
        const { first, count } = groups.get(message) ?? { first: point, count: 0 }
        groups.set(message, { first, count: count + 1 })
      }
    }
    const lines = [...groups].slice(0, MOST_NOTICES).map(([message, { first, count }]) => {
      const others = count > 1 ? ` and ${count - 1} more` : ''
      return `${kind} at ${placeText(axes, first.values)}${others}: ${message}`
    })
    return groups.size > MOST_NOTICES ? [...lines, `${kind} at further points; --json lists all`] : lines
  }
  const failed = points.filter((point) => 'failure' in point).length
  const missed = points.filter(missedTolerance).length
  return [
    ...gathered('failed', (point) => ('failure' in point ? [point.failure] : [])),
    ...gathered('warning', (point) => ('failure' in point ? [] : point.warnings)),
    ...(failed > 0 ? [`farfield: ${failed} of ${pointsText(points.length)} failed`] : []),
    ...(missed > 0 ? [`farfield: ${missed} of ${pointsText(points.length)} missed the tolerance`] : []),
  ]
}
