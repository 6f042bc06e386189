import type { GridView } from '@shared/solver-api'
import { bytesOf, joinBytes, type Numbers } from './binary'
import { fileBlocksOf } from './grid-blocks'
import { blockTopology } from './grid-topology'
import { neutralMap } from './neutral-map'

/** Multi-block Plot3D: 3-D with one layer, Fortran unformatted, little-endian doubles. */
export function gridPlot3d(grids: readonly GridView[]): Uint8Array {
  const blocks = fileBlocksOf(grids)
  return joinBytes([
    ...record(Int32Array.of(blocks.length)),
    ...record(Int32Array.from(blocks.flatMap(({ ni, nj }) => [ni, nj, 1]))),
    ...blocks.flatMap(({ x, y }) => {
      const coordinates = new Float64Array(3 * x.length)
      coordinates.set(x)
      coordinates.set(y, x.length)
      return record(coordinates)
    }),
  ])
}

/** The boundaries and joins of those blocks. */
export function gridNeutralMap(grids: readonly GridView[]): string {
  const blocks = fileBlocksOf(grids)
  return neutralMap(blocks, blockTopology(blocks))
}

/** Fortran puts a record's length in bytes before and after it. */
function record(numbers: Numbers): Uint8Array[] {
  const length = bytesOf(Int32Array.of(numbers.byteLength), 'little-endian')
  return [length, bytesOf(numbers, 'little-endian'), length]
}
