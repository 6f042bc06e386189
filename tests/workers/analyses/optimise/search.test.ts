import { describe, expect, test } from 'vitest'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { SceneDocument } from '@shared/document/document'
import { resolve } from '@shared/document/resolve'
import type { Obstacle, Scene } from '@shared/document/schema'
import { footOn, treeOf } from '@shared/geometry/chord-tree'
import { areaOf, flatten } from '@shared/geometry/outline'
import { circumcircle } from '@shared/geometry/polygon'
import { placedOutline } from '@shared/geometry/shapes'
import { distance, dot, fromPair, norm, type Vec } from '@shared/geometry/vec'
import { formatIssue, unlessIssues } from '@shared/input-error'
import { layoutIssues } from '@shared/model/layout'
import { DesignSpace } from '@workers/analyses/optimise/design/design-space'
import { Objective } from '@workers/analyses/optimise/gradient/objective'
import { search } from '@workers/analyses/optimise/search'
import { Solver } from '@workers/api'
import { descend, type DescentProblem } from '@workers/math/feasible-descent'
import { WorkerPool } from '@workers/runtime/worker-pool'

const HARD = { type: 'hard' } as const
const DISC: Obstacle = { shape: { type: 'circle', radius: 1 }, surface: HARD }
const SCENE: Scene = {
  format: 1,
  wave: { wavenumber: 1.5 },
  source: { type: 'plane', direction: 0 },
  obstacles: [DISC],
  solver: { tolerance: 1e-2 },
}
const QUIET: Goal = {
  goal: 'minimise',
  quantity: 'backscatter',
  vary: [{ outline: 0, reach: 0.3, points: 12 }],
  steps: 3,
}
const pointsOf = (obstacle: Obstacle): Vec[] => flatten(placedOutline(obstacle), 1e-5)

/** Every design that the search reports, without the fresh solves that end a run. */
async function designsOf(document: SceneDocument, goal: Goal): Promise<{ scenes: Scene[]; history: number[] }> {
  const space = new DesignSpace(document, goal)
  const scenes: Scene[] = []
  const { history } = await search(space, goal, new Objective(goal, new WorkerPool()), async ({ x }) => {
    scenes.push(resolve(space.documentAt(x)))
    return false
  })
  for (const scene of scenes) expect(layoutIssues(scene)).toEqual([])
  return { scenes, history }
}

test('the descent finds a least value on a curved constraint and a bound, through feasible points only', async () => {
  // The point of the circle x² + y² = 1/2 that is nearest to (2, 1), with z as near to 3 as it may be.
  const target = [2, 1, 3]
  const problem: DescentProblem = {
    metric: [0, 1, 2].map((i) => Float64Array.from([0, 1, 2], (j) => Number(i === j))),
    constraintsAt: ([x, y]) => ({
      constraints: [{ value: x * x + y * y - 0.5, isEquality: true }],
      rows: () => [Float64Array.of(2 * x, 2 * y, 0)],
    }),
    evaluate: async (x) => ({
      value: x.reduce((sum, value, i) => sum + (value - target[i]) ** 2, 0),
      gradient: async () => x.map((value, i) => 2 * (value - target[i])),
    }),
  }
  let last: Float64Array = Float64Array.of(-0.5, 0.5, 0)
  const first = await problem.evaluate(last)
  for await (const { x } of first ? descend(problem, last, first) : []) {
    expect(Math.hypot(x[0], x[1]) ** 2).toBeCloseTo(0.5, 5)
    last = x
  }
  ;[2 / Math.sqrt(10), 1 / Math.sqrt(10), 1].forEach((value, i) => expect(last[i]).toBeCloseTo(value, 3))
})

