import { farFieldOfPin } from '@shared/document/pins'
import type { Pin } from '@shared/document/document'
import { csvOf } from './csv'
import { farFieldColumns } from './far-field-csv'
import { measuresOf } from '@shared/results/measures'

/** Without a byte-order mark, Excel reads names in the system's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF'

/** One row for each angle of each pin, since their angles may differ. Each geometry has columns of its own. */
export function pinsCsv(pins: readonly Pin[]): string {
  const farFields = pins.map(farFieldOfPin)
  const [angles, re, im] = (['angles', 're', 'im'] as const).map((key) =>
    farFields.flatMap((farField) => farField[key]),
  )
  const owners = pins.flatMap(({ scene, farField }) => farField.map(() => measuresOf(scene)))
  const kinds = [...new Set(owners)]
  const columns = kinds.flatMap((measures) =>
    farFieldColumns({ angles, re, im }, kinds.length > 1 && measures.power === 2 ? 'axisymmetric ' : '', measures).map(
      ({ heading, values }) => ({
        heading,
        values: owners.map((owner, row) => (owner === measures ? values[row] : null)),
      }),
    ),
  )
  const table = csvOf([
    { heading: 'pin', values: pins.flatMap(({ name, farField }) => farField.map(() => name)) },
    { heading: 'angle (deg)', values: angles },
    ...columns,
  ])
  return BYTE_ORDER_MARK + table
}
