import { describe, expect, test } from 'vitest'
import type { Obstacle, Pair, Shape } from '@shared/document/schema'
import { naca } from '@shared/geometry/gallery/naca'
import { signedArea } from '@shared/geometry/polygon'
import { placedOutline } from '@shared/geometry/shapes'
import { add, distance, dot, polar, radians, rotate, scale, subtract, unit, vec, type Vec } from '@shared/geometry/vec'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { qualityOf } from '@shared/grid/quality'
import type { GridSettings } from '@shared/grid/settings'
import { InputError } from '@shared/input-error'
import { blurRow } from '@workers/grid/structured/controlled/blur'
import { layOutDomain } from '@workers/grid/structured/controlled/domain'
import { Functional } from '@workers/grid/structured/controlled/functional'
import { bodyFittedGridLevels, generateBodyFittedGrid } from '@workers/grid/structured/controlled/generate'
import { subdividedGrid } from '@workers/grid/structured/controlled/layers'
import { planLevels } from '@workers/grid/structured/controlled/levels'
import { emptyMesh, foldedCells, setNode } from '@workers/grid/structured/controlled/mesh'
import { randomScene } from '../../../bench/random-scenes'

const SMALL = { around: 40, outward: 12 }
const CIRCLE: Shape = { type: 'circle', radius: 1 }
const polygon = (...coordinates: number[]): Shape & { points: Pair[] } => ({
  type: 'polygon',
  points: coordinates.flatMap((x, i): Pair[] => (i % 2 === 0 ? [[x, coordinates[i + 1]]] : [])),
})
const CHANNEL = polygon(0, 0, 1, 0, 1, 0.2, 0.2, 0.2, 0.2, 0.8, 1, 0.8, 1, 1, 0, 1)
const section = (camber: number, size = 1): Shape => naca.shape({ size, camber, crest: 0.4, thickness: 0.12 })

/** NACA 0012 with its open trailing edge, through 41 points in cosine spacing. */
const BLUNT_POINTS = Array.from({ length: 41 }, (_, i): Pair => {
  const root = Math.cos((Math.PI * i) / 40)
  const x = root * root
  return [x, 0.6 * root * (0.2969 - Math.abs(root) * (0.126 + x * (0.3516 - x * (0.2843 - 0.1015 * x))))]
})
const BLUNT: Shape = { type: 'spline', points: BLUNT_POINTS, corners: [0, 40] }

const gridOf = (
  shape: Shape,
  settings: GridSettings,
  place: Pick<Obstacle, 'rotation' | 'position'> = {},
): BodyFittedGrid => generateBodyFittedGrid(placedOutline({ shape, ...place }), settings)
const nodeOf = ({ x, y, columns }: BodyFittedGrid, i: number, j: number): Vec =>
  vec(x[j * columns + i], y[j * columns + i])
const rowOf = (grid: BodyFittedGrid, j: number): Vec[] =>
  Array.from({ length: grid.columns }, (_, i) => nodeOf(grid, i, j))
const allNodes = ({ x, y }: BodyFittedGrid): Vec[] => Array.from(x, (_, node) => vec(x[node], y[node]))
const gapTo = (nodes: Vec[], point: Vec): number =>
  nodes.reduce((least, node) => Math.min(least, distance(node, point)), Infinity)
const wallOf = (shape: Shape, settings: GridSettings): Vec[] =>
  layOutDomain(placedOutline({ shape }), settings).innerInScene