describe('every design of a search meets the constraints', () => {
  test('reach, area, symmetry and radius', async () => {
    const vary = [{ outline: 0, reach: 0.2, points: 12, keepArea: true, symmetry: 'x' as const }]
    const { scenes, history } = await designsOf(SCENE, {
      ...QUIET,
      directions: [20],
      vary,
      constraints: { leastRadius: 0.5 },
    })
    expect(history[history.length - 1]).toBeLessThan(history[0] - 3)
    for (const { obstacles } of scenes) {
      const outline = placedOutline(obstacles[0])
      const points = pointsOf(obstacles[0])
      expect(obstacles[0].shape).not.toHaveProperty('corners')
      expect(areaOf(outline)).toBeCloseTo(Math.PI, 4)
      expect(Math.max(...points.map((point) => Math.abs(norm(point) - 1)))).toBeLessThanOrEqual(0.2)
      expect(points.every(({ x, y }) => footOn(treeOf(outline), { x, y: -y }, 1e-9))).toBe(true)
      const radii = points.slice(2).map((point, i) => circumcircle(points[i], points[i + 1], point).radius)
      expect(Math.min(...radii)).toBeGreaterThanOrEqual(0.5)
    }
  })

  test('thickness, and an edge that is fixed and keeps its surface', async () => {
    const slab: Obstacle = {
      shape: {
        type: 'polygon',
        points: [
          [0, -1],
          [0.3, -1],
          [0.3, 1],
          [0, 1],
        ],
      },
      surface: HARD,
      edges: [{ pieces: [1], surface: { type: 'soft' } }],
    }
    const goal: Goal = {
      ...QUIET,
      quantity: 'sector',
      vary: [{ outline: 0, reach: 0.25, points: 10, fixed: [1] }],
      constraints: { leastThickness: 0.2 },
      steps: 2,
    }
    const { scenes, history } = await designsOf({ ...SCENE, obstacles: [slab] }, goal)
    const [{ shape, edges = [] }] = scenes[scenes.length - 1].obstacles
    const points = 'points' in shape ? shape.points : []
    const [piece] = edges[0].pieces
    expect(history[history.length - 1]).toBeLessThan(history[0])
    expect([points[piece], points[(piece + 1) % points.length]]).toEqual([
      [0.3, -1],
      [0.3, 1],
    ])
    const front = pointsOf({ ...slab, shape }).filter(({ x, y }) => Math.abs(y) < 0.6 && x < 0.29)
    expect(Math.max(...front.map(({ x }) => x))).toBeLessThanOrEqual(0.1 + 1e-6)
  })

  test('a gap, which the start breaks', async () => {
    const obstacles = [DISC, { ...DISC, position: ['x', 0] as [string, number] }]
    const vary = [{ parameter: 'x', from: 1, to: 4 }]
    const goal: Goal = { ...QUIET, quantity: 'sector', vary, constraints: { leastGap: 0.5 }, steps: 2 }
    const { scenes } = await designsOf({ ...SCENE, wave: { wavenumber: 0.3 }, parameters: { x: 2.2 }, obstacles }, goal)
    for (const scene of scenes)
      expect(distance(fromPair(scene.obstacles[1].position ?? [0, 0]), { x: 0, y: 0 })).toBeGreaterThanOrEqual(2.5)
  })
})

const LINING: SceneDocument = {
  ...SCENE,
  parameters: { r: 8 },
  obstacles: [{ ...DISC, surface: { type: 'impedance', resistance: 'r' } }],
  optimise: {
    goal: 'maximise',
    quantity: 'absorption',
    vary: [{ parameter: 'r', from: 0.1, to: 10 }],
    manufacturingError: 0.01,
  },
}

test('a run reports what the series gives for its best design, for those beside it, and for walls out of place', async () => {
  const solver = new Solver()
  const { result } = unlessIssues(await solver.optimise(LINING))
  const [{ best: resistance }] = result.parameters
  async function exact(ratio: number, radius = 1): Promise<number> {
    const obstacle: Obstacle = {
      shape: { type: 'circle', radius },
      surface: { type: 'impedance', resistance: ratio * resistance },
    }
    const outcome = await solver.solve({ ...SCENE, obstacles: [obstacle], solver: { method: 'multipole' } })
    return 10 * Math.log10(unlessIssues(outcome).result.crossSection.absorption)
  }
  expect(result.best).toBeCloseTo(await exact(1), 2)
  expect(result.best).toBeGreaterThan(Math.max(result.start, await exact(0.9), await exact(1.1)))
  expect(result.verification).toMatchObject({ method: 'multipole', agrees: true })
  expect(result.manufacturing?.undersize).toBeCloseTo(await exact(1, 0.99), 2)
  expect(result.manufacturing?.worst).toBeLessThanOrEqual(result.manufacturing?.undersize ?? NaN)
  expect(result.scene.parameters).toEqual({ r: resistance })
})

