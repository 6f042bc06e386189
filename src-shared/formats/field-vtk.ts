import type { FieldMap } from '../solver-api'
import { vtkArrays, vtkFile } from './vtk'

/** The field on a regular lattice, in metres. Where there is no fluid the values are NaN. */
export function fieldVtk({ window, scattered, incident, fluid }: FieldMap): Uint8Array {
  const { left, right, bottom, top, columns, rows } = window
  const [width, height] = [(right - left) / columns, (top - bottom) / rows]
  // A map's first row is its top, and VTK's is the bottom.
  const sampleOf = (point: number): number => (rows - 1 - Math.floor(point / columns)) * columns + (point % columns)
  const array = (value: (sample: number) => number): Float32Array =>
    new Float32Array(fluid.length).map((_, point) => (fluid[sampleOf(point)] ? value(sampleOf(point)) : NaN))
  const total = (slot: number): number => scattered[slot] + incident[slot]

  return vtkFile('Farfield field: lengths in m, time factor exp(-i omega t)', [
    'DATASET STRUCTURED_POINTS',
    `DIMENSIONS ${columns} ${rows} 1`,
    `ORIGIN ${left + width / 2} ${bottom + height / 2} 0`,
    `SPACING ${width} ${height} ${width}`,
    ...vtkArrays('POINT_DATA', {
      total_re: array((i) => total(2 * i)),
      total_im: array((i) => total(2 * i + 1)),
      total_abs: array((i) => Math.hypot(total(2 * i), total(2 * i + 1))),
      scattered_re: array((i) => scattered[2 * i]),
      scattered_im: array((i) => scattered[2 * i + 1]),
      scattered_abs: array((i) => Math.hypot(scattered[2 * i], scattered[2 * i + 1])),
      fluid: fluid.map((_, point) => fluid[sampleOf(point)]),
    }),
  ])
}
