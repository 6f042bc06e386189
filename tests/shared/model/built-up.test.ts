import { describe, expect, test } from 'vitest'
import { checkScene } from '@shared/document/check'
import { outlineOf } from '@shared/geometry/shapes'
import { vec } from '@shared/geometry/vec'
import { formatIssue } from '@shared/input-error'
import { layoutIssues } from '@shared/model/layout'
import { partAt } from '@shared/model/painting/part-at'
import { problemOf } from '@shared/model/problem'
import { modelWarnings } from '@shared/model/warnings'
import { circle, HARD, LINED, polygon, SOFT } from '../../support/scenes'

const box = (left, bottom, right, top) => polygon(left, bottom, right, bottom, right, top, left, top)
const body = (shape, more = {}) => ({ shape, surface: HARD, ...more })
const cut = (shape, more = {}) => body(shape, { cut: true, ...more })
const rod = (surface, more = {}) => body(circle(1), { surface, ...more })
const plane = (direction) => ({ source: { type: 'plane', direction } })
const point = (x, y) => ({ source: { type: 'point', position: [x, y] } })
const edges = (surface, ...pieces) => ({ edges: [{ pieces, surface }] })
const graded = (speedRatio) => ({ type: 'penetrable', densityRatio: 1, speedRatio })
const lining = (more = {}) => ({ type: 'lining', flowResistivity: 20_000, thickness: 0.05, ...more })

const FLUID = graded(0.8)
const STEEL = { type: 'elastic', densityRatio: 7.6, speedRatio: 4, shearSpeedRatio: 2.2 }
const PISTON = { type: 'vibrating' }
const UNIT = box(0, 0, 1, 1)
const GROUND = { surroundings: { type: 'ground', surface: HARD } }
const DUCT = { surroundings: { type: 'duct', width: 4 }, ...plane(0) }
const ROW = { surroundings: { type: 'periodic', period: 1 } }
const REVOLVED = { geometry: 'axisymmetric' }
const SILENT = { source: { type: 'none' } }
const RADAR = { wave: { frequency: 1e9, polarisation: 'TM' } }
const WATER = { wave: { period: 8, depth: 10 } }
const AIR = { temperature: 20, humidity: 50 }

const sceneOf = (obstacles, fields = {}) =>
  checkScene({ format: 1, wave: { frequency: 500, soundSpeed: 343 }, ...plane(-90), obstacles, ...fields })
const said = (obstacles, fields) => layoutIssues(sceneOf(obstacles, fields)).map(formatIssue)

test.each([
  [
    'parts that lie in, touch and stick out',
    [rod(FLUID, { parts: [body(circle(0.5), { position: [0, 0.5] }), body(box(0.8, -0.1, 2, 0.1))] })],
  ],
  ['a rod in the hole of another', [rod(FLUID, { parts: [cut(circle(0.5))] }), body(circle(0.2))]],
  [
    'a cylinder resting on the ground, drawn from near there',
    [rod(HARD, { position: [0, 1], rotation: -89.9 })],
    GROUND,
  ],
  ['a wall across cuts that meet', [body(box(0.9, -2, 1.1, 1)), cut(box(0, -1, 1, 0)), cut(box(1, -1, 2, 1))], GROUND],
  [
    'obstacles that overlap only underground',
    [body(polygon(0, -1, 3, -1, 0, 1)), body(polygon(0, -1.2, 3, -1.2, 3, 1))],
    GROUND,
  ],
  ['a source on the ground', [body(UNIT)], { ...GROUND, ...point(-1, 0) }],
  ['a source over the bare ground', [], { ...GROUND, ...point(0, 0) }],
  ['a source in a trench', [cut(box(0, -1, 1, 0))], { ...GROUND, ...point(0.5, -0.5) }],
  ["a source in a trench's mouth", [cut(box(0, -1, 1, 0))], { ...GROUND, ...point(0.5, 0) }],
  ['a source in a cut part', [rod(HARD, { parts: [cut(circle(0.5))] })], point(0, 0)],
  ['a source on the axis of a ring', [rod(HARD, { position: [0, 2] })], { ...REVOLVED, ...point(0, 0) }],
  ['blocks that touch their copies', [body(box(0.3, 0, 1.3, 1))], ROW],
  ['slats that reach over several periods', [body(polygon(0, 0, 0.2, 0, 3.2, 1, 3, 1))], ROW],
  [
    'a solid welded to the ground, with a void',
    [body(UNIT, { surface: STEEL, parts: [body(box(0.2, 0.2, 0.8, 0.8), { surface: SOFT })] })],
    GROUND,
  ],
  ['a sliver inside a solid wall', [body(UNIT, { parts: [body(box(0.2, 0.2, 0.8, 1 - 1e-6))] })]],
  ['a pole that a core hides', [rod(graded('sqrt(x^2 + y^2)'), { parts: [body(circle(0.2))] })]],
  ['a flush piston', [body(box(0, -1, 1, 0), { surface: PISTON })], { ...GROUND, ...SILENT }],
  ['bodies on one axis, one drawn as its half', [rod(HARD), body(polygon(2, 0, 3, 0, 2, 1))], REVOLVED],
  ['a conducting ground', [], { ...RADAR, surroundings: { type: 'ground', surface: { type: 'conductor' } } }],
])('takes %s', (_, obstacles, fields = {}) => expect(said(obstacles, fields)).toEqual([]))

