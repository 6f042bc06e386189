import { printedTable, type PrintedRow } from './printed-table'
import { haleScene, LETTER_Y, ROW_OF_THREE, type Cylinder } from './scenes'

export interface HaleTable {
  number: string
  name: string
  cylinders: Cylinder[]
  hardness: number
  /** The two coarsest rows. */
  printed: PrintedRow[]
}

const rows = (points: number, coarse: number, fine: number, order: number): PrintedRow[] => [
  { points, error: coarse },
  { points: 2 * points, error: fine, order },
]

export const HALE_TABLES: HaleTable[] = [
  {
    number: '4.1',
    name: 'Three cylinders, Z = 0',
    cylinders: ROW_OF_THREE,
    hardness: 0,
    printed: rows(100, 2.68e-4, 6.65e-5, 2.01001),
  },
  {
    number: '4.2',
    name: 'Three cylinders, Z = 0.5',
    cylinders: ROW_OF_THREE,
    hardness: 0.5,
    printed: rows(100, 7.36e-4, 1.85e-4, 1.993),
  },
  {
    number: '4.3',
    name: 'Three cylinders, Z = 1',
    cylinders: ROW_OF_THREE,
    hardness: 1,
    printed: rows(100, 4.96e-4, 1.23e-4, 2.00827),
  },
  {
    number: '4.4',
    name: 'Six cylinders in a Y',
    cylinders: LETTER_Y,
    hardness: 0,
    printed: rows(50, 2.3e-3, 5.73e-4, 2.00628),
  },
]

export const haleTable = ({ cylinders, hardness, printed }: HaleTable): Promise<string> =>
  printedTable(printed, (points) => haleScene(cylinders, hardness, points))
