import { axisHeading } from '@shared/analyses/sweep/axis-heading'
import { radiates, solvedOrNull, type Sweep, type SweepPoint } from '@shared/analyses/sweep/sweep'
import { measuresOf, type Measures } from '@shared/results/measures'
import { csvOf, type Column } from './csv'
import { farFieldColumns } from './far-field-csv'
import { performanceColumns } from './performance-csv'
import { levelColumns } from './probes-csv'

const axisColumns = ({ axes }: Sweep, points: SweepPoint[]): Column[] =>
  axes.map(({ parameter }, axis) => ({
    heading: axisHeading(parameter),
    values: points.map(({ values }) => values[axis]),
  }))

/** One row for each point, in the order given. A failed point keeps its row, with its cause and no numbers. */
export function sweepCsv(sweep: Sweep, points: SweepPoint[], measures: Measures = measuresOf()): string {
  const solved = points.map(solvedOrNull)
  const unswept = (['frequency', 'wavenumber', 'direction'] as const).filter(
    (name) => !sweep.axes.some(({ parameter }) => parameter === name) && points.some((point) => name in point),
  )
  const amplitudes = (['backscatter', 'forward'] as const).flatMap((name) => {
    const [re, im] = [0, 1].map((part) => solved.map((point) => point?.[name]?.[part] ?? NaN))
    return farFieldColumns({ angles: [], re, im }, `${name} `, measures)
  })
  const probeCount = solved.find((point) => point)?.probes?.length ?? 0
  const probes = Array.from({ length: probeCount }, (_, probe) =>
    ['Re', 'Im'].map((name, part) => ({
      heading: `probes[${probe}] ${name} total (1)`,
      values: solved.map((point) => point?.probes?.[probe]?.[part]),
    })),
  )
  const levels = Array.from({ length: probeCount }, (_, probe) =>
    levelColumns(
      solved.map((point) => ({
        total: point?.probes?.[probe] ?? null,
        insertionLoss: point?.insertionLoss?.[probe] ?? null,
      })),
      `probes[${probe}] `,
    ),
  )
  const isRadiated = radiates(points)
  const radiated = {
    heading: `radiated integral of |F|^2 (${measures.ascii.section})`,
    values: solved.map((point) => point?.crossSection.scattering),
  }
  const sections = (['scattering', 'absorption', 'extinction'] as const).map((name) => ({
    heading: `${name} cross section (${measures.ascii.section})`,
    values: solved.map((point) => (isRadiated ? null : point?.crossSection[name])),
  }))
  const isGuide = solved.some((point) => point?.transfer)
  return csvOf([
    ...axisColumns(sweep, points),
    ...unswept.map((name) => ({ heading: axisHeading(name), values: solved.map((point) => point?.[name]) })),
    ...(isGuide ? performanceColumns(solved) : [...amplitudes, ...sections]),
    ...probes.flat(),
    { heading: 'error estimate (1)', values: points.map(({ errorEstimate }) => errorEstimate) },
    { heading: 'converged', values: solved.map((point) => Number(point?.converged ?? false)) },
    { heading: 'method', values: solved.map((point) => point?.method) },
    { heading: 'failure', values: points.map((point) => ('failure' in point ? point.failure : null)) },
    // These come last, so that the columns above keep their places for scripts that count them.
    ...levels.flat(),
    ...(isRadiated ? [radiated] : []),
    ...(isGuide ? [] : performanceColumns(solved)),
  ])
}

/** The level of the kept far fields: a row for each point, and a column for each angle. */
export function sweepMapCsv(sweep: Sweep, points: SweepPoint[], measures: Measures = measuresOf()): string {
  const fields = points.map((point) => solvedOrNull(point)?.farField)
  const levelName = points.some(({ source }) => source === 'none' || source === 'points') ? 'level' : measures.levelName
  const angles = fields.find((field) => field)?.angles ?? []
  return csvOf([
    ...axisColumns(sweep, points),
    ...angles.map((angle, i) => ({
      heading: `${levelName} at ${angle} deg (${measures.ascii.level})`,
      values: fields.map((field) => field && measures.level(field.re[i], field.im[i])),
    })),
  ])
}
