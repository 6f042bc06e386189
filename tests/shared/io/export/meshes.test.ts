import { describe, expect, test } from 'vitest'
import { fieldLattice, fieldRegion } from '@shared/io/export/field-region'
import { fieldVtk } from '@shared/io/export/field-vtk'
import { gridPlot3d } from '@shared/io/export/grid-plot3d'
import { gridVtk } from '@shared/io/export/grid-vtk'
import { vtkNumbers } from '../../../support/vtk'

/** One patch of 3 × 3 nodes, from a map of the unit square. */
function gridOf(map) {
  const nodes = Array.from({ length: 9 }, (_, n) => map((n % 3) / 2, Math.floor(n / 3) / 2))
  const [x, y] = [0, 1].map((axis) => Float64Array.from(nodes, (node) => node[axis]))
  return { side: 3, x, y, leastJacobian: Float32Array.of(0.5), skew: Float32Array.of(12) }
}

const leftHandedRectangle = gridOf((u, v) => [Math.PI + 3 * u, -2 * v])
const triangle = gridOf((u, v) => [u, u * v])

test('VTK cells run counter-clockwise and cover each patch, with triangles at a tip', () => {
  const file = gridVtk([leftHandedRectangle, triangle])
  const points = vtkNumbers(file, 'POINTS 18 double', 54)
  const cells = vtkNumbers(file, 'CELLS 8 38', 38)
  const areas = []
  while (cells.length > 0) {
    const corners = cells
      .splice(0, cells[0] + 1)
      .slice(1)
      .map((point) => points.slice(3 * point))
    areas.push(
      corners.reduce(
        (sum, [x, y], i) => sum + x * corners.at(i + 1 - corners.length)[1] - y * corners.at(i + 1 - corners.length)[0],
        0,
      ) / 2,
    )
  }
  expect(areas).toEqual([1.5, 1.5, 1.5, 1.5, 1 / 16, 3 / 16, 1 / 16, 3 / 16].map((area) => expect.closeTo(area, 12)))
  expect(vtkNumbers(file, 'CELL_TYPES 8', 8)).toEqual([9, 9, 9, 9, 5, 9, 5, 9])
  expect(vtkNumbers(file, 'obstacle 1 8 int', 8)).toEqual([1, 1, 1, 1, 2, 2, 2, 2])
})

test('Plot3D has Fortran records, and right-handed blocks with every digit', () => {
  const file = Buffer.from(gridPlot3d([leftHandedRectangle]))
  const integers = Array.from({ length: 9 }, (_, i) => file.readInt32LE(4 * i))
  expect(integers).toEqual([4, 1, 4, 12, 3, 3, 1, 12, 216])
  const coordinate = (axis, node) => file.readDoubleLE(36 + 8 * (9 * axis + node))
  expect([0, 1, 2].map((axis) => coordinate(axis, 0))).toEqual([Math.PI, -2, 0])
  expect([coordinate(0, 1), coordinate(1, 3)]).toEqual([Math.PI + 1.5, -1])
  expect([file.length, file.readInt32LE(252)]).toEqual([256, 216])
})

test('a VTK field starts at the centre of its lowest left sample, and is hidden outside the fluid', () => {
  const file = fieldVtk({
    window: { left: 0, right: 2, bottom: 10, top: 14, columns: 2, rows: 2 },
    scattered: Float32Array.of(1, 0, 2, 0, 2, 4, 0, 0),
    incident: Float32Array.of(1, 0, 1, 0, 1, 0, 0, 0),
    fluid: Uint8Array.of(1, 1, 1, 0),
  })
  expect(Buffer.from(file).toString('latin1')).toContain('DIMENSIONS 2 2 1\nORIGIN 0.5 11 0\nSPACING 1 2 ')
  expect(vtkNumbers(file, 'total_abs 1 4 float', 4)).toEqual([5, 0, 2, 3])
  expect(Buffer.from(file).toString('latin1')).toContain('vtkGhostType 1 4 unsigned_char\n\0\x02\0\0\n')
})

test('a VTK field hides a sample that is not finite, as on a point source', () => {
  const file = fieldVtk({
    window: { left: 0, right: 3, bottom: 0, top: 1, columns: 3, rows: 1 },
    scattered: Float32Array.of(1, 0, 1, 0, 3e38, 0),
    incident: Float32Array.of(1, 0, NaN, -Infinity, 3e38, 0),
    fluid: Uint8Array.of(1, 1, 1),
  })
  expect(vtkNumbers(file, 'total_abs 1 3 float', 3)).toEqual([2, 0, 0])
  expect(Buffer.from(file).toString('latin1')).toContain('vtkGhostType 1 3 unsigned_char\n\0\x02\x02\n')
})

describe('the region of a field', () => {
  const obstacles = [{ shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }]
  const scene = { format: 1, wave: { wavenumber: 100 }, source: { type: 'plane', direction: 0 }, obstacles }

  test('takes in a near probe and leaves out a far one', () => {
    const { left, right } = fieldRegion({
      ...scene,
      probes: [
        [4, 0],
        [-1000, 0],
      ],
    })
    expect(right).toBeGreaterThan(4)
    expect(left).toBeGreaterThan(-3)
  })

  test('is sampled twelve times to a wavelength', () => {
    const { left, right, columns } = fieldLattice(scene)
    expect((2 * Math.PI) / 100 / ((right - left) / columns)).toBeCloseTo(12, 1)
  })
})