test('restarts follow their seed', async () => {
  const goal: Goal = { ...QUIET, vary: [{ parameter: 'r', from: 0.1, to: 10 }], steps: 1, restarts: 1 }
  const histories = []
  for (const seed of [1, 1, 2]) histories.push((await designsOf(LINING, { ...goal, seed })).history)
  expect(histories[1]).toEqual(histories[0])
  expect(histories[2]).not.toEqual(histories[0])
})

test("the sensitivity's integrals are the derivatives of the series with respect to radius and place", async () => {
  const solver = new Solver()
  const scene: Scene = { ...SCENE, probes: [[2, 1]] }
  const optimise: Goal = { ...QUIET, quantity: 'probes' }
  const { walls } = unlessIssues(await solver.sensitivity({ ...scene, optimise })).result
  const integral = (velocity: (normal: Vec) => number): number =>
    walls.reduce((total, { points, normals, rates }) => {
      const at = (i: number): number => rates[i] * velocity(fromPair(normals[i]))
      return points
        .slice(1)
        .reduce(
          (sum, point, i) => sum + (distance(fromPair(point), fromPair(points[i])) * (at(i) + at(i + 1))) / 2,
          total,
        )
    }, 0)
  async function level(radius: number, x: number): Promise<number> {
    const obstacles: Obstacle[] = [{ ...DISC, shape: { type: 'circle', radius }, position: [x, 0] }]
    const { probes } = unlessIssues(
      await solver.solve({ ...scene, obstacles, solver: { method: 'multipole', tolerance: 1e-9 } }),
    ).result
    return 20 * Math.log10(Math.hypot(...(probes[0].total ?? [0])))
  }
  expect(integral(() => 1) / (((await level(1.001, 0)) - (await level(0.999, 0))) / 0.002)).toBeCloseTo(1, 1)
  expect(
    integral((normal) => dot(normal, { x: 1, y: 0 })) / (((await level(1, 0.001)) - (await level(1, -0.001))) / 0.002),
  ).toBeCloseTo(1, 1)
})

const SKEWED: Obstacle = {
  shape: {
    type: 'polygon',
    points: [
      [0, 0],
      [1, 0],
      [0.2, 1],
    ],
  },
  surface: HARD,
}
const outline = (more: object): Partial<Goal> => ({ vary: [{ outline: 0, reach: 0.1, points: 10, ...more }] })

test.each<[string, Partial<Goal>, Partial<SceneDocument>?]>([
  ['optimise.quantity: transmission needs a duct', { quantity: 'transmission' }],
  ['optimise.quantity: insertion loss needs a receiver', { quantity: 'insertionLoss' }],
  ['optimise.quantity: this scene has no absorption', { quantity: 'absorption' }],
  ['optimise.quantity: backscatter needs a plane wave', {}, { source: { type: 'point', position: [3, 0] } }],
  ['optimise.frequencies: frequencies need a speed', { frequencies: [100] }],
  ['optimise.target: a target pattern needs', { quantity: 'pattern' }],
  ['probes[0]: this receiver lies inside', { quantity: 'probes' }, { probes: [[0, 0]] }],
  ['optimise.vary[0].outline: there is no obstacle 1', outline({ outline: 1 })],
  ['optimise.vary[0].symmetry: obstacle 1 is not symmetric', outline({ symmetry: 'y' }), { obstacles: [SKEWED] }],
  ['optimise.vary[0].fixed: every edge', outline({ fixed: [0] })],
  ['optimise.vary[0]: "a" changes nothing', { vary: [{ parameter: 'a', from: 0, to: 1 }] }, { parameters: { a: 0 } }],
  ['optimise.constraints.leastArea: no design', { ...outline({}), constraints: { leastArea: 5 } }],
  [
    'optimise.constraints.leastThickness: no design',
    { ...outline({ keepArea: true }), constraints: { leastThickness: 2.1 } },
  ],
  ['optimise.constraints.leastRadius: no design', { ...outline({}), constraints: { leastRadius: 1.5 } }],
])('refuses by name: %s', async (message, goal, scene = {}) => {
  const outcome = await new Solver().optimise({ ...SCENE, ...scene, optimise: { ...QUIET, ...goal } })
  expect('issues' in outcome && formatIssue(outcome.issues[0])).toContain(message)
})
