import { describe, expect, test } from 'vitest'
import { areaOf } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { vec } from '@shared/geometry/vec'
import { filleted } from '@shared/geometry/sketch/fillet'
import { mirroredEdits } from '@shared/geometry/sketch/mirrored-edits'
import { verticesOf } from '@shared/geometry/sketch/vertices'
import { arranged, shifting, turning } from '@renderer/scene/arrange'
import { withShape } from '@renderer/scene/points'
import { issuesOf } from '@renderer/scene/issues'
import { keptRevolved, setGeometry } from '@renderer/scene/revolved'
import { isSymmetric, symmetrised } from '@renderer/scene/symmetrise'
import { ownersOf } from '@shared/analyses/sweep/scene-numbers'

const body = (shape, more = {}) => ({ shape, surface: { type: 'hard' }, ...more })
const through = (type, text) => ({ type, points: text.split(', ').map((point) => point.split(' ').map(Number)) })
const path = (d) => ({ type: 'path', d })
const sceneOf = (...obstacles) => ({
  format: 1,
  geometry: 'axisymmetric',
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles,
})
const BULLET = '3 0, 2 1, 0 1.2, -1 1, -1 -1, 0 -1.2, 2 -1'
const ONLY = [{ kind: 'obstacle', index: 0 }]

test.each([
  ['half a cone', body(through('polygon', '0 0, 2 0, 0 1')), 2],
  ['a lower half, away from the axis', body(through('polygon', '0 0, 2 0, 0 -1'), { position: [1, 7] }), 2],
  ['a rectangle on the axis', body(through('polygon', '0 0, 2 0, 2 1, 0 1')), 4],
  ['half a disc', body(path('M 1 0 A 1 1 0 0 1 -1 0 Z')), Math.PI],
  ['a circle off the axis', body({ type: 'circle', radius: 1 }, { position: [0, 1] }), Math.PI],
  ['a tilted ellipse', body({ type: 'ellipse', semiAxes: [2, 1] }, { rotation: 20 }), 2 * Math.PI],
  ['a lopsided kite', body(through('polygon', '2 0, 0 1, -1 0, 0 -3')), 9],
])('%s is made symmetric', (_, obstacle, area) => {
  const whole = symmetrised(obstacle)
  expect(issuesOf(sceneOf(whole))).toEqual([])
  expect(areaOf(placedOutline(whole))).toBeCloseTo(area, 6)
})

test.each([
  through('polygon', '0 0.02, 2 -0.01, 1.5 1, 0 1'),
  through('spline', '2 0.3, 0 1, -1 0.2, 0.4 -0.6'),
  { type: 'curve', x: 'cos(t)+0.2*sin(2*t)', y: 'sin(t)+0.2*cos(2*t)' },
])('a rough $type is made symmetric', (shape) => {
  expect(issuesOf(sceneOf(symmetrised(body(shape))))).toEqual([])
})

test('an outline whose half is in two parts is refused', () => {
  expect(() => symmetrised(body(through('polygon', '0 -1, 3 -1, 3 2, 2 3, 2 -0.5, 1 -0.5, 1 2, 0 1')))).toThrow(
    'two ends',
  )
})

describe.each([
  through('polygon', BULLET),
  through('spline', BULLET),
  path('M 3 0 C 3 0.5 2.5 1 2 1 L 0 1.2 L -1 1 L -1 -1 L 0 -1.2 L 2 -1 C 2.5 -1 3 -0.5 3 0 Z'),
])('the points of a $type are edited in pairs', (shape) => {
  const placement = { rotation: 180, position: [5, 0] }
  const edits = mirroredEdits(shape, placement)
  test.each([
    ['move', () => edits.move(1, vec(2.2, 1.5)), 7],
    ['move a tip', () => edits.move(0, vec(4, 0.5)), 7],
    ['insert above', () => edits.insert(1, 0.3).shape, 9],
    ['insert below', () => edits.insert(6, 0.3).shape, 9],
    ['insert across the axis', () => edits.insert(3, 0.3).shape, 8],
    ['remove', () => edits.remove(2), 5],
    ['sharpen', () => edits.setCorner(1, true), 7],
    ['smooth', () => edits.setCorner(3, false), 7],
    ...(shape.type === 'path'
      ? [0, 1].map((i) => ['bend', () => edits.bend(i, 'arriving', vec(2.8, i ? 0.9 : -0.7)), 7])
      : []),
  ])('%s', (_, edit, count) => {
    expect(verticesOf(edit())).toHaveLength(count)
    expect(isSymmetric(body(edit(), placement))).toBe(true)
  })
})

describe('a body keeps to its axis', () => {
  const scene = sceneOf(body(through('polygon', BULLET)))
  const after = (motion) => keptRevolved(scene, arranged(scene, ONLY, motion)).obstacles[0]

  test('as it moves and turns', () => {
    expect(after(shifting(vec(1, 2))).position).toEqual([1, 0])
    expect(after(turning(vec(0, 0), 40))).toBe(scene.obstacles[0])
    expect(after(turning(vec(0, 0), 130)).rotation).toBe(180)
  })

  test('as one corner is rounded', () => {
    const [rounded] = withShape(scene, ONLY[0], filleted(scene.obstacles[0].shape, 0.2, 4)).obstacles
    expect(isSymmetric(rounded)).toBe(true)
    expect(verticesOf(rounded.shape).some(({ point }) => point.x === -1 && Math.abs(point.y) === 1)).toBe(false)
  })

  test('and so does its source', () => {
    const next = keptRevolved(scene, { ...scene, source: { type: 'point', position: [-4, 1] } })
    expect(next.source.position).toEqual([-4, 0])
  })

  test('and no sweep is offered that would take it off', () => {
    expect(
      ownersOf(scene)[0]
        .numbers()
        .map(({ label }) => label),
    ).toEqual(['Position x'])
  })
})

test('a body is still counted once its shape is known to be sound', () => {
  const scene = sceneOf(body(through('polygon', BULLET)))
  expect([issuesOf(scene), issuesOf({ ...scene, wave: { wavenumber: 2 } })]).toEqual([[], []])
})

test('a change of geometry drops the settings that would be refused', () => {
  const scene = { ...sceneOf(), solver: { tolerance: 1e-3, boundary: { type: 'wilcox', terms: 4 } } }
  setGeometry(scene, 'plane')
  expect(scene.solver).toEqual({ tolerance: 1e-3 })
  scene.solver = { tolerance: 1e-3, method: 'boundary-integral', boundary: { type: 'li-cendes' } }
  setGeometry(scene, 'axisymmetric')
  expect(scene.solver).toEqual({ tolerance: 1e-3 })
})
