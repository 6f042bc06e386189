import type { Scene } from '@shared/document/schema'
import { degrees } from '@shared/geometry/vec'
import { measuresOf, type Measures } from '@shared/results/measures'
import type { FarField, SolveResult, Verification } from '@shared/results/result'
import { csvOf, type Column } from './csv'

export function farFieldColumns({ re, im }: FarField, prefix: string, { level, levelName, ascii }: Measures): Column[] {
  return [
    { heading: `${prefix}Re F (${ascii.amplitude})`, values: re },
    { heading: `${prefix}Im F (${ascii.amplitude})`, values: im },
    { heading: `${prefix}abs F (${ascii.amplitude})`, values: re.map((_, i) => Math.hypot(re[i], im[i])) },
    { heading: `${prefix}phase (deg)`, values: re.map((_, i) => degrees(Math.atan2(im[i], re[i]))) },
    { heading: `${prefix}${levelName} (${ascii.level})`, values: re.map((_, i) => level(re[i], im[i])) },
  ]
}

/** One row for each angle. A reference, which must be at the same angles, adds its own columns. */
export function farFieldCsv(result: SolveResult, reference?: Verification, scene?: Scene): string {
  const { farField } = result
  // The column's heading is released for the other sources, so only these have the plainer one.
  const isWidth = scene?.source.type !== 'none' && scene?.source.type !== 'points'
  const measures = { ...measuresOf({ ...result, wave: scene?.wave }), ...(!isWidth && { levelName: 'level' }) }
  if (reference && reference.farField.angles.length !== farField.angles.length) {
    throw new Error('The reference and the result are at different angles.')
  }
  return csvOf([
    { heading: 'angle (deg)', values: farField.angles },
    ...farFieldColumns(farField, '', measures),
    ...(reference ? farFieldColumns(reference.farField, `${reference.method} reference `, measures) : []),
  ])
}
