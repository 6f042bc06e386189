import { VTK_CELL, vtkArrays, vtkFile } from '@shared/io/export/vtk'
import type { CellMeasures } from '@shared/grid/cell-measures'
import { MESH_BOUNDARIES, type QuadMesh } from '@shared/grid/mesh'

/** The cells with their quality, and for each boundary a point array that is 1 on it. */
export function meshVtkFile({ x, y, quads, boundaries }: QuadMesh, measures: CellMeasures): Uint8Array {
  const count = quads.length / 4
  const points = new Float64Array(3 * x.length)
  for (let node = 0; node < x.length; node++) {
    points[3 * node] = x[node]
    points[3 * node + 1] = y[node]
  }
  const cells = new Int32Array(5 * count).fill(4)
  for (let slot = 0; slot < quads.length; slot++) cells[slot + (slot >> 2) + 1] = quads[slot]
  const marks = MESH_BOUNDARIES.map((name) => {
    const values = new Uint8Array(x.length)
    for (const node of boundaries[name]) values[node] = 1
    return [name, values] as const
  })
  return vtkFile('Farfield grid: lengths in m', [
    'DATASET UNSTRUCTURED_GRID',
    `POINTS ${x.length} double`,
    points,
    `CELLS ${count} ${cells.length}`,
    cells,
    `CELL_TYPES ${count}`,
    new Int32Array(count).fill(VTK_CELL.quad),
    ...vtkArrays('CELL_DATA', {
      skew_deg: measures.skew,
      wall_angle_deg: measures.wallAngle,
      first_height: measures.firstHeight,
      growth_ratio: measures.growth,
      aspect_ratio: measures.aspectRatio,
      least_jacobian: measures.jacobian,
      area_jump: measures.areaJump,
    }),
    ...vtkArrays('POINT_DATA', Object.fromEntries(marks)),
  ])
}
