import { degrees } from '../geometry/vec'
import { scatteringWidthDb, type FarField, type SolveResult, type Verification } from '../result'
import { csvOf, type Column } from './csv'

export function farFieldColumns({ re, im }: FarField, prefix: string): Column[] {
  return [
    { heading: `${prefix}Re F (m^0.5)`, values: re },
    { heading: `${prefix}Im F (m^0.5)`, values: im },
    { heading: `${prefix}abs F (m^0.5)`, values: re.map((_, i) => Math.hypot(re[i], im[i])) },
    { heading: `${prefix}phase (deg)`, values: re.map((_, i) => degrees(Math.atan2(im[i], re[i]))) },
    { heading: `${prefix}scattering width (dB re 1 m)`, values: re.map((_, i) => scatteringWidthDb(re[i], im[i])) },
  ]
}

/** One row for each angle. A reference, which must be at the same angles, adds its own columns. */
export function farFieldCsv({ farField }: SolveResult, reference?: Verification): string {
  if (reference && reference.farField.angles.length !== farField.angles.length) {
    throw new Error('The reference and the result are at different angles.')
  }
  return csvOf([
    { heading: 'angle (deg)', values: farField.angles },
    ...farFieldColumns(farField, ''),
    ...(reference ? farFieldColumns(reference.farField, `${reference.method} reference `) : []),
  ])
}
