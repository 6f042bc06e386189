import { expect, test } from 'vitest'
import { Solver } from '@workers/api'
import { apart, circle, KITE, scene, SOFT, solutionOf, SQUARE, STAR } from '../../support/scenes'

const gridded = (shape, grid, counts, more = {}) =>
  scene([{ shape, surface: SOFT, grid: counts, ...more }], { k: 2, scheme: 'central', grid })

async function preview(given, solver = new Solver()) {
  const outcome = await solver.previewGrids(given)
  if ('issues' in outcome) throw new Error(outcome.issues[0].message)
  return outcome.previews[0]
}

const radii = ({ view: { block } }) =>
  Array.from({ length: block.rings }, (_, ring) =>
    Math.hypot(block.x[ring * block.rays + 5], block.y[ring * block.rays + 5]),
  )

const span = (2 * Math.PI * 12) / 128
test.each([
  ['elliptic-polar', (s) => 1 + s, 1e-12],
  ['winslow', (s) => 2 ** s, 2e-4],
  ['amsden-hirt', (s) => (Math.sinh(span * (1 - s)) + 2 * Math.sinh(span * s)) / Math.sinh(span), 1e-4],
])('the %s grid between circles has the rings of its exact solution', async (grid, radiusAt, within) => {
  const rings = radii(await preview(gridded(circle(1), grid, { radius: 2, rays: 128, rings: 13 })))
  rings.forEach((radius, ring) => expect(Math.abs(radius - radiusAt(ring / 12))).toBeLessThan(within))
})

test('Amsden-Hirt folds on a concave shape where Winslow does not, and is refused with the place', async () => {
  const counts = { radius: 1.5, rays: 100, rings: 15 }
  const plus = { type: 'curve', x: '(0.7+0.3*cos(4*t))*cos(t)', y: '(0.7+0.3*cos(4*t))*sin(t)' }
  const given = (shape, grid) => gridded(shape, grid, counts, { position: [10, 0] })
  expect((await preview(given(circle(1), 'amsden-hirt'))).foldedCells).toEqual([])
  const [winslow, folded] = [await preview(given(plus, 'winslow')), await preview(given(plus, 'amsden-hirt'))]
  expect(winslow).toMatchObject({ foldedCells: [], converged: true })
  expect(winslow.quality.leastJacobian).toBeGreaterThan(0)
  expect(winslow.history.at(-1)).toBeLessThan(1e-6 * winslow.history[0])
  expect(folded.converged).toBe(true)
  expect(folded.quality.leastJacobian).toBeLessThan(0)

  const { issues } = await new Solver().solve(given(plus, 'amsden-hirt'))
  expect(issues[0].message).toMatch(new RegExp(`at \\(.*folds in ${folded.foldedCells.length} cells`))
  expect(issues[0].cause).toBe('folded-grid')
  expect(folded.foldedCells[0]).toContainEqual(issues[0].place)
  expect(apart(issues[0].place, [10, 0])).toBeLessThan(1.1)
})

test.each([100, 101, 102, 167])("an epicycloid's cusps do not fold %i rays", async (rays) => {
  const epicycloid = { type: 'curve', x: '(5*cos(t)-cos(5*t))/6', y: '(5*sin(t)-sin(5*t))/6' }
  const grid = await preview(gridded(epicycloid, 'elliptic-polar', { rays, rings: 15 }))
  expect(grid).toMatchObject({ foldedCells: [], converged: true })
})

test('every corner has a node', async () => {
  const { block } = (await preview(gridded(SQUARE, 'winslow', { rays: 50, rings: 8 }))).view
  const wall = Array.from({ length: block.rays }, (_, ray) => [block.x[ray], block.y[ray]])
  for (const corner of SQUARE.points) expect(Math.min(...wall.map((node) => apart(node, corner)))).toBeLessThan(1e-12)
})

test('tiles hold every node of the block', async () => {
  const { x, y, side, skew, block } = (await preview(gridded(STAR, 'winslow', { rays: 75, rings: 12 }))).view
  const places = (xs, ys) => new Set(Array.from(xs, (value, i) => `${value} ${ys[i]}`))
  expect(places(x, y)).toEqual(places(block.x, block.y))
  expect(x).toHaveLength(side * side * skew.length)
})

test.each([
  ['patches', scene([{ shape: KITE, surface: SOFT, rotation: 30 }], { k: 2 })],
  ['fixed counts', gridded(KITE, 'winslow', { rays: 60, rings: 10 }, { rotation: 30 })],
])('a preview of %s is the grid that is then solved on', async (_, given) => {
  const solver = new Solver()
  const { view, quality } = await preview(given, solver)
  const solution = await solutionOf(given, solver)
  expect(solution.result.grids[0]).toMatchObject(quality)
  expect(solution.grids()).toEqual([view])
})
