import { describe, expect, test } from 'vitest'
import { distance, vec } from '@shared/geometry/vec'
import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { edgeLengths, GridFailure } from '@workers/grid/lattice/lattice'
import { regionGrid } from '@workers/grid/regions/grid'
import { regionLattice } from '@workers/grid/regions/lattice'
import { PatchLocator } from '@workers/grid/regions/locate'
import { UNGRIDDED } from '@workers/grid/regions/partition'
import { regionPicture } from '@workers/grid/regions/picture'
import { lobattoBasis } from '@workers/math/lagrange'
import { IS_LONG } from '../../support/long-form'
import { longPlate, PARTITIONS, shell, squareRods } from '../../support/partition-gallery'
import { Drawing, faultsOf } from '../../support/partitions'
import { randomPartition } from '../../support/random-partition'

function gridOf(drawing, degree = 4) {
  const lattice = regionLattice(drawing, drawing.spacing)
  return { drawing, lattice, grid: regionGrid(lattice, degree) }
}

const placeOf = ({ map }, slot) => vec(map[slot * MAP_STRIDE], map[slot * MAP_STRIDE + 1])
const nodesAt = (grid, point) => new Set(grid.nodes.filter((_, slot) => distance(placeOf(grid, slot), point) < 1e-14))

describe('the grid of a partition has its exact areas and lengths, and conforms', () => {
  test.each(Object.keys(PARTITIONS))('%s', (name) => {
    const { drawing, lattice, grid } = gridOf(PARTITIONS[name](), 8)
    expect(faultsOf(drawing, lattice, grid)).toEqual([])
  })

  test('bodies that overlap, touch and nearly touch at random', { timeout: 600_000 }, () => {
    for (let seed = 0; seed < (IS_LONG ? 500 : 8); seed++) {
      const drawing = randomPartition(seed)
      if (drawing.edges.length === 0) continue
      const { lattice, grid } = gridOf(drawing, 6)
      expect(faultsOf(drawing, lattice, grid, 1e-5), `seed ${seed}`).toEqual([])
    }
  })

  test('wedges of every angle', () => {
    for (const angle of [0.001, 0.3, 0.86, 0.88, 1.2, 1.227, 1.24, 1.4]) {
      const corners = [vec(0, 0), vec(1, 0), vec(0.3 * Math.cos(angle), 0.3 * Math.sin(angle))]
      const { drawing, lattice, grid } = gridOf(new Drawing([2]).polygon(corners, 0, UNGRIDDED))
      expect(faultsOf(drawing, lattice, grid)).toEqual([])
      expect(lattice.cells.length).toBeLessThan(20)
    }
  })

  test('a strongly graded cusp at the highest degree', () => {
    const { drawing, lattice, grid } = gridOf(PARTITIONS['a cylinder on the ground']().graded(0.2, vec(0, 0)), 18)
    expect(faultsOf(drawing, lattice, grid)).toEqual([])
  })
})

describe('cells are spent sparingly', () => {
  test('a box gets a plain lattice', () => {
    expect(gridOf(new Drawing([0.25]).box(0, 0, 2, 1)).lattice.cells).toHaveLength(32)
  })

  test('a plate in a close box gets one row on either side', () => {
    const [short, long] = [20, 120].map((cells) => gridOf(longPlate(cells)).lattice.cells.length)
    expect((long - short) / 100).toBeCloseTo(2, 1)
  })

  test('a shell gets one row of four-sided cells, however thin', () => {
    for (const thickness of [1 / 25, 1e-4]) {
      const { cells, regions } = gridOf(shell(thickness)).lattice
      const row = cells.filter((_, cell) => regions[cell] === 1)
      expect(row.every(({ length }) => length === 4)).toBe(true)
      expect(row.length).toBeLessThan((2 * Math.PI * 0.7) / 0.3 + 3)
    }
  })

  test('a square rod in an array gets under thirty, none much longer than asked', () => {
    const { drawing, lattice } = gridOf(squareRods(4))
    expect(lattice.cells.length).toBeLessThan(30 * 16)
    const lengths = lattice.cells.flatMap((cell) => edgeLengths(cell, lattice.vertices))
    expect(Math.max(...lengths)).toBeLessThan(1.5 * drawing.longest[0])
  })
})

test('patches share a node only through sides that join them', () => {
  const screens = gridOf(PARTITIONS['screens and a junction']()).grid
  expect(nodesAt(screens, vec(-0.6, 0)).size).toBe(1)
  expect(nodesAt(screens, vec(0, 0)).size).toBe(3)
  const resting = PARTITIONS['a cylinder on the ground']()
  resting.edges.at(-1).left = UNGRIDDED
  expect(nodesAt(gridOf(resting).grid, vec(0, 0)).size).toBe(2)
})

test('every node is found again at its own coordinates, and no point in a hole is', () => {
  for (const name of ['a square and a disc', 'an elliptic shell', 'a long plate']) {
    const { lattice, grid } = gridOf(PARTITIONS[name]())
    const locator = new PatchLocator(lattice, grid)
    const { nodes } = lobattoBasis(4)
    const missed = [...grid.nodes.keys()].filter((slot) => {
      const { x, y } = placeOf(grid, slot)
      const found = locator.locate(x, y)
      const [i, j] = [slot % 5, Math.floor(slot / 5) % 5]
      if (!found || i % 4 === 0 || j % 4 === 0) return !found
      return found.patch !== Math.floor(slot / 25) || Math.hypot(found.s - nodes[i], found.t - nodes[j]) > 1e-6
    })
    expect(missed).toEqual([])
    expect(locator.locate(-0.4, name === 'a long plate' ? 0 : -0.1)).toBeNull()
  }
})

test('a picture names the sides that lie on the chosen edges', () => {
  const { lattice, grid } = gridOf(PARTITIONS['a square and a disc']())
  const { x, y, boundaries } = regionPicture(lattice, grid, (edge) => (edge === 8 ? 'wall' : null)).view()
  expect(boundaries).toHaveLength(grid.sides.filter(({ edge }) => edge === 8).length)
  for (const { patch, side } of boundaries) {
    const middle = 25 * patch + [2, 14, 22, 10][side]
    expect(Math.hypot(x[middle] - 0.4, y[middle] - 0.4)).toBeCloseTo(0.35, 13)
  }
})

test('edges that cross are refused, with the place', () => {
  const drawing = new Drawing([0.5, 0.5]).box(0, 0, 2, 2).box(0.83, 0.07, 0.6, 0.6, 1, 0)
  expect(() => gridOf(drawing)).toThrow(GridFailure)
  expect(() => gridOf(drawing)).toThrow(expect.objectContaining({ place: expect.anything() }))
})
