import { VTK_CELL } from '@shared/io/export/vtk'
import { MESH_BOUNDARIES, type QuadMesh } from '@shared/grid/mesh'
import { lines, nodeList, textFile } from './text-file'

/** SU2's native mesh in two dimensions. It numbers its cell types as VTK does. */
export function su2File({ x, y, quads, boundaries }: QuadMesh): Uint8Array {
  return textFile([
    'NDIME= 2',
    `NELEM= ${quads.length / 4}`,
    lines(quads.length / 4, (cell) => `${VTK_CELL.quad} ${nodeList(quads, 4, cell)} ${cell}`),
    `NPOIN= ${x.length}`,
    lines(x.length, (node) => `${x[node]} ${y[node]} ${node}`),
    `NMARK= ${MESH_BOUNDARIES.length}`,
    ...MESH_BOUNDARIES.flatMap((name) => [
      `MARKER_TAG= ${name}`,
      `MARKER_ELEMS= ${boundaries[name].length / 2}`,
      lines(boundaries[name].length / 2, (edge) => `${VTK_CELL.line} ${nodeList(boundaries[name], 2, edge)}`),
    ]),
  ])
}
