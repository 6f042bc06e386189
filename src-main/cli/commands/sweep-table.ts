import { axisHeading } from '@shared/analyses/sweep/axis-heading'
import {
  missedTolerance,
  pointCount,
  radiates,
  solvedOrNull,
  type SolvedPoint,
  type SweepAxis,
  type SweepPoint,
} from '@shared/analyses/sweep/sweep'
import { readoutHeading } from '@shared/io/export/performance-csv'
import { measuresOf, type Measures } from '@shared/results/measures'
import { LOADS_NOTE, REACTANCE_NOTE, readoutsIn } from '@shared/results/readouts'
import { aligned, plainText } from '@main/cli/terminal'
import type { SweepResult } from './sweep-output'

const MOST_NOTICES = 10
/** More would not fit across a terminal; the files have them all. */
const MOST_PROBES = 2

export const pointsText = (count: number): string => `${count} point${count === 1 ? '' : 's'}`

/** "frequency = 200, direction = 30". */
export const placeText = (axes: SweepAxis[], values: number[]): string =>
  axes.map(({ parameter }, axis) => `${parameter} = ${values[axis]}`).join(', ')

interface Quantity {
  heading: string
  cell(point: SolvedPoint): string
}

const decibels = (level: number | null | undefined): string =>
  Number.isFinite(level) ? Number(level).toFixed(2) : 'none'

function quantitiesOf(points: SweepPoint[], { level, sectionUnit, integral }: Measures): Quantity[] {
  const section = (name: string, id: 'scattering' | 'absorption'): Quantity => ({
    heading: `${name} (${sectionUnit})`,
    cell: ({ crossSection }) => (crossSection[id] === 0 ? '0' : crossSection[id].toPrecision(4)),
  })
  const solved = points.flatMap((point) => solvedOrNull(point) ?? [])
  const readouts = readoutsIn(solved).map((readout) => ({
    heading: readoutHeading(readout),
    cell: (point: SolvedPoint) => plainText(readout.text(point)),
  }))
  if (radiates(points)) return readouts.length > 0 ? readouts : [section(`radiated ${integral}`, 'scattering')]
  const far = (heading: string, way: 'backscatter' | 'forward'): Quantity[] =>
    solved.some((point) => point[way]) || solved.every(({ insertionLoss }) => !insertionLoss)
      ? [{ heading, cell: ({ [way]: value }) => decibels(value && level(...value)) }]
      : []
  const scattering = [
    ...far('back (dB)', 'backscatter'),
    ...far('forward (dB)', 'forward'),
    section('scattering', 'scattering'),
    section('absorption', 'absorption'),
  ]
  const losses = solved.find((point) => !point.loads && point.insertionLoss)?.insertionLoss ?? []
  return [
    ...(readouts.length > 0 ? readouts : scattering),
    ...losses.slice(0, MOST_PROBES).map((_, probe): Quantity => ({
      heading: `insertion loss ${probe + 1} (dB)`,
      cell: ({ insertionLoss }) => decibels(insertionLoss?.[probe]),
    })),
  ]
}

function cells(point: SweepPoint, quantities: Quantity[]): string[] {
  if ('failure' in point) return [...quantities.map(() => '-'), '-', 'FAILED']
  return [
    ...quantities.map(({ cell }) => cell(point)),
    point.errorEstimate?.toExponential(1) ?? 'unknown',
    missedTolerance(point) ? 'MISSED' : '',
  ]
}

function levelNote(points: SweepPoint[], { levelName, levelUnit, linearSymbol }: Measures): string {
  const first = points.map(solvedOrNull).find((point) => point)
  if (first?.transfer) return 'Shares are of the arriving power, over all modes.'
  if (first?.loads) return LOADS_NOTE
  if (first?.radiation) return REACTANCE_NOTE
  if (radiates(points)) return 'Enclosed sources have no backscatter and no cross sections.'
  return points.some(({ source }) => source === 'point' || source === 'points')
    ? `Levels are of ${linearSymbol} in ${levelUnit}, on the line from the source to the obstacles' centre, and are not divided by the incident level.`
    : `Levels are ${levelName}s in ${levelUnit}.`
}

/** What `sweep` and `merge` print without --json. */
export function sweepTable(result: SweepResult): string {
  const { axes, points, part, seconds } = result
  const measures = measuresOf(result)
  const quantities = quantitiesOf(points, measures)
  const total = pointCount(result)
  const extent = points.length < total ? `${points.length} of ${pointsText(total)}` : pointsText(total)
  return [
    ...aligned([
      [
        ...axes.map(({ parameter }) => axisHeading(parameter)),
        ...quantities.map(({ heading }) => heading),
        'error',
        '',
      ],
      ...points.map((point) => [...point.values.map(String), ...cells(point, quantities)]),
    ]),
    '',
    `${part ? `Share ${part.number}/${part.count}: ` : ''}${extent} in ${Number(seconds.toPrecision(2))} s. ` +
      levelNote(points, measures),
  ].join('\n')
}

/** Failures, then warnings, each said once however many points have it. */
export function sweepNotices({ axes, points }: SweepResult): string[] {
  function groupedMessages(kind: string, messagesOf: (point: SweepPoint) => string[]): string[] {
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
    ...groupedMessages('failed', (point) => ('failure' in point ? [point.failure] : [])),
    ...groupedMessages('warning', (point) => ('failure' in point ? [] : point.warnings)),
    ...(failed > 0 ? [`farfield: ${failed} of ${pointsText(points.length)} failed`] : []),
    ...(missed > 0 ? [`farfield: ${missed} of ${pointsText(points.length)} missed the tolerance`] : []),
  ]
}