describe('round a circle', () => {
  test('the grid is polar, with the first height and the radius asked for', () => {
    const grid = gridOf(CIRCLE, { around: 45, outward: 17, firstHeight: 1e-3, radius: 10 }, { position: [3, -2] })
    const fromCentre = (i: number, j: number): Vec => subtract(nodeOf(grid, i, j), vec(3, -2))
    for (let j = 0; j < grid.rows; j++) {
      const radius = Math.hypot(fromCentre(0, j).x, fromCentre(0, j).y)
      for (let i = 0; i < grid.columns; i++) {
        expect(distance(fromCentre(i, j), polar(radius, (-2 * Math.PI * i) / 45))).toBeLessThan(2e-3 * radius)
      }
    }
    expect(fromCentre(0, 1).x - 1).toBeCloseTo(1e-3 / Math.cos(Math.PI / 45), 7)
    expect(fromCentre(0, 17).x).toBeCloseTo(10, 2)
  })

  test('the fallback that cuts the smooth cells keeps every ring of them', () => {
    const domain = layOutDomain(placedOutline({ shape: CIRCLE }), { around: 16, outward: 30 })
    const [level] = planLevels(domain)
    const smooth = emptyMesh(16, level.rings.length, true)
    level.distances.forEach((along, j) =>
      domain.inner.forEach((node, i) => setNode(smooth, i, j, scale(node, 1 + 2 * along))),
    )
    const mesh = subdividedGrid(domain, level, smooth, 30)
    expect(mesh && foldedCells(mesh)).toEqual([])
    expect(smooth.nodes.every((value) => mesh?.nodes.some((other) => Math.abs(other - value) < 1e-12))).toBe(true)
    expect(subdividedGrid(domain, level, smooth, 5)).toBeNull()
  })
})

describe('the wall', () => {
  test("lies on an ellipse's equation", () => {
    for (const { x, y } of wallOf({ type: 'ellipse', semiAxes: [2, 0.3] }, { around: 51 })) {
      expect((x / 2) ** 2 + (y / 0.3) ** 2).toBeCloseTo(1, 12)
    }
  })

  test('has a node on every corner, and the cells fill the fluid once', () => {
    const grid = gridOf(CHANNEL, { around: 75, outward: 23, radius: 3 })
    const corners = grid.corners.map((i) => nodeOf(grid, i, 0))
    for (const [x, y] of CHANNEL.points) expect(gapTo(corners, vec(x, y))).toBeLessThan(1e-14)
    let area = 0
    for (let j = 0; j < grid.outward; j++) {
      for (let i = 0; i < grid.around; i++) {
        area += Math.abs(
          signedArea([nodeOf(grid, i, j), nodeOf(grid, i + 1, j), nodeOf(grid, i + 1, j + 1), nodeOf(grid, i, j + 1)]),
        )
      }
    }
    expect(area).toBeCloseTo(-signedArea(rowOf(grid, grid.outward)) - 0.52, 10)
  })

  test('is clustered as asked at the nose and the tail', () => {
    const wall = wallOf(section(0), { around: 400, noseClustering: 5, tailClustering: 12 })
    const mean = 2.04 / 400
    expect(mean / distance(wall[0], wall[1]) / 12).toBeCloseTo(1, 1)
    expect(mean / distance(wall[200], wall[201]) / 5).toBeCloseTo(1, 1)
  })

  test('is even without clustering', () => {
    const wall = wallOf(polygon(0, 0, 3, 0, 3, 2, 0, 2), { around: 40, cornerClustering: 1 })
    wall.slice(1).forEach((node, i) => expect(distance(node, wall[i])).toBeCloseTo(0.25, 9))
  })

  test("keeps a file's own points", () => {
    const wall = wallOf(BLUNT, { keepPoints: true })
    expect(wall).toHaveLength(41)
    for (const [x, y] of BLUNT_POINTS) expect(gapTo(wall, vec(x, y))).toBeLessThan(1e-14)
  })

  test('takes its first height from y⁺', () => {
    // Schlichting's c_f = (2 log₁₀ Re − 0.65)^−2.3 gives 4.45e-6 chords.
    const { settings } = layOutDomain(placedOutline({ shape: section(0, 2) }), { yPlus: 1, reynolds: 6e6 })
    expect(settings.firstHeight / (2 * 4.45e-6)).toBeCloseTo(1, 1)
  })
})

