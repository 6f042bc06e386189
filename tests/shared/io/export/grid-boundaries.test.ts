import { expect, test } from 'vitest'
import { fileBlocksOf } from '@shared/io/export/grid-blocks'
import { gridNeutralMap } from '@shared/io/export/grid-plot3d'
import { gridVtk } from '@shared/io/export/grid-vtk'
import { Solver } from '@workers/api'
import { readNeutralMap } from '../../../support/neutral-map'

const diamond = { type: 'path', d: 'M 1 0 L 0 0.7 L -1 0 L 0 -0.7 Z' }
const distanceOffDiamond = ([x, y]) => Math.abs(Math.abs(x) + Math.abs(y) / 0.7 - 1)
const penetrable = { type: 'penetrable', densityRatio: 2, speedRatio: 1.5 }

test.each([
  ['patches', { type: 'hard' }, {}],
  ['patches in and round a penetrable body', penetrable, {}],
  ['a revolved penetrable body', penetrable, { geometry: 'axisymmetric' }],
  ['a central grid', { type: 'soft' }, { solver: { tolerance: 0.1, scheme: 'central' } }],
])('every side of %s is named or meets another to the last bit', async (_, surface, fields) => {
  const solver = new Solver()
  const { result, solution } = await solver.solve({
    format: 1,
    wave: { wavenumber: 1 },
    source: { type: 'plane', direction: 0 },
    obstacles: [{ shape: diamond, surface }],
    solver: { tolerance: 0.1 },
    ...fields,
  })
  const blocks = fileBlocksOf(solution.grids())
  const { boundaries, joins } = readNeutralMap(gridNeutralMap(solution.grids()), blocks)

  expect(boundaries.length + 2 * joins.length).toBe(4 * blocks.length)
  for (const [one, other] of joins) expect(one).toEqual(other)
  const { centre, radius } = result.grids[0]
  const misses = {
    wall: distanceOffDiamond,
    farfield: ([x, y]) => Math.abs(Math.hypot(x - centre[0], y - centre[1]) - radius),
    axis: ([, y]) => Math.abs(y),
    pole: (point, _, [first]) => Math.hypot(point[0] - first[0], point[1] - first[1]),
  }
  for (const { name, points } of boundaries) expect(Math.max(...points.map(misses[name]))).toBeLessThan(1e-12)
  const names = new Set(boundaries.map(({ name }) => name))
  expect(['wall', 'farfield', 'axis'].map((name) => names.has(name))).toEqual([true, true, 'geometry' in fields])

  const points = blocks.flatMap(({ x, y }) => Array.from(x, (_, node) => [x[node], y[node]]))
  const vtk = Buffer.from(gridVtk(solution.grids()))
  const heading = `\nfarfield 1 ${points.length} unsigned_char\n`
  const marks = vtk.subarray(vtk.indexOf(heading) + heading.length).subarray(0, points.length)
  expect([...marks]).toEqual(points.map((point) => Number(misses.farfield(point) < 1e-12)))
})
