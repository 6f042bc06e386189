import { expect, test } from 'vitest'
import { naca } from '@shared/geometry/gallery/naca'
import { foldedCellsOf, surveyCells } from '@workers/grid/structured/cells'
import { generateGrid } from '@workers/grid/structured/generate'
import { framedOutline } from '@workers/scatterer/frame'
import { SOFT, STAR } from '../../support/scenes'

const section = (camber) => naca.shape({ size: 1, camber, crest: 0.4, thickness: 0.12 })
const winslow = (shape, radius, rays, rings) =>
  generateGrid(framedOutline({ shape, surface: SOFT }).outline, { generator: 'winslow', radius, rays, rings })

test.each([
  ['a star', STAR, 0],
  ['NACA 0012', section(0), 0],
  // The equations' own solution folds one cell at a cambered sharp edge.
  ['NACA 4412', section(0.04), 1],
])("Winslow's iteration converges round %s inside a wide circle", (_, shape, folds) => {
  const grid = winslow(shape, 30, 64, 25)
  expect(grid.converged).toBe(true)
  expect(foldedCellsOf(surveyCells(grid))).toHaveLength(folds)
})

test('where it does not converge it says so, and keeps its nodes finite', () => {
  const plate = { type: 'path', d: 'M -1 -0.01 H 1 V 0.01 H -1 Z' }
  const { converged, x, y } = winslow(plate, 1000, 64, 25)
  expect(converged).toBe(false)
  expect([...x, ...y].every(Number.isFinite)).toBe(true)
})
