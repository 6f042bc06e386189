import { bytesOf, joinBytes, type Numbers } from './binary'

export const VTK_CELL = { line: 3, triangle: 5, quad: 9 } as const

/** A line of keywords, or the numbers that it announces. */
export type VtkPart = string | Numbers

/** VTK's legacy format, in binary: it keeps every digit. */
export function vtkFile(title: string, parts: readonly VtkPart[]): Uint8Array {
  const all = ['# vtk DataFile Version 3.0', title, 'BINARY', ...parts]
  return joinBytes(all.flatMap((part) => [typeof part === 'string' ? part : bytesOf(part, 'big-endian'), '\n']))
}

/** As a FIELD, because by default VTK reads only the first array that is marked SCALARS. */
export function vtkArrays(place: 'POINT_DATA' | 'CELL_DATA', arrays: Record<string, Numbers>): VtkPart[] {
  const entries = Object.entries(arrays)
  if (entries.length === 0) return []
  return [
    `${place} ${entries[0][1].length}`,
    `FIELD arrays ${entries.length}`,
    ...entries.flatMap(([name, values]) => [`${name} 1 ${values.length} ${typeName(values)}`, values]),
  ]
}

function typeName(values: Numbers): string {
  if (values instanceof Float64Array) return 'double'
  if (values instanceof Float32Array) return 'float'
  return values instanceof Int32Array ? 'int' : 'unsigned_char'
}
