import type { GridView } from '@shared/solver-api'
import { fileBlocksOf } from './grid-blocks'
import { boundaryMarks } from './grid-topology'
import { VTK_CELL, vtkArrays, vtkFile } from './vtk'

/** The cells between neighbouring nodes, in metres. Each block has its own copy of the nodes on its edges. */
export function gridVtk(grids: readonly GridView[]): Uint8Array {
  const blocks = fileBlocksOf(grids)
  const pointCount = blocks.reduce((sum, { ni, nj }) => sum + ni * nj, 0)
  const cellCount = blocks.reduce((sum, { ni, nj }) => sum + (ni - 1) * (nj - 1), 0)
  const points = new Float64Array(3 * pointCount)
  const corners = new Int32Array(5 * cellCount)
  const types = new Int32Array(cellCount)
  const owners = new Int32Array(cellCount)
  const jacobians = new Float32Array(cellCount)
  const skews = new Float32Array(cellCount)

  let first = 0
  let cell = 0
  let size = 0
  blocks.forEach(({ ni, x, y, hasTip, qualityAt }, owner) => {
    for (let node = 0; node < x.length; node++) {
      const point = first + node
      points[3 * point] = x[node]
      points[3 * point + 1] = y[node]
      if (node % ni === ni - 1 || node >= x.length - ni) continue
      const isTriangle = hasTip && node % ni === 0
      corners[size++] = isTriangle ? 3 : 4
      corners[size++] = point
      corners[size++] = point + 1
      corners[size++] = point + ni + 1
      if (!isTriangle) corners[size++] = point + ni
      types[cell] = isTriangle ? VTK_CELL.triangle : VTK_CELL.quad
      const { leastJacobian, skew } = qualityAt(node % ni, Math.floor(node / ni))
      jacobians[cell] = leastJacobian
      skews[cell] = skew
      owners[cell++] = owner
    }
    first += x.length
  })

  return vtkFile('Farfield grids: lengths in m', [
    'DATASET UNSTRUCTURED_GRID',
    `POINTS ${pointCount} double`,
    points,
    `CELLS ${cellCount} ${size}`,
    corners.subarray(0, size),
    `CELL_TYPES ${cellCount}`,
    types,
    ...vtkArrays('CELL_DATA', {
      obstacle: owners.map((owner) => blocks[owner].obstacle + 1),
      patch: owners.map((owner) => owner + 1),
      least_jacobian: jacobians,
      skew_deg: skews,
    }),
    ...vtkArrays('POINT_DATA', boundaryMarks(blocks)),
  ])
}
