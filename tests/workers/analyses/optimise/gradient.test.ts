import { describe, expect, test } from 'vitest'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { SceneDocument, WrittenObstacle } from '@shared/document/document'
import { DesignSpace } from '@workers/analyses/optimise/design/design-space'
import { Objective } from '@workers/analyses/optimise/gradient/objective'
import { WorkerPool } from '@workers/runtime/worker-pool'

type Surface = WrittenObstacle['surface']
type Case = [name: string, scene: Partial<SceneDocument>, goal: Partial<Goal>]

const HARD: Surface = { type: 'hard' }
const LINED: Surface = { type: 'impedance', resistance: 1.5, reactance: -0.7 }
const FLUID: Surface = { type: 'penetrable', densityRatio: 1.8, speedRatio: 0.8, loss: 0.05 }
const SOLID: Surface = { type: 'elastic', densityRatio: 2.7, speedRatio: 3, shearSpeedRatio: 1.5, loss: 0.02 }

/** The parameter p is 0, and moves, turns and reshapes each of these at once. */
const oval = (surface: Surface, y = 0): WrittenObstacle => ({
  shape: { type: 'ellipse', semiAxes: ['0.5 + p', '0.35 - p/2'] },
  position: ['p/3', `${y} + p/5`],
  rotation: '20 + 40 * p',
  surface,
})
const wedge = (surface: Surface, base = 0): WrittenObstacle => ({
  shape: {
    type: 'polygon',
    points: [
      [-0.4, base],
      ['0.4 + p', base],
      ['p/2 - 0.1', '0.6 + p'],
    ],
  },
  surface,
})
const spheroid = (surface: Surface): WrittenObstacle => ({
  shape: { type: 'ellipse', semiAxes: ['0.5 + p', '0.3 + p/2'] },
  position: ['p/3', 0],
  surface,
})
const on = (...obstacles: WrittenObstacle[]): Partial<SceneDocument> => ({ obstacles })
const GRASS = {
  surroundings: { type: 'ground', surface: LINED },
  source: { type: 'point', position: [-1.5, 0.3] },
} as Partial<SceneDocument>
const DUCT = { surroundings: { type: 'duct', width: 1.3 }, source: { type: 'plane', direction: 0 } } as const
const ROW = { surroundings: { type: 'periodic', period: 1.7 }, source: { type: 'plane', direction: 295 } } as const
const REVOLVED = { geometry: 'axisymmetric', wave: { wavenumber: 2 } } as const

const WALLS: Case[] = [
  ['soft', on(oval({ type: 'soft' })), {}],
  ['hard', on(oval(HARD)), { directions: [10, 130] }],
  ['Robin', on(oval({ type: 'robin', hardness: 0.4 })), {}],
  ['impedance', on(oval(LINED)), { directions: [100] }],
  ['a fluid', on(oval(FLUID)), {}],
  ['a faint fluid', on(oval({ type: 'penetrable', densityRatio: 1.05, speedRatio: 1.02 })), {}],
  ['a solid', on(oval(SOLID)), {}],
  ['soft corners', on(wedge({ type: 'soft' })), {}],
  ['hard corners', on(wedge(HARD)), {}],
  ["a fluid's corners", on(wedge(FLUID)), {}],
  ['a graded fluid', on(spheroidInPlace({ type: 'penetrable', densityRatio: '1.5 + x', speedRatio: '0.9 + y/3' })), {}],
  [
    'a part that crosses its obstacle',
    on({
      shape: { type: 'circle', radius: 0.4 },
      surface: HARD,
      parts: [{ ...oval(FLUID, 0.4), shape: { type: 'circle', radius: '0.3 + p' } }],
    }),
    {},
  ],
  [
    'a vibrating wall',
    { ...on(oval({ type: 'vibrating', phase: 30 })), source: { type: 'none' } },
    { quantity: 'sector', sector: [0, 40] },
  ],
  [
    'a piston',
    {
      ...on({ ...wedge(HARD), edges: [{ pieces: [1], surface: { type: 'vibrating', along: 10 } }] }),
      source: { type: 'none' },
    },
    { quantity: 'probes' },
  ],
  ['a barrier through the ground', { ...on(wedge(HARD, -0.2)), ...GRASS }, { quantity: 'insertionLoss' }],
  ['a hard body of revolution', { ...on(spheroid(HARD)), ...REVOLVED }, {}],
  ['a solid of revolution', { ...on(spheroid(SOLID)), ...REVOLVED }, {}],
  ['a lined body of revolution', { ...on(spheroid(LINED)), ...REVOLVED, probes: [[1.2, 0]] }, { quantity: 'probes' }],
]

function spheroidInPlace(surface: Surface): WrittenObstacle {
  return { ...spheroid(surface), position: [0, 0] }
}