describe('a C-grid', () => {
  test.each([
    ['a sharp edge', section(0.04), vec(0.5, 0)],
    ['the middle of a base', BLUNT, vec(1, 0)],
  ])('has a cut along +x from %s, with the same nodes on both sides', (_, shape, tail) => {
    const grid = gridOf(shape, { around: 64, outward: 24, topology: 'c', wake: 19, radius: 5 })
    const row = rowOf(grid, 0)
    expect([grid.columns, grid.rows]).toEqual([64 + 38 + 1, 25])
    expect(distance(row[19], tail)).toBeLessThan(1e-9)
    expect(row.slice(0, 20)).toEqual(row.slice(-20).reverse())
    expect(new Set(row.slice(0, 20).map(({ y }) => y)).size).toBe(1)
    for (let j = 0; j < grid.rows; j++) expect(nodeOf(grid, 0, j).x).toBeCloseTo(tail.x + 4.5, 2)
    expect(qualityOf(grid).summary.foldedCells).toBe(0)
  })

  test('leaves the middle of a base between rounded corners', () => {
    const d = 'M 0 0 L 0.1 -0.1 H 0.97 A 0.03 0.03 0 0 1 1 -0.07 V 0.09 A 0.03 0.03 0 0 1 0.97 0.12 L 0.1 0.1 Z'
    const tail = wallOf({ type: 'path', d }, { topology: 'c', wake: 10 })[10]
    expect(distance(tail, vec(1, 0.01))).toBeLessThan(0.01)
  })
})

describe('symmetry', () => {
  test.each<[string, Shape, GridSettings, number]>([
    ['an odd count', section(0), { around: 45, outward: 11 }, 0],
    ['a turned body', BLUNT, { around: 46, outward: 11 }, 33],
    ['a C-grid', BLUNT, { around: 47, outward: 11, topology: 'c', wake: 9 }, 0],
    ["a file's points", BLUNT, { keepPoints: true, outward: 11 }, 0],
  ])('holds with %s', (_, shape, settings, rotation) => {
    const nodes = allNodes(gridOf(shape, settings, { rotation })).map((node) => rotate(node, -radians(rotation)))
    expect(Math.max(...nodes.map(({ x, y }) => gapTo(nodes, vec(x, -y))))).toBeLessThan(1e-8)
  })

  test('a body moved and scaled gets the same grid, moved and scaled', () => {
    const here = allNodes(gridOf(section(0.04), { ...SMALL, radius: 5, firstHeight: 1e-4 }))
    const there = allNodes(
      gridOf(section(0.04, 1e-3), { ...SMALL, radius: 5e-3, firstHeight: 1e-7 }, { position: [7, 2] }),
    )
    const gaps = there.map((node, i) => distance(node, add(scale(here[i], 1e-3), vec(7, 2))))
    expect(Math.max(...gaps)).toBeLessThan(1e-6)
  })
})

describe('quality', () => {
  test("beats Construct2D's hyperbolic O-grid on a blunt NACA 0012: 4.2° and 1.31", () => {
    const grid = gridOf(BLUNT, { around: 256, outward: 96, firstHeight: 1e-5, radius: 15 })
    const { foldedCells, skew, areaJump, squareShare, heightShare } = qualityOf(grid).summary
    expect(foldedCells).toBe(0)
    expect(skew.mean).toBeLessThan(4.2)
    expect(areaJump.percentile999).toBeLessThan(1.31)
    expect(squareShare).toBeGreaterThan(0.75)
    expect(heightShare).toBeGreaterThan(0.96)
    expect(grid.warnings).toEqual([])
  })

  test('lines leave an ellipse along its exact normal', () => {
    const grid = gridOf({ type: 'ellipse', semiAxes: [1, 0.4] }, { around: 96, outward: 32, firstHeight: 1e-5 })
    rowOf(grid, 0).forEach((foot, i) => {
      const step = subtract(nodeOf(grid, i, 1), foot)
      expect(dot(unit(step), unit(vec(foot.x, foot.y / 0.16)))).toBeGreaterThan(Math.cos(radians(1)))
    })
  })

  test('lines find their way out of a cavity whose mouth is a thousandth of its size', () => {
    const grid = generateBodyFittedGrid(placedOutline(randomScene(157).obstacles[0]), {
      around: 128,
      outward: 48,
      firstHeight: 1e-4,
      radius: 15,
    })
    expect(qualityOf(grid).summary.foldedCells).toBe(0)
  })

  test('a narrow crack comes out unfolded, with a warning', () => {
    const grid = gridOf(polygon(0, 0, 1, 0, 1, 0.46, 0.2, 0.5, 1, 0.55, 1, 1, 0, 1), { around: 60, outward: 12 })
    expect(qualityOf(grid).summary.foldedCells).toBe(0)
    expect(grid.warnings.join()).toMatch(/differ in area/)
  })
})

