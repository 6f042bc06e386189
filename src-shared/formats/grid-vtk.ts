import type { GridView } from '../solver-api'
import { patchesOf, type GridPatch } from './grid-patches'
import { vtkArrays, vtkFile } from './vtk'

const VTK_TRIANGLE = 5
const VTK_QUAD = 9

/** The cells between neighbouring nodes, in metres. Each patch has its own copy of the nodes on its edges. */
export function gridVtk(grids: readonly GridView[]): Uint8Array {
  const patches = patchesOf(grids)
  const pointCount = patches.reduce((sum, { side }) => sum + side ** 2, 0)
  const cellCount = patches.reduce((sum, { side }) => sum + (side - 1) ** 2, 0)
  const points = new Float64Array(3 * pointCount)
  const corners = new Int32Array(5 * cellCount)
  const [types, owners] = [new Int32Array(cellCount), new Int32Array(cellCount)]

  let [first, cell, size] = [0, 0, 0]
  patches.forEach((patch, owner) => {
    const { side, x, y } = patch
    const hasTip = isThreeSided(patch)
    for (let node = 0; node < x.length; node++) {
      const point = first + node
      points[3 * point] = x[node]
      points[3 * point + 1] = y[node]
      if (node % side === side - 1 || node >= x.length - side) continue
      const isTriangle = hasTip && node % side === 0
      corners[size++] = isTriangle ? 3 : 4
      corners[size++] = point
      corners[size++] = point + 1
      corners[size++] = point + side + 1
      if (!isTriangle) corners[size++] = point + side
      types[cell] = isTriangle ? VTK_TRIANGLE : VTK_QUAD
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
      obstacle: owners.map((owner) => patches[owner].obstacle + 1),
      patch: owners.map((owner) => owner + 1),
      least_jacobian: Float32Array.from(owners, (owner) => patches[owner].leastJacobian),
      skew_deg: Float32Array.from(owners, (owner) => patches[owner].skew),
    }),
  ])
}

function isThreeSided({ side, x, y }: GridPatch): boolean {
  const span = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b])
  return span(0, side * (side - 1)) <= 1e-9 * span(side - 1, side * side - 1)
}