const GOALS: Case[] = [
  ['a sector', on(oval(HARD)), { quantity: 'sector', sector: [300, 45] }],
  [
    'receivers, one close to the wall',
    {
      ...on(oval(HARD)),
      probes: [
        [0, 0.47],
        [3, -1],
      ],
    },
    { quantity: 'probes' },
  ],
  ['absorption in a wall', on(oval(LINED)), { quantity: 'absorption' }],
  ['absorption in a solid of revolution', { ...on(spheroid(SOLID)), ...REVOLVED }, { quantity: 'absorption' }],
  [
    'diffusion over a ground',
    { ...on(wedge(HARD)), surroundings: { type: 'ground', surface: HARD }, source: { type: 'plane', direction: 250 } },
    { quantity: 'diffusion' },
  ],
  [
    'a pattern',
    on(oval(HARD)),
    {
      quantity: 'pattern',
      target: [
        [0, 0],
        [60, -12],
        [150, -3],
        [270, -20],
      ],
    },
  ],
  ['transmission along a duct', { ...on(oval(LINED)), ...DUCT }, { quantity: 'transmission' }],
  ['transmission along a pipe', { ...on(spheroid(HARD)), ...DUCT, ...REVOLVED }, { quantity: 'transmission' }],
  ['reflection from an oblique grating', { ...on(oval(HARD)), ...ROW }, { quantity: 'reflection' }],
  ['absorption in an oblique grating', { ...on(oval(FLUID)), ...ROW }, { quantity: 'absorption' }],
]

const disc = (surface: Surface): WrittenObstacle => ({ shape: { type: 'circle', radius: 0.4 }, surface })
const MATERIALS: Case[] = [
  ['a resistance', on(disc({ type: 'impedance', resistance: '1 + 3 * p' })), {}],
  [
    'a density and a loss',
    on(disc({ type: 'penetrable', densityRatio: '2 + p', speedRatio: 0.7, loss: '0.1 + p' })),
    { quantity: 'absorption' },
  ],
  [
    'a porous filling at two frequencies',
    {
      ...on(oval({ type: 'porous', flowResistivity: '2000 * (1 + 5 * p)' })),
      wave: { frequency: 150, soundSpeed: 343 },
    },
    { frequencies: [120, 170] },
  ],
]

function setUp(scene: Partial<SceneDocument>, own: Partial<Goal>): { space: DesignSpace; objective: Objective } {
  const goal: Goal = {
    goal: 'minimise',
    quantity: 'backscatter',
    vary: [{ parameter: 'p', from: -0.1, to: 0.1 }],
    ...own,
  }
  const base = {
    wave: { wavenumber: 3 },
    source: { type: 'plane', direction: 25 },
    obstacles: [],
    probes: [[1.4, 0.4]],
  }
  const document = { format: 1, parameters: { p: 0 }, ...base, ...scene } as SceneDocument
  return {
    space: new DesignSpace(document, goal),
    objective: Object.assign(new Objective(goal, new WorkerPool()), { extraDegree: 2 }),
  }
}

/** The adjoint's slope along a direction, over a central difference of two solves on grids of their own. */
async function ratioAlong({ space, objective }: ReturnType<typeof setUp>, direction: Float64Array): Promise<number> {
  const step = 0.03
  const gradient = await (await objective.evaluate(space, space.start)).gradient()
  const scoreAt = (length: number): Promise<number> =>
    objective.score(space.checkedAt(direction.map((each) => length * each)).scene)
  const difference = ((await scoreAt(step)) - (await scoreAt(-step))) / (2 * step)
  return gradient.reduce((sum, slope, i) => sum + slope * direction[i], 0) / difference
}

describe.each([
  ['walls', WALLS],
  ['goals', GOALS],
  ['materials', MATERIALS],
])('the adjoint gradient agrees with differences of solves: %s', (_, cases) => {
  test.each(cases)('%s', async (_, scene, goal) => {
    const problem = setUp(scene, goal)
    const ratio = await ratioAlong(problem, Float64Array.of(1))
    expect(Math.abs(ratio - 1)).toBeLessThan(3e-3)
    expect([...problem.objective.differenced]).toEqual([])
  })
})

test("the gradient holds for a free outline's points, corners among them", async () => {
  const problem = setUp(on(wedge(LINED)), { vary: [{ outline: 0, reach: 0.05, points: 12 }] })
  const direction = problem.space.start.map((_, i) => Math.cos(1 + i))
  expect(Math.abs((await ratioAlong(problem, direction)) - 1)).toBeLessThan(3e-3)
})

test('a parameter that moves the source is differenced, and the result says so', async () => {
  const problem = setUp(
    { ...on(disc(HARD)), source: { type: 'point', position: ['p - 1', 0.2] } },
    { quantity: 'probes' },
  )
  expect(await ratioAlong(problem, Float64Array.of(1))).toBeCloseTo(1, 2)
  expect([...problem.objective.differenced]).toEqual(['p'])
})
