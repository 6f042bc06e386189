import { describe, expect, test } from 'vitest'
import { snapped, snappedAngle, targetsOf } from '@renderer/features/drawing/snap'
import { arranged, growing, mirroring, resizedObstacle, shifting, turning } from '@renderer/scene/arrange'
import { arrayMotions, checkRoom, copiesOf, groupBounds, stepToFreePlace, withGroup } from '@renderer/scene/copies'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { itemsOf } from '@renderer/scene/items'
import { issuesOf } from '@renderer/scene/issues'
import { fromPreset, GALLERY, initialParameters } from '@shared/geometry/gallery'
import { vec } from '@shared/geometry/vec'
import { layoutIssues } from '@shared/model/layout'
import { apart, BLOB, circle, farFieldAt, HARD, KITE, scene, solve, SQUARE } from '../../support/scenes'

const WING = { ...fromPreset({ name: 'naca', parameters: initialParameters(GALLERY.naca, 1) }), surface: HARD }
const PATH = { type: 'path', d: 'M 5 5 H 6 A 1 0.6 30 0 1 6 6 Q 5.5 5.5 5 6 Z' }
const rod = (x, y = 0) => ({ name: 'Rod', shape: circle(1), position: [x, y], surface: HARD })
const everything = (given, motion) => arranged(given, itemsOf(given), motion)

describe('the far field follows the scene', () => {
  const obstacles = [
    { ...WING, rotation: 25, position: [0.2, 0] },
    { shape: PATH, rotation: -10, position: [-6.5, -2.5], surface: HARD },
  ]
  const solved = (motion, direction, k = 2) =>
    solve(everything(scene(obstacles, { k, direction, tolerance: 1e-3 }), motion))
  const origin = vec(0, 0)

  test.each([
    ['mirrored in x', mirroring(origin, 'x'), (angle) => 180 - angle, 1],
    ['mirrored in y', mirroring(origin, 'y'), (angle) => -angle, 1],
    ['turned', turning(origin, 200), (angle) => angle + 200, 1],
    ['scaled', growing(origin, 4), (angle) => angle, 4],
  ])('when it is %s', async (_, motion, map, factor) => {
    const [before, after] = [await solved(shifting(origin), 20), await solved(motion, map(20), 2 / factor)]
    for (const angle of [0, 70, 200]) {
      const expected = farFieldAt(before, angle).map((part) => part * Math.sqrt(factor))
      expect(apart(farFieldAt(after, map(angle)), expected)).toBeLessThan(1e-3)
    }
  })
})

test.each([circle(1), SQUARE, BLOB, KITE, PATH, WING.shape])('a $type takes a typed size', (shape) => {
  const [was, even, uneven] = [
    { shape },
    ...[true, false].map((evenly) => resizedObstacle({ shape, surface: HARD }, 'x', 0.15, evenly)),
  ].map((each) => shapeBounds(each.shape))
  expect([widthOf(even), widthOf(uneven)]).toEqual([expect.closeTo(0.15, 9), expect.closeTo(0.15, 9)])
  expect(heightOf(even) / 0.15).toBeCloseTo(heightOf(was) / widthOf(was), 9)
  expect(heightOf(uneven) / heightOf(was)).toBeCloseTo(1, shape === BLOB ? 0 : 9)
})

describe('copies', () => {
  const group = { obstacles: [{ ...WING, name: 'Vane 1', position: [2, 0] }], probes: [] }
  const array = (pattern) => copiesOf(group, arrayMotions(pattern, group)).obstacles

  test('stand where the pattern says, and share the shape', () => {
    const ring = array({ type: 'ring', count: 4, centre: [0, 0], sweep: 360, turn: true })
    expect(ring.map(({ position, rotation }) => [...position, rotation])).toEqual([
      [0, 2, 90],
      [-2, 0, 180],
      [0, -2, -90],
    ])
    expect(ring.every(({ shape }) => shape === WING.shape)).toBe(true)
    expect(array({ type: 'ring', count: 3, centre: [0, 0], sweep: 180, turn: true })[1].position).toEqual([-2, 0])
    expect(array({ type: 'row', count: 4, spacing: 0.1, direction: 90 })[2].position).toEqual([2, 0.3])
    expect(
      array({ type: 'grid', columns: 2, rows: 2, spacing: [3, 1], staggered: true }).map(({ position }) => position),
    ).toEqual([
      [5, 0],
      [3.5, 1],
      [6.5, 1],
    ])
  })

  test('are named apart, land on free ground, and keep to the limit', () => {
    const start = scene(group.obstacles)
    const { scene: made } = withGroup(
      start,
      copiesOf(group, [shifting(stepToFreePlace(start, groupBounds(group), 0.1))]),
    )
    expect(made.obstacles.map(({ name }) => name)).toEqual(['Vane 1', 'Vane 2'])
    expect(layoutIssues(made)).toEqual([])
    expect(() => checkRoom(start, group, 2000)).toThrow('the limit is 2000')
  })
})

test('checking only what has moved finds what a full check finds', () => {
  let given = scene([rod(0), rod(3), rod(6), { ...rod(1.5, 1.8), shape: SQUARE }], {
    source: { type: 'point', position: [9, 0] },
  })
  let faulty = 0
  for (let i = 0; i < 60; i++) {
    given = arranged(
      given,
      [{ kind: 'obstacle', index: i % 4 }],
      shifting(vec(1.4 * Math.sin(0.7 * i), Math.cos(0.9 * i))),
    )
    expect(issuesOf(given)).toEqual(layoutIssues(given))
    faulty += Math.sign(layoutIssues(given).length)
  }
  expect(faulty).toBeGreaterThan(5)
  expect(faulty).toBeLessThan(55)
})

test('snapping prefers a centre or vertex, then a line through a centre, then the grid', () => {
  const view = { centre: vec(0, 0), scale: 100, width: 800, height: 600 }
  const targets = targetsOf(scene([{ shape: SQUARE, position: [1.234, 0.111], surface: HARD }]))
  expect(snapped(view, vec(1.25, 0.15), targets)).toMatchObject({ on: 'Centre', point: vec(1.234, 0.111) })
  expect(snapped(view, vec(1.9, 0.8), targets).on).toBe('Vertex')
  expect(snapped(view, vec(1.25, 2.7312), targets).point).toEqual(vec(1.234, 2.73))
  expect(snapped(view, vec(2.98, -1.52), targets)).toMatchObject({ on: 'Grid', point: vec(3, -1.5) })
  expect([snappedAngle(43, false), snappedAngle(38.2, false), snappedAngle(38.2, true)]).toEqual([45, 38, 45])
})
