import { describe, expect, test } from 'vitest'
import { sideOf } from '@shared/geometry/chord'
import { polar, vec } from '@shared/geometry/vec'
import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { Interpolator } from '@workers/grid/lattice/interpolate'
import { Locator } from '@workers/grid/lattice/locate'
import { patchGrid } from '@workers/grid/lattice/patch-grid'
import { complexVector } from '@workers/math/complex'
import { gaussLobatto } from '@workers/math/quadrature'
import { framedOutline } from '@workers/scatterer/frame'
import { planLattice } from '@workers/methods/patch/plan'
import { OUTLINES } from '../../support/outlines'
import { circle, HARD, KITE } from '../../support/scenes'

const DEGREE = 12

function gridOf(shape, counts = {}) {
  const { frame, outline } = framedOutline({ shape, surface: HARD })
  const requirements = {
    wavenumber: 6,
    wall: { kind: 'dirichlet' },
    tolerance: 1e-6,
    fineness: 0,
    refinementPoints: [],
    ...counts,
  }
  const { lattice } = planLattice(outline, requirements)
  return { frame, outline, lattice, grid: patchGrid(lattice, DEGREE) }
}

describe.each(Object.entries(OUTLINES))('the grid around: %s', (_, { shape, area }) => {
  const { frame, outline, lattice, grid } = gridOf(shape)

  test('has no fold, and covers exactly the fluid', () => {
    const { weights } = gaussLobatto(DEGREE)
    let covered = 0
    grid.nodes.forEach((_, slot) => {
      const [i, j] = [slot % (DEGREE + 1), Math.floor(slot / (DEGREE + 1)) % (DEGREE + 1)]
      covered += weights[i] * weights[j] * jacobianAt(grid.map, slot * MAP_STRIDE)
    })
    const { x, normalX, weights: lengths } = grid.wall
    const enclosed = lengths.reduce((sum, length, i) => sum + length * x[i] * normalX[i], 0)
    expect(Math.min(...lattice.quality.map(({ leastJacobian }) => leastJacobian))).toBeGreaterThan(0.05)
    expect(covered + enclosed).toBeCloseTo(Math.PI * lattice.radius ** 2, 8)
    if (area) expect(enclosed * frame.length ** 2).toBeCloseTo(area, 8)
  })

  test('gives a function and its slope anywhere in the fluid, and nowhere else', () => {
    const field = complexVector(grid.nodeCount)
    grid.nodes.forEach(
      (node, slot) => (field.re[node] = Math.sin(grid.map[slot * MAP_STRIDE] + 2 * grid.map[slot * MAP_STRIDE + 1])),
    )
    const [locator, interpolator] = [new Locator(lattice), new Interpolator(lattice, grid)]
    for (let i = 0; i < 300; i++) {
      const point = polar(lattice.radius * Math.sqrt((i + 0.5) / 300), 2.39996 * i)
      const location = locator.locate(point.x, point.y)
      expect(location === null).toBe(sideOf(outline.chords, point, 1e-9) === 'inside')
      if (!location) continue
      const out = complexVector(2)
      interpolator.add(interpolator.valueStencil(location), field, out, 0)
      for (const stencil of interpolator.slopeStencils(location, vec(0.6, 0.8)))
        interpolator.add(stencil, field, out, 1)
      expect(out.re[0]).toBeCloseTo(Math.sin(point.x + 2 * point.y), 5)
      expect(out.re[1]).toBeCloseTo(2.2 * Math.cos(point.x + 2 * point.y), 3)
    }
  })
})

test('simple bodies get one ring, and deep hollows get blocks', () => {
  expect(gridOf(KITE).lattice.layout).toBe('ring')
  expect(gridOf(OUTLINES.spiral.shape).lattice.layout).toBe('blocks')
})

test('fixed counts are rounded up to whole patches, and give a circle its polar grid', () => {
  const { lattice } = gridOf(circle(2), { radius: 2, rays: 190, rings: 24 })
  expect(lattice.cells.length).toBe(24 * 3)
  expect(Math.max(...lattice.quality.map(({ skew }) => skew))).toBeLessThan(1e-3)
})
