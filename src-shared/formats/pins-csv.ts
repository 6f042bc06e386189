import { farFieldOfPin } from '../scene/pins'
import type { Pin } from '../scene/schema'
import { csvOf } from './csv'
import { farFieldColumns } from './far-field-csv'

/** Without it, Excel reads names in the system's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF'

/** One row for each angle of each pin, since their angles may differ. */
export function pinsCsv(pins: readonly Pin[]): string {
  const farFields = pins.map(farFieldOfPin)
  const [angles, re, im] = (['angles', 're', 'im'] as const).map((key) =>
    farFields.flatMap((farField) => farField[key]),
  )
  const table = csvOf([
    { heading: 'pin', values: pins.flatMap(({ name, farField }) => farField.map(() => name)) },
    { heading: 'angle (deg)', values: angles },
    ...farFieldColumns({ angles, re, im }, ''),
  ])
  return BYTE_ORDER_MARK + table
}
