import type { BoundaryName } from '@shared/solver-api'

/** The sides of a block of one layer, counter-clockwise from its first row. */
export const BLOCK_SIDES = ['jMin', 'iMax', 'jMax', 'iMin'] as const
export type BlockSide = (typeof BLOCK_SIDES)[number]

export interface BlockSize {
  ni: number
  nj: number
}

/** The nodes `from` to `to` along one side of a block. All are counted from zero, and `to` may be the lesser. */
export interface SideRange {
  block: number
  side: BlockSide
  from: number
  to: number
}

/** What lies beyond each side of each block. A `pole` is a side whose nodes all lie on one point. */
export interface BlockTopology {
  boundaries: (SideRange & { name: BoundaryName | 'pole' })[]
  /** Ranges whose nodes coincide one to one. */
  joins: [SideRange, SideRange][]
}

/** Faces 1 and 2 are those of least and greatest k. */
const FACE_NUMBERS: Record<BlockSide, number> = { iMin: 3, iMax: 4, jMin: 5, jMax: 6 }

export const runsAlongI = (side: BlockSide): boolean => side === 'jMin' || side === 'jMax'

/** The number within its block of the `index`th node of a side, with i running fastest. */
export function nodeOnSide({ ni, nj }: BlockSize, side: BlockSide, index: number): number {
  if (runsAlongI(side)) return (side === 'jMin' ? 0 : (nj - 1) * ni) + index
  return index * ni + (side === 'iMin' ? 0 : ni - 1)
}

/** NASA's neutral map file, which gives the boundaries and joins of a Plot3D grid. */
export function neutralMap(blocks: readonly BlockSize[], { boundaries, joins }: BlockTopology): string {
  const columns = (values: (number | string)[]): string => values.map((value) => ` ${value}`.padStart(7)).join('')
  const entry = (type: string, values: (number | string)[]): string => type.padEnd(12) + columns(values)
  return [
    '# Neutral map file written by Farfield',
    '# Block   IDIM   JDIM   KDIM',
    columns([blocks.length]),
    '',
    ...blocks.map(({ ni, nj }, block) => columns([block + 1, ni, nj, 1])),
    '',
    entry('# Type', ['B1', 'F1', 'S1', 'E1', 'S2', 'E2', 'B2', 'F2', 'S1', 'E1', 'S2', 'E2', 'Swap']),
    ...boundaries.map((boundary) => entry(boundary.name, faceOf(boundary))),
    ...joins.map(([a, b]) =>
      entry('ONE_TO_ONE', [...faceOf(a), ...faceOf(b), runsAlongI(a.side) === runsAlongI(b.side) ? 'FALSE' : 'TRUE']),
    ),
    '',
  ].join('\n')
}

/** A face's two ranges go in cyclic order: j and k on a face of constant i, k and i on one of constant j. */
function faceOf({ block, side, from, to }: SideRange): number[] {
  const ranges = runsAlongI(side) ? [1, 1, from + 1, to + 1] : [from + 1, to + 1, 1, 1]
  return [block + 1, FACE_NUMBERS[side], ...ranges]
}
