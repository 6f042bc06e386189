import type { Film, PulseFrame } from '@shared/analyses/pulse/pulse'
import type { FieldMap } from '@shared/solver-api'
import { vtkArrays, vtkFile } from './vtk'

/** The bit of vtkGhostType that makes VTK leave a point's cells out of the picture. */
const HIDDEN_POINT = 2

export function fieldVtk(map: FieldMap): Uint8Array {
  const { scattered, incident } = map
  const total = (slot: number): number => scattered[slot] + incident[slot]
  return latticeVtk('Farfield field: lengths in m, time factor exp(-i omega t)', map, {
    total_re: (i) => total(2 * i),
    total_im: (i) => total(2 * i + 1),
    total_abs: (i) => Math.hypot(total(2 * i), total(2 * i + 1)),
    scattered_re: (i) => scattered[2 * i],
    scattered_im: (i) => scattered[2 * i + 1],
    scattered_abs: (i) => Math.hypot(scattered[2 * i], scattered[2 * i + 1]),
  })
}

export function frameVtk(film: Film, { index, scattered, incident }: PulseFrame): Uint8Array {
  return latticeVtk(`Farfield pulse: lengths in m, time ${film.times[index]}`, film, {
    total: (i) => scattered[i] + incident[i],
    scattered: (i) => scattered[i],
  })
}

/** Fields on a regular lattice, in metres. A point without a value, in an obstacle or on a source, is 0 and hidden. */
function latticeVtk(
  title: string,
  { window, fluid }: Pick<FieldMap, 'window' | 'fluid'>,
  fields: Record<string, (sample: number) => number>,
): Uint8Array {
  const { left, right, bottom, top, columns, rows } = window
  const width = (right - left) / columns
  const height = (top - bottom) / rows
  // A map's first row is its top, and VTK's is the bottom.
  const sampleOf = (point: number): number => (rows - 1 - Math.floor(point / columns)) * columns + (point % columns)
  const values = Object.values(fields)
  const hidden = fluid.map((_, point) => {
    const sample = sampleOf(point)
    return fluid[sample] && values.every((value) => Number.isFinite(Math.fround(value(sample)))) ? 0 : HIDDEN_POINT
  })
  const array = (value: (sample: number) => number): Float32Array =>
    new Float32Array(fluid.length).map((_, point) => (hidden[point] ? 0 : value(sampleOf(point))))

  return vtkFile(title, [
    'DATASET STRUCTURED_POINTS',
    `DIMENSIONS ${columns} ${rows} 1`,
    `ORIGIN ${left + width / 2} ${bottom + height / 2} 0`,
    `SPACING ${width} ${height} ${width}`,
    ...vtkArrays('POINT_DATA', {
      ...Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, array(value)])),
      fluid: fluid.map((_, point) => fluid[sampleOf(point)]),
      vtkGhostType: hidden,
    }),
  ])
}
