import { neutralMap, type BlockSide, type BlockTopology, type SideRange } from '@shared/io/export/neutral-map'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { lines, textFile, type Lines } from './text-file'

/** Three numbers with every digit stay within Fortran's 80 columns. */
const PER_LINE = 3

/** Multi-block Plot3D in ASCII: one block, 3-D with one layer, no IBLANK. */
export function plot3dFile({ columns, rows, x, y }: BodyFittedGrid): Uint8Array {
  const inLines = (values: Float64Array): Lines =>
    lines(Math.ceil(values.length / PER_LINE), (n) => values.subarray(n * PER_LINE, (n + 1) * PER_LINE).join(' '))
  return textFile(['1', `${columns} ${rows} 1`, ...[x, y, new Float64Array(x.length)].map(inLines)])
}

export function neutralMapFile(grid: BodyFittedGrid): string {
  return neutralMap([{ ni: grid.columns, nj: grid.rows }], topologyOf(grid))
}

function topologyOf({ topology, columns, rows, around, wake }: BodyFittedGrid): BlockTopology {
  const range = (side: BlockSide, from: number, to: number): SideRange => ({ block: 0, side, from, to })
  const ends: [SideRange, SideRange] = [range('iMin', 0, rows - 1), range('iMax', 0, rows - 1)]
  const cut: [SideRange, SideRange] = [range('jMin', 0, wake), range('jMin', columns - 1, wake + around)]
  const far = [range('jMax', 0, columns - 1), ...(topology === 'c' ? ends : [])]
  return {
    boundaries: [
      { ...range('jMin', wake, wake + around), name: 'wall' },
      ...far.map((side) => ({ ...side, name: 'farfield' as const })),
    ],
    joins: [topology === 'c' ? cut : ends],
  }
}