test('coarse grids come first, each of them whole and unfolded', () => {
  const coarse = []
  for (const grid of bodyFittedGridLevels(placedOutline({ shape: section(0.04) }), { topology: 'c', around: 130 })) {
    if (grid) coarse.push(grid)
    if (coarse.length === 2) break
  }
  expect(coarse[0].around).toBeLessThan(coarse[1].around)
  for (const grid of coarse) {
    expect(grid.x).toHaveLength((grid.around + 2 * grid.wake + 1) * (grid.outward + 1))
    expect(qualityOf(grid).summary.foldedCells).toBe(0)
  }
})

test.each<[RegExp, Shape, GridSettings, number?]>([
  [/does not clear the body/, CIRCLE, { radius: 0.9 }],
  [/do not fit/, CIRCLE, { radius: 2, outward: 20, firstHeight: 0.1 }],
  [/lost in the rounding/, CIRCLE, { firstHeight: 1e-15 }],
  [/needs a sharp or blunt trailing edge/, CIRCLE, { topology: 'c' }],
  [/the body is in its way/, section(0.02), { topology: 'c' }, 180],
  [
    /corners need at least/,
    polygon(...Array.from({ length: 12 }, (_, i) => polar(1, (i * Math.PI) / 6)).flatMap(({ x, y }) => [x, y])),
    { around: 10 },
  ],
  [/points of its own/, CIRCLE, { keepPoints: true }],
  [/needs a Reynolds number/, CIRCLE, { yPlus: 1 }],
  [/not both/, CIRCLE, { yPlus: 1, reynolds: 1e6, firstHeight: 1e-4 }],
  [/only a C-grid/, CIRCLE, { wake: 20 }],
  [/around: must be at least 8/, CIRCLE, { around: 3 }],
  [/the limit is/, CIRCLE, { around: 8000, outward: 2000 }],
])('a request is refused because %s', (cause, shape, settings, rotation = 0) => {
  const generate = (): unknown => gridOf(shape, settings, { rotation })
  expect(generate).toThrow(InputError)
  expect(generate).toThrow(cause)
})

test("the functional's gradient agrees with differences of its value", () => {
  const nodes = Float64Array.of(0, 0, 1.1, 0.1, 0.3, 0.8, 0.9, 1.2)
  const lengths = { widths: Float64Array.of(1.1, 0.7), heights: Float64Array.of(0.6, 1.3) }
  const aims = { ...lengths, angles: [2.5, 4], weights: [2], orthogonality: [3] }
  const functional = new Functional({ columns: 2, rows: 2, isClosed: false, nodes }, aims)
  functional.epsilon = 0.3
  functional.differentiate(0, 0)
  nodes.forEach((value, n) => {
    const valueAt = (shift: number): number => {
      nodes[n] = value + shift
      return functional.value()
    }
    expect((valueAt(1e-6) - valueAt(-1e-6)) / 2e-6).toBeCloseTo(functional.gradient[n], 5)
    nodes[n] = value
  })
})

test('blurring a closed row damps a cosine as the implicit heat equation does', () => {
  const step = (2 * Math.PI * 3) / 20
  const values = new Float64Array(20).map((_, i) => Math.cos(step * i + 1))
  blurRow(values, true, () => 2)
  values.forEach((value, i) => expect(value).toBeCloseTo(Math.cos(step * i + 1) / (1 + 4 * (1 - Math.cos(step))), 12))
})