test.each([
  [
    /^obstacles\[0\]\.parts\[0\]\.shape: the outline crosses/,
    [rod(HARD, { parts: [body(polygon(0, 0, 1, 1, 1, 0, 0, 2))] })],
  ],
  [
    /^obstacles\[1\]: obstacle 2 overlaps obstacle 1 at/,
    [rod(HARD, { parts: [body(box(0, 0, 3, 0.1))] }), rod(HARD, { position: [3, 0] })],
  ],
  [/^obstacles\[0\]: obstacle 1 overlaps its own copy/, [body(box(0, 0, 1.1, 1))], ROW],
  [
    /^obstacles\[1\]: obstacle 2 overlaps a copy of obstacle 1/,
    [body(circle(0.2)), body(circle(0.2), { position: [7.1, 0] })],
    ROW,
  ],
  [/wider than the limit of 50 periods/, [body(box(0, 0, 60, 1))], ROW],
  [/^obstacles\[0\]\.cut: obstacle 1 has no ground or duct to cut/, [cut(UNIT)]],
  [/^obstacles\[0\]\.cut: obstacle 1 cuts nothing/, [cut(UNIT)], GROUND],
  [/^obstacles\[0\]\.edges\[0\]\.pieces\[1\]: there is no piece 4: .* 0 to 3/, [body(UNIT, edges(SOFT, 3, 4))]],
  [/sliver 0.000001 m thick between obstacle 1 and the wall/, [body(box(0, 1e-6, 1, 1))], GROUND],
  [/sliver 0.00001 m thick/, [rod(HARD, { position: [0, 1.00001], rotation: 5 })], GROUND],
  [/^obstacles\[0\]\.parts\[0\]: there is a sliver/, [rod(FLUID, { parts: [body(circle(1 - 5e-6))] })]],
  [/sliver .* a copy of obstacle 1/, [body(box(0, 0, 1 - 2e-6, 1))], ROW],
  [/sliver .* the axis/, [body(box(0, 2e-6, 1, 1))], REVOLVED],
  [
    /^source\.position: the point source lies inside part 1 of/,
    [rod(HARD, { parts: [body(box(0, -1, 3, 1))] })],
    point(2, 0),
  ],
  [/the point source lies under the ground/, [], { ...GROUND, ...point(0, -1) }],
  [/the point source lies on the wall of/, [cut(box(0, -1, 1, 0))], { ...GROUND, ...point(0.5, -1) }],
  [/the point source lies inside obstacle 1/, [body(UNIT)], { ...GROUND, ...point(0.5, 0) }],
  [/the point source lies inside obstacle 1/, [body(UNIT)], { ...REVOLVED, ...point(0.5, 0) }],
  [
    /^source\.points\[1\]\.position: point source 2 lies inside/,
    [rod(HARD)],
    { source: { type: 'points', points: [{ position: [2, 0] }, { position: [0, 0] }] } },
  ],
  [/^source: nothing makes a wave: give/, [rod(HARD)], SILENT],
  [/every vibrating wall is hidden/, [body(box(0, -1, 1, -0.01), { surface: PISTON })], { ...GROUND, ...SILENT }],
  [
    /enclosed sources takes free space only/,
    [body(UNIT)],
    { ...GROUND, source: { type: 'enclosed', positions: [[0.5, 0.5]] } },
  ],
  [
    /surface\.shearSpeedRatio: no solid has this shear speed.* 3.4641, not 3.5/,
    [rod({ ...STEEL, shearSpeedRatio: 3.5 })],
  ],
  [/surface\.speedRatio: the formula comes to -1 at \(-1, 0\)/, [rod(graded('1 + 2*x'), { position: [5, 5] })]],
  [/speedRatio: the formula comes to .* at \(0.313, 0.127\)/, [rod(graded('sqrt((x - 0.313)^2 + (y - 0.127)^2)'))]],
  [/speedRatio: the formula has no finite value/, [rod(graded('1 + sqrt(y)'))]],
  [/speedRatio: the formula has an unknown function/, [rod(graded('f(x)'))]],
  [/^obstacles\[0\]\.surface: a conductor needs an electromagnetic wave/, [rod({ type: 'conductor' })]],
  [/^surroundings\.surface: electromagnetic waves take the surface conductor/, [], { ...RADAR, ...GROUND }],
  [/^geometry: electromagnetic waves are for plane scenes/, [rod({ type: 'conductor' })], { ...RADAR, ...REVOLVED }],
  [/permittivity\[1\]: must be at least 0/, [rod({ type: 'dielectric', permittivity: [4, -1] })], RADAR],
  [/permeability: its magnitude/, [rod({ type: 'dielectric', permittivity: 4, permeability: 0 })], RADAR],
  [/only TE has a plane mode/, [], { ...RADAR, ...DUCT }],
  [/water waves take the surface .* not penetrable/, [rod(FLUID)], WATER],
  [
    /edges\[0\]\.surface: a porous material needs a frequency/,
    [rod(HARD, edges(lining(), 0))],
    { wave: { wavenumber: 1 } },
  ],
  [/^wave\.air: the air's absorption needs a frequency/, [], { wave: { wavenumber: 1, air: AIR } }],
  [
    /surface\.model: at 50 Hz.* give out energy/,
    [rod(lining({ model: 'delany-bazley' }))],
    { wave: { frequency: 50, soundSpeed: 343 } },
  ],
  [/surface\.porosity: only the model johnson/, [rod(lining({ porosity: 0.9 }))]],
  [
    /the solid of obstacle 1 touches a wall of part 1/,
    [rod(STEEL, { parts: [body(circle(0.5), { surface: LINED })] })],
  ],
  [/the solid of obstacle 1 touches a wall of obstacle 1/, [body(UNIT, { surface: STEEL, ...edges(PISTON, 0) })]],
  [
    /the solid of obstacle 1 touches the ground/,
    [body(UNIT, { surface: STEEL })],
    { surroundings: { type: 'ground', surface: LINED } },
  ],
  [/^source\.direction: the wave must travel toward the ground/, [], { ...GROUND, ...plane(180) }],
  [/^source\.direction: the wave must travel toward the baffle/, [], { ...GROUND, ...REVOLVED }],
  [/^source\.direction: in a duct/, [], { ...DUCT, ...plane(10) }],
  [/^source: a duct takes only a plane wave/, [], { ...DUCT, ...point(0, 0) }],
  [/^obstacles\[0\]\.surface: a duct does not take vibrating/, [rod(PISTON)], DUCT],
  [/must travel downward/, [], { ...ROW, ...plane(360) }],
  [/^wave\.air: a periodic row does not take/, [], { ...ROW, wave: { frequency: 1, soundSpeed: 343, air: AIR } }],
  [/^geometry: a periodic row is for plane/, [], { ...ROW, ...REVOLVED }],
  [
    /^obstacles\[0\]\.parts\[0\]: the section must be symmetric/,
    [rod(HARD, { parts: [body(circle(1), { position: [0, 0.9999], rotation: 5 })] })],
    REVOLVED,
  ],
  [/piece 0 and its mirror image, piece 2/, [body(box(0, -1, 1, 1), edges(SOFT, 2))], REVOLVED],
  [/surface\.along: .* along the axis/, [rod({ ...PISTON, along: 90 })], REVOLVED],
])('refuses with %s', (message, obstacles, fields = {}) => {
  expect(said(obstacles, fields)).toEqual([expect.stringMatching(message)])
})

test.each([{}, GROUND])('an overlap names both obstacles and a place', (fields) => {
  const [issue] = layoutIssues(
    sceneOf([rod(HARD, { position: [0, 2] }), body(box(5, 1, 6, 2)), rod(HARD, { position: [1, 2] })], fields),
  )
  expect(issue).toMatchObject({ path: ['obstacles', 2], cause: 'overlap', other: 0 })
  expect(Math.hypot(issue.place[0] - 0.5, issue.place[1] - 2)).toBeLessThan(0.87)
})

test.each([
  [
    /^Miki's model was fitted from 2000 to 200000 Hz .* obstacle 1/,
    [rod(lining({ flowResistivity: 2e5, thickness: undefined }))],
  ],
  [/^The porous models are for air/, [rod(lining())], { wave: { frequency: 500, soundSpeed: 1500 } }],
  [/^The speed ratio of obstacle 1 varies from 0.0498 to 20.1/, [rod(graded('exp(3*x)'))]],
  [/^Part 1 of obstacle 1 is wholly hidden/, [rod(FLUID, { parts: [body(circle(0.2)), body(circle(0.5))] })]],
  [/^Part 1 of obstacle 1 cuts nothing/, [rod(HARD, { parts: [cut(box(2, 2, 3, 3))] })]],
  [/^Obstacle 1 lies wholly beyond a wall/, [body(box(0, 3, 1, 4))], DUCT],
  [/^No wave meets the surface that obstacle 1 has on piece 0/, [body(UNIT, edges(SOFT, 0))], GROUND],
])('warns %s', (message, obstacles, fields = {}) => {
  expect(said(obstacles, fields)).toEqual([])
  expect(modelWarnings(sceneOf(obstacles, fields))).toEqual([expect.stringMatching(message)])
})

test('does not warn of a flush strip, a coated core or a lined trench', () => {
  const coated = rod(FLUID, { position: [5, 2], parts: [body(circle(0.9))] })
  const trench = cut(box(2, -1, 3, 0), edges(lining(), 0))
  expect(modelWarnings(sceneOf([body(box(0, -1, 1, 0), { surface: SOFT }), coated, trench], GROUND))).toEqual([])
})

test('a point shows the last part laid there, in every period', () => {
  const post = body(box(0.2, -2, 0.4, 1), {
    parts: [body(box(0.1, 0.5, 0.5, 2), { name: 'cap' }), cut(box(0, 0.1, 1, 0.2))],
  })
  const problem = problemOf(
    sceneOf([post, cut(box(0, -1, 0.5, 0))], { surroundings: { ...ROW.surroundings, ground: HARD } }),
  )
  for (const x of [0.3, -6.7]) {
    const found = [-1.5, -0.5, 0.15, 0.3, 0.7, 3].map((y) => partAt(problem, vec(x, y)))
    expect(found.map((part) => part.label ?? part)).toEqual([
      'beyond',
      'obstacle 1',
      'fluid',
      'obstacle 1',
      '"cap" of obstacle 1',
      'fluid',
    ])
  }
  expect([0.05, 0.7].map((x) => partAt(problem, vec(x, -0.5)))).toEqual(['fluid', 'beyond'])
})

describe('pieces keep the numbers that they were drawn with', () => {
  const { points } = polygon(0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0)
  test.each([
    [{ type: 'polygon', points }, [0, 2, 3, 4]],
    [{ type: 'spline', points }, [0, 2, 3, 4]],
    [{ type: 'spline', points: points.toReversed() }, [4, 2, 1, 0]],
    [{ type: 'path', d: 'M 0 0 H 1 H 1 A 1 1 0 0 1 0 1 Z' }, [0, 2, 3]],
    [{ type: 'path', d: 'M 5 5 Z M 0 0 V 1 L 1 0 L 0 0 Z' }, [3, 2, 1]],
  ])('%j', (shape, drawn) => expect(outlineOf(shape).drawn).toEqual(drawn))
})
